// What a person has said about one list. None of it may outlive the rows that it was said of.

import { h, messageOf } from "../lib/dom.js";
import { readNumber } from "../lib/figures.js";
import { Faults, selectField, textField } from "../lib/forms.js";
import { UNITS, terms } from "../lib/terms.js";
import { textEdit } from "./text_edit.js";

export const AUTO = ["", "automatic"];

/** @param {Api.Preview} preview */
const headersOf = ({ header_row, columns }) =>
  JSON.stringify([Boolean(header_row), columns.map(({ header }) => header)]);

export class Choices {
  /** @type {Map<number, string>} */
  columns = new Map();
  /** @type {Set<number>} */
  skipped = new Set();
  /** @type {Map<string, string>} The inventory's code for a material of the list. */
  renamed = new Map();
  /** What becomes of the rows that are in stock already. */
  existing = "";
  sheets = h("div", { hidden: true });
  /** The preview on which the columns were assigned. */
  #assignedOn;
  /** The text or an option has changed since, and so may the headers have. */
  #isEdited = false;

  /** @param {unknown} more The fields of this kind of list. */
  constructor(more, onchange) {
    this.element = h(
      "div.options",
      {
        onchange: ({ target }) => {
          this.#isEdited = true;
          if (target.name === "sheet") this.clear("sheet");
          onchange();
        },
      },
      selectField("Unit, if none is named", "unit", [AUTO, ...UNITS]),
      selectField("Decimal mark", "decimal", [AUTO, ...terms.decimal_marks]),
      selectField("Separator", "separator", [AUTO, ...terms.separators]),
      textField("Header row", "header_row", "", { placeholder: "0 for none" }),
      textField("Encoding", "encoding", "", { placeholder: "automatic" }),
      more,
      this.sheets,
    );
  }

  /** @returns {HTMLInputElement[]} */
  get controls() {
    return [...this.element.querySelectorAll("[name]")].map((each) => /** @type {any} */ (each));
  }

  control(option) {
    return this.controls.find(({ name }) => name === option);
  }

  /** Takes a value of an option, as the answers of a preview's questions give it. */
  answer(option, value, preview) {
    if (option === "column") {
      const [column, field] = value.split("=");
      this.columns.set(Number(column), field);
      this.#assignedOn = preview;
    } else if (option === "skip") this.skipped.add(Number(value));
    else Object.assign(this.control(option) ?? {}, { value });
  }

  /** For another list. The material for rows that name none is the person's, not the list's. */
  clear(...kept) {
    for (const choice of [this.columns, this.skipped, this.renamed]) choice.clear();
    this.existing = "";
    for (const control of this.controls)
      if (![...kept, "material"].includes(control.name)) control.value = "";
  }

  /** Moves each choice with its row, and drops those whose rows have changed. */
  follow(before, after, hasHeaders) {
    if (!before.trim()) return;
    this.#isEdited = true;
    const { untouched, overwrote, rowAfter } = textEdit(before, after);
    if (!untouched || (overwrote && untouched <= Number(hasHeaders))) return this.clear();
    if (overwrote && !hasHeaders) this.columns.clear();
    this.skipped = new Set([...this.skipped].flatMap((row) => rowAfter(row) ?? []));
    const header = this.control("header_row");
    if (header && Number(header.value)) header.value = String(rowAfter(Number(header.value)) ?? "");
  }

  /** Drops columns that were assigned under other headers than these. Whether there were any. */
  dropStaleColumns(preview) {
    const stale =
      this.#isEdited && this.columns.size > 0 && headersOf(preview) !== headersOf(this.#assignedOn);
    if (stale) this.columns.clear();
    [this.#assignedOn, this.#isEdited] = [preview, false];
    return stale;
  }

  query() {
    const query = new URLSearchParams();
    for (const { name, value } of this.controls) {
      try {
        const isSize = name === "band_thickness";
        if (value.trim()) query.append(name, isSize ? String(readNumber(value)) : value);
      } catch (error) {
        throw new Faults([{ field: name, cause: messageOf(error) }]);
      }
    }
    for (const [column, field] of this.columns) query.append("column", `${column}=${field}`);
    for (const row of this.skipped) query.append("skip", String(row));
    for (const [name, code] of this.renamed) query.append("rename", `${name}=${code}`);
    if (this.existing) query.append("existing", this.existing);
    return query;
  }
}
