// The dialog that reads a file or pasted text. Nothing is taken until its preview has no fault.

import * as api from "./api.js";
import { finishedSize } from "./banding.js";
import { button, fill, focusOn, h, messageOf } from "./dom.js";
import { draft, hasRows, isBlank, plateFor, rowOf, setUnit } from "./draft.js";
import { size } from "./figures.js";
import { alertBox, ask, mark, selectField, textField, unmarkAll } from "./forms.js";
import { goodRows, previewView } from "./preview.js";
import { UNITS, terms } from "./terms.js";

const TYPING_MS = 300;
const AUTO = ["", "automatic"];

/** A file as text, if the browser knows its encoding. */
async function asText(file, encoding) {
  const bytes = new Uint8Array(await file.arrayBuffer());
  const label =
    encoding === "utf-16" && bytes[0] === 0xfe
      ? "utf-16be"
      : encoding.replace(/-sig$/, "").replace(/-(le|be)$/, "$1");
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    throw new Error(
      "This file cannot be edited here. Mend it where it was made, or leave the rows out.",
    );
  }
}

class Reader {
  #kind;
  /** @type {File | null} */
  #file = null;
  #columns = new Map();
  #skipped = new Set();
  #timer;
  #reading = Promise.resolve(null);
  #result = h("div.stack", { "aria-live": "polite" });
  #chosen = h("span.muted");
  #sheets = h("div", { hidden: true });
  #options;
  #text = h("textarea", {
    rows: 4,
    "aria-label": "The list as text",
    spellcheck: "false",
    autofocus: true,
    placeholder: "Or paste rows from a spreadsheet here, with their headers.",
    oninput: () => {
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#read(), TYPING_MS);
    },
  });

  constructor(kind, list, more) {
    this.#kind = kind;
    const picker = h("input", {
      type: "file",
      hidden: true,
      onchange: () => picker.files?.[0] && this.#take(picker.files[0]),
    });
    this.#options = h(
      "div.options",
      { onchange: () => this.#read() },
      selectField(
        "Unit, if none is named",
        "unit",
        [AUTO, ...UNITS],
        kind === "orders" && draft.unit !== "mm" ? draft.unit : "",
      ),
      selectField("Decimal mark", "decimal", [AUTO, ...terms.decimal_marks]),
      selectField("Separator", "separator", [AUTO, ...terms.separators]),
      textField("Header row", "header_row", "", { placeholder: "0 for none" }),
      textField("Encoding", "encoding", "", { placeholder: "automatic" }),
      more,
      this.#sheets,
    );
    const ondrop = ({ dataTransfer: { files } }) => files.length && this.#take(files[0]);
    this.element = h(
      "div.stack",
      { ondrop },
      h(
        "div.actions",
        {},
        button("Choose a file", () => picker.click()),
        picker,
        this.#chosen,
      ),
      this.#text,
      this.#options,
      this.#result,
    );
    this.#take(list);
  }

  get file() {
    return this.#file;
  }

  /** The preview, once it is up to date and has no fault. */
  async faultless() {
    const preview = await this.#read();
    if (!preview) throw new Error("There is no list to take yet.");
    if (preview.faults.some(({ answers }) => answers.length > 0))
      throw new Error("Answer the question about each column first.");
    if (preview.faults.length) throw new Error("Mend what is marked, or leave those rows out.");
    if (!goodRows(preview).length) throw new Error("The list has no rows.");
    return preview;
  }

  send(route = "") {
    const query = new URLSearchParams();
    for (const { name, value } of this.#options.querySelectorAll("[name]"))
      if (value) query.append(name, value);
    for (const [column, field] of this.#columns) query.append("column", `${column}=${field}`);
    for (const row of this.#skipped) query.append("skip", row);
    return api.post(
      `v1/imports/${this.#kind}${route}?${query}`,
      this.#file ?? new Blob([this.#text.value]),
    );
  }

  #take(list) {
    this.#columns.clear();
    this.#skipped.clear();
    fill(this.#sheets);
    this.#use(list);
  }

  #use(list) {
    this.#file = list instanceof File ? list : null;
    this.#text.value = this.#file ? "" : list;
    this.#text.hidden = Boolean(this.#file);
    this.#chosen.textContent = this.#file?.name ?? "CSV, TSV, Excel (XLSX) or PTX";
    this.#read();
  }

  async #read() {
    clearTimeout(this.#timer);
    const given = this.#file || this.#text.value.trim();
    const reading = (this.#reading = given ? this.send("/preview") : Promise.resolve(null));
    try {
      const preview = await reading;
      if (reading === this.#reading) this.#show(preview);
      return preview;
    } catch (error) {
      if (reading === this.#reading) fill(this.#result, alertBox([messageOf(error)]));
      return null;
    }
  }

  #show(preview) {
    unmarkAll(this.#options);
    if (!preview) return fill(this.#result);
    for (const control of this.#options.querySelectorAll("[name]")) {
      if (preview.faults.some(({ option }) => option === control.name)) mark(control, "Set this.");
    }
    this.#sheets.hidden = preview.sheets.length < 2;
    if (!this.#sheets.hidden && !this.#sheets.firstChild) {
      fill(this.#sheets, selectField("Worksheet", "sheet", [AUTO, ...preview.sheets]));
    }
    const again =
      (change) =>
      (...values) => {
        change(...values);
        return this.#read();
      };
    const override = {
      column: again((column, field) => this.#columns.set(column, field)),
      skip: again((row) => this.#skipped.add(row)),
    };
    const mend = async () => {
      const text = await asText(this.#file, preview.encoding);
      this.#options.querySelector("[name=encoding]").value = "";
      this.#use(text);
    };
    const focused =
      this.#result.contains(document.activeElement) && document.activeElement?.ariaLabel;
    fill(
      this.#result,
      h(
        "div.actions",
        {},
        this.#file &&
          preview.encoding &&
          preview.faults.length > 0 &&
          button("Mend it here as text", mend, "small"),
        this.#skipped.size > 0 &&
          button(
            "Bring back the rows left out",
            again(() => this.#skipped.clear()),
            "small",
          ),
      ),
      previewView(preview, this.#kind, override),
    );
    const controls = [...this.#result.querySelectorAll("select, button")];
    if (focused) focusOn(controls.find(({ ariaLabel }) => ariaLabel === focused) ?? controls[0]);
  }
}

/** Adds the parts of a file or a text to the draft. */
export function importParts(list) {
  const reader = new Reader("orders", list, [
    selectField("Sizes are", "sizes", [AUTO, "finished", "cut"]),
    textField("Band thickness", "band_thickness", ""),
    selectField("Vertical grain is along", "vertical", [AUTO, "length", "width"]),
  ]);
  return ask({
    title: "Import a cut list",
    kind: "wide",
    confirm: "Add to the cut list",
    body: reader.element,
    async submit() {
      const { parts, unit, boards, finished_rows } = await reader.faultless();
      if (hasRows() && unit !== draft.unit) {
        throw new Error(
          `These parts are in ${unit}, and the cut list is in ${draft.unit}. Start a new list for them.`,
        );
      }
      setUnit(unit);
      // A typed plate has one size: that of its material's first board.
      for (const { material, length, width, cost } of [...boards].reverse()) {
        const board = { length: size(length, unit), width: size(width, unit), cost: cost ?? "" };
        Object.assign(plateFor(material ?? ""), board);
      }
      // An id must be unique in its order, also when a list is added twice.
      const ids = new Set(draft.rows.map(({ id }) => id));
      // Finished sizes stay so, as the material, with its allowances, may be chosen only later.
      const finished = new Set(finished_rows);
      const asListed = (part) =>
        finished.has(part.row) ? { ...part, ...finishedSize(part), sizes: "finished" } : part;
      const rows = parts.map((part) => ({
        ...rowOf(asListed(part), unit),
        id: ids.has(part.id) ? null : part.id,
      }));
      draft.rows = [...draft.rows.filter((row) => !isBlank(row)), ...rows];
      draft.name ||= reader.file?.name.replace(/\.\w+$/, "").slice(0, terms.longest_name) ?? "";
    },
  });
}

/** Stores plates or leftovers, all or none. */
export function importStock(kind, materials) {
  const codes = [...materials.values()]
    .filter(({ retired }) => !retired)
    .map(({ code }) => code)
    .sort();
  const reader = new Reader(
    kind,
    "",
    selectField("Material, if none is named", "material", [["", "none"], ...codes]),
  );
  return ask({
    title: `Import ${kind}`,
    kind: "wide",
    confirm: `Store the ${kind}`,
    body: reader.element,
    submit: () => reader.faultless().then(() => reader.send()),
  });
}
