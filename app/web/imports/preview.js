// Shows how a list was read: its columns, its faults at their cells, and what was skipped.

import { button, h, scrollingTable, table } from "../lib/dom.js";
import { capitalised, counted, sizes, withFractions } from "../lib/figures.js";
import { alertBox, select } from "../lib/forms.js";
import { EDGES, terms } from "../lib/terms.js";
import { UNIT_NAMES } from "../lib/units.js";

/** @typedef {Api.OneOf<Api.ListedPart | Api.ListedPlate | Api.ListedLeftover>} Listed */

const SHOWN = 100;

/** @param {Api.Preview} preview */
export const goodRows = (preview) => preview.parts ?? preview.items;

const SPOKEN = {
  ignore: "(not read)",
  fields: "keep as a note",
  decor: "part of the material's name",
  edges: "banded edges",
  length_edges: "bands along the length",
  width_edges: "bands along the width",
  band: "band's name",
  can_rotate: "may turn",
  premill: "pre-mill",
};

const spoken = (field) =>
  SPOKEN[field] ?? (EDGES.includes(field) ? "band on " : "") + field.replaceAll("_", " ");

const FIELD_OR_QUOTE = /".*?"|\b[a-z]+(?:_[a-z\d]+)+\b/g;

/** A sentence of the service in the screen's words. What it quotes from the list stays. */
function worded(sentence, kind, unit) {
  const plain = sentence.replace(FIELD_OR_QUOTE, (word) =>
    terms.list_fields[kind].includes(word) ? `“${spoken(word)}”` : word,
  );
  return withFractions(plain, unit);
}

function answerText(option, answer) {
  if (option === "unit") return UNIT_NAMES[answer];
  if (option === "decimal") return `the decimal mark is a ${answer}`;
  if (option === "skip") return `leave out row ${answer}`;
  if (option !== "column") return answer;
  const field = answer.split("=")[1];
  return field === "ignore" ? "leave it out" : spoken(field);
}

/**
 * What the reader cannot settle, with a button for each answer.
 * @param {Api.ListFault} listFault
 */
function question({ row, column, header, cause, option, answers }, override) {
  const isOfColumn = option === "column" && column;
  const title = isOfColumn ? `What is column ${header ? `“${header}”` : column}?` : null;
  const choice = (answer) => {
    const text = capitalised(answerText(option, answer));
    const label = option === "column" ? `Column ${answer.split("=")[0]}: ${text}` : text;
    return button(isOfColumn ? text : label, () => override.answer(option, answer), "small", label);
  };
  return h(
    "div.banner.bad.stack",
    { role: "group", "aria-label": title ?? cause },
    h("p", title && h("strong", `${title} `), row && `Row ${row}: `, cause),
    h("div.actions", answers.map(choice)),
  );
}

/** @param {Api.Column} column */
function columnHead({ column, header, field, kept }, kind, override) {
  const chosen = field ?? (kept ? "fields" : "ignore");
  const fields = [...new Set([...terms.list_fields[kind], chosen, "ignore"])];
  return h(
    "th",
    { scope: "col" },
    h("span", header || `Column ${column}`),
    select(
      fields.map((name) => [name, spoken(name)]),
      chosen,
      {
        "aria-label": `Read column ${column} as`,
        class: !field && "muted",
        onchange: ({ target }) => override.answer("column", `${column}=${target.value}`),
      },
    ),
  );
}

/** @param {Api.BadRow} badRow @param {Pick<Api.Preview, "columns" | "faults">} preview */
function badRow({ row, cells }, { columns, faults }, override) {
  const own = faults.filter((fault) => fault.row === row);
  const causes = (found) => found.map(({ cause }) => h("span.fault", cause));
  const placed = (fault) => columns.some(({ column }) => column === fault.column);
  return h(
    "tr",
    h(
      "td",
      `Row ${row} `,
      button("Leave out", () => override.answer("skip", row), "small", `Leave out row ${row}`),
      causes(own.filter((fault) => !placed(fault))),
    ),
    columns.map(({ column }) => {
      const here = own.filter((fault) => fault.column === column);
      return h("td", { class: here.length > 0 && "faulty" }, cells[column - 1], causes(here));
    }),
  );
}

const firstOf = (items) => (items.length > SHOWN ? `, the first ${SHOWN} shown` : "");

/** @param {Api.Preview} preview */
export function previewView(preview, kind, override) {
  const { columns, bad_rows, skipped, remembered, unit } = preview;
  const faults = preview.faults.map((each) => ({ ...each, cause: worded(each.cause, kind, unit) }));
  const notes = preview.notes.filter((note) => note !== remembered?.note);
  const good = goodRows(preview);
  const bad = new Set(bad_rows.map(({ row }) => row));
  const asked = faults.filter(({ answers }) => answers.length > 0);
  const general = faults
    .filter(({ row, answers }) => !(row && bad.has(row)) && !answers.length)
    .slice(0, SHOWN);
  const placed = ({ row, cause, option }) =>
    `${row ? `Row ${row}: ` : ""}${cause}${option === "column" ? " Choose below what each column is." : ""}`;
  const head = [h("th"), columns.map((column) => columnHead(column, kind, override))];
  const samples = columns.map(({ sample }) => h("td", sample));
  const mend = bad_rows.slice(0, SHOWN).map((row) => badRow(row, { columns, faults }, override));
  const body = h("tbody", h("tr.muted", h("td", "Sample"), samples), mend);
  const columnTable = scrollingTable({ class: "columns" }, head, body);
  columnTable.classList.add("framed");
  const size = `${kind === "orders" ? "Cut size" : "Size"} (${unit})`;
  const rows = good
    .slice(0, SHOWN)
    .map((/** @type {Listed} */ item) => [
      item.row,
      item.name ?? item.id ?? item.reference,
      item.material,
      sizes(item, unit),
      item.quantity,
    ]);
  return [
    alertBox(general.map(placed)),
    asked.slice(0, SHOWN).map((fault) => question(fault, override)),
    remembered &&
      h(
        "div.banner.stack",
        { role: "group", "aria-label": "Remembered answers" },
        h("p", remembered.note),
        h("div.actions", button("Forget", override.forget, "small", "Forget these answers")),
      ),
    notes.length > 0 &&
      h(
        "div.banner",
        notes.map((note) => h("p", worded(note, kind, unit))),
      ),
    columns.length > 0 && [
      h(
        "h3",
        "Columns",
        bad.size > 0 && `, and ${counted(bad.size, "row")} to mend${firstOf(bad_rows)}`,
      ),
      columnTable,
    ],
    skipped.length > 0 &&
      h(
        "details",
        h("summary", `${counted(skipped.length, "row")} skipped${firstOf(skipped)}`),
        table(
          ["#Row", "Why", "Text"],
          skipped.slice(0, SHOWN).map(({ row, reason, text }) => [row, reason, text]),
        ),
      ),
    good.length > 0 && [
      h("h3", `${counted(good.length, "row")} read${firstOf(good)}`),
      h("div.framed", table(["Row", "Name", "Material", size, "#Quantity"], rows)),
    ],
  ];
}
