// Shows how a list was read: its columns, its faults at their cells, and what was skipped.

import { button, h, table } from "./dom.js";
import { counted, sizes } from "./figures.js";
import { alertBox, select } from "./forms.js";
import { EDGES, terms } from "./terms.js";

const SHOWN = 100;

export const goodRows = (preview) => preview.parts ?? preview.items;

const SPOKEN = {
  ignore: "(not read)",
  fields: "keep as a note",
  decor: "part of the material's name",
  edges: "banded edges",
  length_edges: "bands along the length",
  width_edges: "bands along the width",
  band: "band's name",
};

const spoken = (field) =>
  SPOKEN[field] ?? (EDGES.includes(field) ? "band on " : "") + field.replaceAll("_", " ");

/** A column that the reader cannot settle, with a button for each answer. */
function question({ column, header, answers }, columns, override) {
  const title = header ? `“${header}”` : column;
  const answer = (text) => {
    const field = text.split("=")[1];
    const words = field === "ignore" ? "leave it out" : spoken(field);
    const label = words[0].toUpperCase() + words.slice(1);
    return button(
      label,
      () => override.column(column, field),
      "small",
      `Column ${column}: ${label}`,
    );
  };
  return h(
    "div.banner.bad.stack",
    { role: "group", "aria-label": `What is column ${title}?` },
    h(
      "p",
      {},
      h("strong", {}, `What is column ${title}?`),
      ` It holds “${columns[column - 1].sample}”.`,
    ),
    h("div.actions", {}, answers.map(answer)),
  );
}

function columnHead({ column, header, field, kept }, kind, override) {
  const chosen = field ?? (kept ? "fields" : "ignore");
  const fields = [...new Set([...terms.list_fields[kind], chosen, "ignore"])];
  return h(
    "th",
    { scope: "col" },
    h("span", {}, header || `Column ${column}`),
    select(
      fields.map((name) => [name, spoken(name)]),
      chosen,
      {
        "aria-label": `Read column ${column} as`,
        class: !field && "muted",
        onchange: ({ target }) => override.column(column, target.value),
      },
    ),
  );
}

function badRow({ row, cells }, { columns, faults }, override) {
  const own = faults.filter((fault) => fault.row === row);
  const causes = (found) => found.map(({ cause }) => h("span.fault", {}, cause));
  const placed = (fault) => columns.some(({ column }) => column === fault.column);
  return h(
    "tr",
    {},
    h(
      "td",
      {},
      `Row ${row} `,
      button("Leave out", () => override.skip(row), "small", `Leave out row ${row}`),
      causes(own.filter((fault) => !placed(fault))),
    ),
    columns.map(({ column }) => {
      const here = own.filter((fault) => fault.column === column);
      return h("td", { class: here.length > 0 && "faulty" }, cells[column - 1], causes(here));
    }),
  );
}

const firstOf = (items) => (items.length > SHOWN ? `, the first ${SHOWN} shown` : "");

export function previewView(preview, kind, override) {
  const { columns, faults, bad_rows, skipped, notes, unit } = preview;
  const good = goodRows(preview);
  const bad = new Set(bad_rows.map(({ row }) => row));
  const asked = faults.filter(({ answers }) => answers.length > 0);
  const general = faults
    .filter(({ row, answers }) => !bad.has(row) && !answers.length)
    .slice(0, SHOWN);
  const worded = ({ row, cause, option }) =>
    `${row ? `Row ${row}: ` : ""}${cause}${option === "column" ? " Choose below what each column is." : ""}`;
  return [
    alertBox(general.map(worded)),
    asked.map((fault) => question(fault, columns, override)),
    notes.length > 0 &&
      h(
        "div.banner",
        {},
        notes.map((note) => h("p", {}, note)),
      ),
    columns.length > 0 && [
      h(
        "h3",
        {},
        "Columns",
        bad.size > 0 && `, and ${counted(bad.size, "row")} to mend${firstOf(bad_rows)}`,
      ),
      h(
        "div.scroll.framed",
        {},
        h(
          "table.columns",
          {},
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              h("th"),
              columns.map((column) => columnHead(column, kind, override)),
            ),
          ),
          h(
            "tbody",
            {},
            h(
              "tr.muted",
              {},
              h("td", {}, "Sample"),
              columns.map(({ sample }) => h("td", {}, sample)),
            ),
            bad_rows.slice(0, SHOWN).map((row) => badRow(row, preview, override)),
          ),
        ),
      ),
    ],
    skipped.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, `${counted(skipped.length, "row")} skipped${firstOf(skipped)}`),
        table(
          ["#Row", "Why", "Text"],
          skipped.slice(0, SHOWN).map(({ row, reason, text }) => [row, reason, text]),
        ),
      ),
    good.length > 0 && [
      h("h3", {}, `${counted(good.length, "row")} read${firstOf(good)}`),
      h(
        "div.framed",
        {},
        table(
          [
            "Row",
            "Name",
            "Material",
            `${kind === "orders" ? "Cut size" : "Size"} (${unit})`,
            "#Quantity",
          ],
          good
            .slice(0, SHOWN)
            .map((item) => [
              item.row,
              item.name ?? item.id ?? item.reference,
              item.material,
              sizes(item, unit),
              item.quantity,
            ]),
        ),
      ),
    ],
  ];
}
