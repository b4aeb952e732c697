// The first view: a cut list, what to cut it from, and the button that plans it.

import {
  canStep,
  draft,
  filledRows,
  plateFor,
  replaceDraft,
  setDraft,
  takeAsIn,
  takeStep,
  watchDraft,
} from "../draft/draft.js";
import { loadExample, mayReplaceDraft } from "../draft/loading.js";
import { TIME_LIMITS } from "../jobs/job.js";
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

const PART_FIELD = /^parts\[(\d+)\](?:\.(\w+))?/;

const replacing = (change) => async () => {
  if (!(await mayReplaceDraft())) return;
  await change();
};

const confirmParts = (rows, lines) =>
  confirmSizes("parts", draft.unit, lines, async (meant, indexes) => {
    const doubted = indexes?.map((index) => rows[index]);
    if (doubted) return takeAsIn(meant, doubted);
    await keepNumbersIn(meant);
    refresh();
  });

function confirmPlates(stock) {
  const named = stock.map((plate) => ({ ...plate, name: plate.material }));
  return confirmSizes("plates", draft.unit, named, (meant, indexes) => {
    const typed = stock.map(({ material }) => plateFor(material ?? ""));
    takeAsIn(meant, indexes?.map((index) => typed[index]) ?? typed);
  });
}

/** Files dropped on the view, and tables pasted into it, go to the preview. */
function takeLists(view, signal) {
  const free = () => !document.querySelector("dialog");
  const on = (type, listener) => addEventListener(type, listener, { signal });
  on("dragover", ({ dataTransfer }) =>
    view.classList.toggle("dropping", free() && Boolean(dataTransfer?.types.includes("Files"))),
  );
  on("dragleave", () => view.classList.remove("dropping"));
  on("drop", ({ dataTransfer }) => {
    view.classList.remove("dropping");
    if (dataTransfer?.files.length && free()) importParts(dataTransfer.files[0]);
  });
  on("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (!free() || !/[\t\n]/.test(text.trim())) return;
    event.preventDefault();
    importParts(text);
  });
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
  const grid = new Grid(source);
  const undo = button("Undo", () => step(-1), "small");
  const redo = button("Redo", () => step(1), "small");
  const headField = (label, key, more) =>
    textField(label, key, draft[key], {
      oninput: ({ target }) => setDraft({ [key]: target.value }),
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
      changed(); // also if the change was dismissed
    },
  });
  const head = h(
    "header",
    headField("Order", "name", { placeholder: "Such as Kitchen", maxlength }),
    ofAnOrder,
    unit,
  );
  const save = button(
    "Save as an order for later",
    () =>
      attempt(async (lines) => {
        if (!(await storeOrder(lines, source.materials))) return;
        replaceDraft();
        go("/orders");
      }),
    "link",
  );

  /** @param {number} direction -1 undoes, and 1 redoes. */
  function step(direction) {
    if (!canStep(direction)) return;
    const column = document.activeElement?.getAttribute("data-column") ?? "name";
    const first = takeStep(direction);
    if (first >= 0) grid.focus(first, column);
  }

  /** @param {import("../draft/draft.js").Change} change */
  function redraw(change) {
    if (change === "list") return refresh();
    if (change === "setting") return grid.drawCutSizes();
    if (change === "rows") grid.draw();
    changed();
  }

  function changed() {
    [undo.disabled, redo.disabled] = [!canStep(-1), !canStep(1)];
    for (const field of ofAnOrder) field.hidden = source.kind === "size";
    for (const choice of unit.querySelectorAll("select")) choice.value = draft.unit;
    const rows = filledRows();
    totals.textContent = rows.length
      ? `${counted(
          sum(rows, (row) => (row.quantity.trim() === "0" ? 0 : Number(row.quantity) || 1)),
          "part",
        )} in ${counted(rows.length, "row")}`
      : "Type the parts, paste them from a spreadsheet, or drop a CSV, Excel or PTX file here.";
    fill(matches, matchList());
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
      h("input", {
        type: "radio",
        name: "source",
        checked: source.kind === kind,
        onchange() {
          setDraft({ source: kind });
          grid.showFaults([]);
          changed();
        },
      }),
      text,
    );

  const side = h(
    "form.card.stack.side",
    { novalidate: true, onsubmit: guarded(plan), onchange: () => grid.drawCutSizes() },
    h("h2", "Cut from"),
    h(
      "div.switch",
      { role: "radiogroup", "aria-label": "Cut from" },
      choice("inventory", "The inventory"),
      choice("size", "A plate size"),
    ),
    source.element,
    selectField("Search for up to", "time_limit", TIME_LIMITS, draft.time_limit, {
      onchange: ({ target }) => setDraft({ time_limit: target.value }),
    }),
    h(
      "div.stack.go",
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
      head,
      h("div.actions.tools", grid.search, undo, redo),
      grid.element,
      totals,
      matches,
      source.suggestions,
    ),
    side,
  );
  watchDraft(redraw, signal);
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
      button("Import or paste", () => importParts("")),
      button("Load the example", replacing(loadExample)),
      button("New list", replacing(replaceDraft)),
    ),
    view,
  ];
}
