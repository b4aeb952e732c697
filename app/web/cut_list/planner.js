// The first view: a cut list, what to cut it from, and the button that plans it.

import {
  clearDraft,
  draft,
  edits,
  isBlank,
  loadExample,
  mayReplaceDraft,
  plateFor,
} from "../draft/draft.js";
import { SIDES } from "../draft/typed_stock.js";
import { button, fill, go, guarded, h, heading, refresh } from "../lib/dom.js";
import { counted, sum, withFractions } from "../lib/figures.js";
import {
  alertBox,
  placeFaults,
  readForm,
  selectField,
  textField,
  unmarkAll,
} from "../lib/forms.js";
import { confirmSizes } from "../lib/plausibility.js";
import { UNITS, terms } from "../lib/terms.js";
import { retyped } from "../lib/units.js";
import { Grid } from "./grid.js";
import { importParts } from "./import_parts.js";
import { matchList } from "./matches.js";
import { Source } from "./source.js";
import {
  planFromInventory,
  planOnTypedPlates,
  readLines,
  readPlates,
  storeOrder,
} from "./submit.js";
import { changeUnit, keepNumbersIn } from "./unit_change.js";

const TIME_LIMITS = [
  [2, "2 seconds"],
  [10, "10 seconds"],
  [30, "30 seconds"],
  [120, "2 minutes"],
  [600, "10 minutes"],
];
const PART_FIELD = /^parts\[(\d+)\](?:\.(\w+))?/;

const filledRows = () => draft.rows.filter((row) => !isBlank(row));

async function take(list) {
  if (await importParts(list)) refresh();
}

const replacing = (change) => async () => {
  if (!(await mayReplaceDraft())) return;
  await change();
  refresh();
};

/** Rewrites sizes that were typed in another unit than the list's. */
function takeAsIn(meant, typed) {
  for (const one of typed) Object.assign(one, retyped(one, SIDES, meant, draft.unit));
}

const confirmParts = (rows, lines) =>
  confirmSizes("parts", draft.unit, lines, async (meant, indexes) => {
    if (indexes)
      takeAsIn(
        meant,
        indexes.map((index) => rows[index]),
      );
    else await keepNumbersIn(meant);
    refresh();
  });

const confirmPlates = (stock) =>
  confirmSizes(
    "plates",
    draft.unit,
    stock.map((plate) => ({ ...plate, name: plate.material })),
    (meant, indexes) => {
      const doubted = indexes?.map((index) => stock[index]) ?? stock;
      takeAsIn(
        meant,
        doubted.map(({ material }) => plateFor(material ?? "")),
      );
      refresh();
    },
  );

/** Files dropped on the view, and tables pasted into it, go to the preview. */
function takeLists(view, signal) {
  const free = () => !document.querySelector("dialog");
  addEventListener(
    "dragover",
    ({ dataTransfer }) =>
      view.classList.toggle("dropping", free() && Boolean(dataTransfer?.types.includes("Files"))),
    { signal },
  );
  addEventListener("dragleave", () => view.classList.remove("dropping"), { signal });
  addEventListener(
    "drop",
    ({ dataTransfer }) => {
      view.classList.remove("dropping");
      if (dataTransfer?.files.length && free()) take(dataTransfer.files[0]);
    },
    { signal },
  );
  addEventListener(
    "paste",
    (event) => {
      const text = event.clipboardData?.getData("text/plain") ?? "";
      if (!free() || !/[\t\n]/.test(text.trim())) return;
      event.preventDefault();
      take(text);
    },
    { signal },
  );
}

/** Fields outside the grid keep the browser's own undo. */
function takeUndoKeys(step, signal) {
  const onkeydown = (event) => {
    const { key, ctrlKey, metaKey, altKey, shiftKey, target } = event;
    const direction = { z: shiftKey ? 1 : -1, y: 1 }[key?.toLowerCase()];
    if (!direction || !(ctrlKey || metaKey) || altKey || document.querySelector("dialog")) return;
    if (target.matches("input:not([data-column])")) return;
    event.preventDefault();
    step(direction);
  };
  addEventListener("keydown", onkeydown, { signal });
}

export async function plannerView({ signal }) {
  const source = await new Source().load();
  const [totals, trouble] = [h("p.muted.totals"), h("div.trouble")];
  const matches = h("div.stack.matches");
  const grid = new Grid(changed, source);
  const undo = button("Undo", () => step(-1), "small");
  const redo = button("Redo", () => step(1), "small");
  const headField = (label, key, more) =>
    textField(label, key, draft[key], {
      oninput: ({ target }) => (draft[key] = target.value),
      ...more,
    });
  const maxlength = terms.longest_name;
  const ofAnOrder = [
    headField("Customer", "customer", { maxlength }),
    headField("Due", "due", { type: "date", max: "9999-12-31" }),
  ];
  const unit = selectField("Sizes in", "unit", UNITS, draft.unit, {
    async onchange({ target }) {
      await changeUnit(target.value);
      grid.draw();
      changed();
    },
  });
  const head = h(
    "header",
    {},
    headField("Order", "name", { placeholder: "Such as Kitchen", maxlength }),
    ofAnOrder,
    unit,
  );
  const save = button(
    "Save as an order for later",
    () =>
      attempt(async (lines) => {
        if (!(await storeOrder(lines, source.materials))) return;
        clearDraft();
        go("/orders");
      }),
    "link",
  );

  /** @param {number} direction -1 undoes, and 1 redoes. */
  function step(direction) {
    if (!edits.can(direction)) return;
    const column = document.activeElement?.getAttribute("data-column") ?? "name";
    grid.reveal(edits.take(direction), column);
    changed();
  }

  /** @param {unknown} [cell] The one that is being typed into. */
  function changed(cell) {
    edits.record(cell);
    [undo.disabled, redo.disabled] = [!edits.can(-1), !edits.can(1)];
    for (const field of ofAnOrder) field.hidden = source.kind === "size";
    for (const choice of unit.querySelectorAll("select")) choice.value = draft.unit;
    const rows = filledRows();
    totals.textContent = rows.length
      ? `${counted(
          sum(rows, (row) => (row.quantity.trim() === "0" ? 0 : Number(row.quantity) || 1)),
          "part",
        )} in ${counted(rows.length, "row")}`
      : "Type the parts, paste them from a spreadsheet, or drop a CSV, Excel or PTX file here.";
    fill(matches, matchList(changed));
    fill(trouble);
    save.hidden = source.kind === "size";
    source.draw();
  }

  function showFaults(error, rows) {
    const faults = (error.errors ?? []).map(({ field, cause }) => ({
      // The cause of a match's fault names it.
      field: field.replace(/^problem\.?/, "").replace(/^matches.*/, ""),
      cause: withFractions(cause, draft.unit),
    }));
    const cells = faults.flatMap(({ field, cause }) => {
      const [, index, column] = PART_FIELD.exec(field) ?? [];
      return index ? [{ row: rows[index], column, cause }] : [];
    });
    const errors = faults.filter(({ field }) => !PART_FIELD.test(field));
    const lines =
      errors.length || !cells.length ? placeFaults(view, { errors, message: error.message }) : [];
    if (cells.length) lines.push(`Mend ${counted(cells.length, "marked cell")} in the list.`);
    fill(trouble, alertBox(lines));
    grid.showFaults(cells);
  }

  async function attempt(action) {
    const rows = filledRows();
    [head, side].forEach(unmarkAll);
    try {
      if (!rows.length) throw new Error("The list is empty. Type a part, or load the example.");
      readForm(head);
      const values = readForm(side);
      const lines = readLines(rows, source.kind === "inventory" ? source.materials : null);
      if (!(await confirmParts(rows, lines))) return;
      if (source.kind === "size" && !(await confirmPlates(readPlates(values)))) return;
      await action(lines, values);
    } catch (error) {
      showFaults(error, rows);
    }
  }

  const plan = () =>
    attempt((lines, values) =>
      source.kind === "size"
        ? planOnTypedPlates(lines, values)
        : planFromInventory(lines, source.materials),
    );

  const choice = (kind, text) =>
    h(
      "label",
      {},
      h("input", {
        type: "radio",
        name: "source",
        checked: source.kind === kind,
        onchange() {
          draft.source = kind;
          grid.showFaults([]);
          changed();
        },
      }),
      text,
    );

  const side = h(
    "form.card.stack.side",
    {
      novalidate: true,
      onsubmit: guarded(plan),
      oninput: () => grid.drawCutSizes(),
      onchange: () => grid.drawCutSizes(),
    },
    h("h2", {}, "Cut from"),
    h(
      "div.switch",
      { role: "radiogroup", "aria-label": "Cut from" },
      choice("inventory", "The inventory"),
      choice("size", "A plate size"),
    ),
    source.element,
    selectField("Search for up to", "time_limit", TIME_LIMITS, draft.time_limit, {
      onchange: ({ target }) => (draft.time_limit = target.value),
    }),
    h(
      "div.stack.go",
      {},
      trouble,
      h("button.primary.large", { title: "Ctrl+Enter" }, "Plan the cuts"),
      save,
    ),
  );

  const onkeydown = ({ key, ctrlKey, metaKey }) =>
    key === "Enter" && (ctrlKey || metaKey) && side.requestSubmit();
  const view = h(
    "div.planner",
    { onkeydown },
    h(
      "section.card.flush.list",
      {},
      head,
      h("div.actions.tools", {}, grid.search, undo, redo),
      grid.element,
      totals,
      matches,
      source.suggestions,
    ),
    side,
  );
  takeLists(view, signal);
  takeUndoKeys(step, signal);
  changed();
  return [
    heading(
      "Cut list",
      draft.order &&
        (draft.order.editing
          ? "You are changing a stored order. Planning it saves your changes."
          : "This list is stored as an order. For the next one, press New list."),
      button("Import or paste", () => take("")),
      button("Load the example", replacing(loadExample)),
      button("New list", replacing(clearDraft)),
    ),
    view,
  ];
}
