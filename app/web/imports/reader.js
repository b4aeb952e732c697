// Reads a file or pasted text by the preview route, anew after each edit and each choice.

import * as api from "../lib/api.js";
import { button, fill, focusOn, h } from "../lib/dom.js";
import { alertBox, mark, placeFaults, selectField, unmarkAll } from "../lib/forms.js";
import { AUTO, Choices } from "./choices.js";
import { inStockView, materialsView } from "./in_stock.js";
import { goodRows, previewView } from "./preview.js";

const TYPING_MS = 300;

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

export class Reader {
  /** @type {import("../lib/terms.js").ListKind} */
  #kind;
  #codes;
  #always;
  #choices;
  /** @type {File | null} */
  #file = null;
  /** The text that the choices are about. */
  #typed = "";
  #hasHeaders = false;
  /** The import that got no reply. */
  #unanswered = { file: this.#file, request: "" };
  #timer;
  /** @type {Promise<Api.Preview | null>} */
  #reading = Promise.resolve(null);
  #result = h("div.stack", { "aria-live": "polite" });
  #chosen = h("span.muted");
  #text = h("textarea", {
    rows: 4,
    "aria-label": "The list as text",
    spellcheck: "false",
    autofocus: true,
    placeholder: "Or paste rows from a spreadsheet here, with their headers.",
    oninput: () => {
      this.#choices.follow(this.#typed, this.#text.value, this.#hasHeaders);
      this.#typed = this.#text.value;
      this.#reading = Promise.resolve(null);
      this.#result.inert = true; // its row numbers are those of the earlier text
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.#read(), TYPING_MS);
    },
  });

  /**
   * @param {import("../lib/terms.js").ListKind} kind
   * @param {File | string} list
   * @param {object} more
   * @param {unknown} more.fields The options of this kind of list.
   * @param {string[]} [more.codes] The materials that its rows must have.
   * @param {Record<string, string>} [more.always] Options that are not the person's choice.
   */
  constructor(kind, list, { fields, codes, always = {} }) {
    [this.#kind, this.#codes, this.#always] = [kind, codes, always];
    this.#choices = new Choices(fields, () => this.#read());
    const picker = h("input", {
      type: "file",
      hidden: true,
      onchange: () => {
        if (picker.files?.[0]) this.#take(picker.files[0]);
        picker.value = ""; // so that the same file can be chosen again once it is mended
      },
    });
    const ondrop = ({ dataTransfer: { files } }) => files.length && this.#take(files[0]);
    this.element = h(
      "div.stack",
      { ondrop },
      h(
        "div.actions",
        button("Choose a file", () => picker.click()),
        picker,
        this.#chosen,
      ),
      this.#text,
      this.#choices.element,
      this.#result,
    );
    this.#use(list);
  }

  get file() {
    return this.#file;
  }

  /** The preview of a list that is taken as it is, so its answers are remembered. */
  async taken() {
    this.#check(await this.#read());
    const preview = await this.#send("v1/imports/orders/preview", { remember: "true" });
    this.#check(preview);
    return preview;
  }

  async store() {
    const sent = { file: this.#file, request: `${this.#choices.query()}\n${this.#typed}` };
    const { file, request } = this.#unanswered;
    // After a lost reply, a preview would find the list's own rows in stock.
    if (sent.file !== file || sent.request !== request) this.#check(await this.#read());
    try {
      return await this.#send(`v1/imports/${this.#kind}`, { remember: "true" });
    } catch (error) {
      const isLost = error instanceof api.ApiError && error.unanswered;
      this.#unanswered = isLost ? sent : { file: null, request: "" };
      if (!(error instanceof api.ApiError && error.errors.length)) throw error;
      this.#check(await this.#read()); // the inventory has changed, and the preview shows how
      throw new Error(error.errors[0].cause);
    }
  }

  /** Throws if anything is left to settle. @param {Api.Preview | null} preview */
  #check(preview) {
    if (!this.#isGiven()) throw new Error("There is no list to take yet.");
    if (!preview) throw new Error("The list could not be read. The cause is shown above.");
    if (preview.faults.some(({ answers }) => answers.length > 0))
      throw new Error("Answer the questions above first.");
    if (preview.faults.length) throw new Error("Mend what is marked, or leave those rows out.");
    if (!goodRows(preview).length) throw new Error("The list has no rows.");
    if (this.#lacksMaterial(preview)) throw new Error("Choose a material for rows that name none.");
    if (this.#codes && preview.unknown_materials.length)
      throw new Error("Choose a material for each one that the inventory lacks, or create it.");
    if (preview.in_stock?.length && !this.#choices.existing)
      throw new Error("Choose whether to update what is in stock already, or to add to it.");
  }

  #isGiven() {
    return Boolean(this.#file || this.#typed.trim());
  }

  /** @param {Api.Preview} preview */
  #lacksMaterial(preview) {
    return this.#codes && goodRows(preview).some(({ material }) => !material);
  }

  /** @template {Api.Route<"POST"> & `v1/imports/${string}`} R @param {Api.Path<R>} route */
  async #send(route, more = {}) {
    const query = this.#choices.query();
    for (const [name, value] of Object.entries({ ...this.#always, ...more }))
      query.append(name, value);
    const body = this.#file ?? new Blob([this.#typed]);
    return api.post(api.withQuery(route, query), /** @type {any} */ (body));
  }

  #take(list) {
    if (this.#isGiven()) this.#choices.clear();
    fill(this.#choices.sheets);
    this.#use(list);
  }

  #use(list) {
    this.#file = list instanceof File ? list : null;
    this.#text.value = this.#file ? "" : list;
    this.#typed = this.#text.value;
    this.#text.hidden = Boolean(this.#file);
    this.#chosen.textContent = this.#file?.name ?? "CSV, TSV, Excel (XLSX) or PTX";
    this.#result.inert = true;
    this.#read();
  }

  async #read() {
    clearTimeout(this.#timer);
    const reading = this.#isGiven()
      ? this.#send(`v1/imports/${this.#kind}/preview`)
      : Promise.resolve(null);
    this.#reading = reading;
    const { element } = this.#choices;
    try {
      const preview = await reading;
      if (reading !== this.#reading) return preview;
      if (preview && this.#choices.dropStaleColumns(preview)) return await this.#read();
      this.#result.inert = false;
      this.#show(preview);
      return preview;
    } catch (error) {
      if (reading !== this.#reading) return null;
      this.#result.inert = false;
      unmarkAll(element);
      fill(this.#result, alertBox(placeFaults(element, error)));
      return null;
    }
  }

  /** @param {Api.Preview | null} preview */
  #show(preview) {
    const choices = this.#choices;
    unmarkAll(choices.element);
    if (!preview) return fill(this.#result);
    this.#hasHeaders = Boolean(preview.header_row);
    choices.sheets.hidden = preview.sheets.length < 2;
    if (!choices.sheets.hidden && !choices.sheets.firstChild) {
      fill(choices.sheets, selectField("Worksheet", "sheet", [AUTO, ...preview.sheets]));
    }
    const wanted = preview.faults.filter(({ answers }) => !answers.length).map((f) => f.option);
    if (this.#lacksMaterial(preview)) wanted.push("material");
    for (const control of choices.controls)
      if (wanted.includes(control.name)) mark(control, "Set this.");

    const again =
      (change) =>
      async (...values) => {
        await change(...values);
        await this.#read();
      };
    const rename = (name, code) =>
      code.trim() ? choices.renamed.set(name, code) : choices.renamed.delete(name);
    const mend = async () => {
      const text = await asText(this.#file, preview.encoding);
      choices.answer("encoding", "");
      this.#use(text);
    };
    const focused =
      this.#result.contains(document.activeElement) && document.activeElement?.ariaLabel;
    fill(
      this.#result,
      h(
        "div.actions",
        this.#file &&
          preview.encoding &&
          preview.faults.length > 0 &&
          button("Mend it here as text", mend, "small"),
        choices.skipped.size > 0 &&
          button(
            "Bring back the rows left out",
            again(() => choices.skipped.clear()),
            "small",
          ),
      ),
      materialsView(preview, this.#codes, choices.renamed, again(rename)),
      inStockView(
        preview,
        this.#kind,
        choices.existing,
        again((way) => (choices.existing = way)),
      ),
      previewView(preview, this.#kind, {
        answer: again((option, value) => choices.answer(option, value, preview)),
        forget: again(() => forget(preview.remembered?.id)),
      }),
    );
    const controls = [...this.#result.querySelectorAll("select, button, input")];
    if (focused) focusOn(controls.find(({ ariaLabel }) => ariaLabel === focused) ?? controls[0]);
  }
}

/** Another tab may have been first. */
const forget = (id) =>
  api.remove(api.at("v1/imports/answers/{answers_id}", id), null).catch((error) => {
    if (error.status !== 404) throw error;
  });
