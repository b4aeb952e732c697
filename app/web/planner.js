// The first view: a cut list, what to cut it from, and the button that plans it.

import { button, fill, go, guarded, h, heading, refresh } from "./dom.js";
import { clearDraft, draft, isBlank, loadExample, mayReplaceDraft, setUnit } from "./draft.js";
import { counted, sum } from "./figures.js";
import { alertBox, placeFaults, readForm, selectField, textField, unmarkAll } from "./forms.js";
import { Grid } from "./grid.js";
import { importParts } from "./imports.js";
import { matchList } from "./matches.js";
import { planFromInventory, planOnTypedPlates, readLines, storeOrder } from "./submit.js";
import { Source } from "./stock.js";
import { UNITS, terms } from "./terms.js";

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

export async function plannerView({ signal }) {
  const source = await new Source().load();
  const [totals, trouble] = [h("p.muted.totals"), h("div.trouble")];
  const matches = h("div.stack.matches");
  const grid = new Grid(changed);
  const save = button(
    "Save as an order for later",
    () =>
      attempt(async (lines) => {
        await storeOrder(lines, source.materials);
        clearDraft();
        go("/orders");
      }),
    "link",
  );

  function changed() {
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
      cause,
    }));
    const cells = faults.flatMap(({ field, cause }) => {
      const [, index, column] = PART_FIELD.exec(field) ?? [];
      return index ? [{ row: rows[index], column, cause }] : [];
    });
    const errors = faults.filter(({ field }) => !PART_FIELD.test(field));
    const lines =
      errors.length || !cells.length ? placeFaults(side, { errors, message: error.message }) : [];
    if (cells.length) lines.push(`Mend ${counted(cells.length, "marked cell")} in the list.`);
    fill(trouble, alertBox(lines));
    grid.showFaults(cells);
  }

  async function attempt(action) {
    const rows = filledRows();
    unmarkAll(side);
    try {
      if (!rows.length) throw new Error("The list is empty. Type a part, or load the example.");
      const values = readForm(side);
      await action(readLines(rows, source.kind === "inventory" ? source.materials : null), values);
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
    { novalidate: true, onsubmit: guarded(plan) },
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

  const changeUnit = ({ target }) => {
    setUnit(target.value);
    grid.draw();
    changed();
  };
  const onkeydown = ({ key, ctrlKey, metaKey }) =>
    key === "Enter" && (ctrlKey || metaKey) && side.requestSubmit();
  const view = h(
    "div.planner",
    { onkeydown },
    h(
      "section.card.flush.list",
      {},
      h(
        "header",
        {},
        textField("Order", "name", draft.name, {
          placeholder: "Customer or job",
          maxlength: terms.longest_name,
          oninput: ({ target }) => (draft.name = target.value),
        }),
        selectField("Sizes in", "unit", UNITS, draft.unit, { onchange: changeUnit }),
      ),
      grid.element,
      totals,
      matches,
      source.suggestions,
    ),
    side,
  );
  takeLists(view, signal);
  changed();
  return [
    heading(
      "Cut list",
      draft.order && "This list is a stored order. Planning it saves your changes.",
      button("Import or paste", () => take("")),
      button("Load the example", replacing(loadExample)),
      button("New list", replacing(clearDraft)),
    ),
    view,
  ];
}
