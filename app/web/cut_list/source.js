// What the list is cut from: the inventory, or plates of a typed size.

import {
  draft,
  filledRows,
  namedMaterials,
  plateFor,
  replaceMaterial,
  setDraft,
  setPlate,
  setSaw,
} from "../draft/draft.js";
import { materialKey, spellings } from "../draft/spelling.js";
import { addMaterial, materialsByCode } from "../inventory/materials.js";
import { addPlates } from "../inventory/plates.js";
import * as api from "../lib/api.js";
import { convertedBands } from "../lib/banding.js";
import { button, fill, focusOn, h } from "../lib/dom.js";
import { counted, keyed, sizeText, sizes } from "../lib/figures.js";
import {
  checkField,
  folded,
  numberField,
  row,
  select,
  selectField,
  sizeField,
} from "../lib/forms.js";
import { LIMITS, lastSheetField, limitFields, stagesField } from "../lib/saw_fields.js";
import { converted, sizeOrNull } from "../lib/units.js";

const ORDERS_FOR_BANDS = 10; // each comes with all its lines
const NO_SIZES = ["cost", "book", "cycle_cost", "cut_cost"];

const into = (set, key) => ({
  oninput: ({ target }) =>
    set({ [key]: target.type === "checkbox" ? target.checked : target.value }),
});

function typedPlates() {
  const { saw, unit } = draft;
  const field = (label, name, more, values = saw, set = setSaw) => {
    const key = name.split(".").at(-1);
    const isSize = !NO_SIZES.includes(key);
    const value = isSize ? sizeText(values[key], unit) : values[key];
    return (isSize ? sizeField : numberField)(label, name, value, {
      ...into(set, key),
      "data-unit": unit,
      ...more,
    });
  };
  const codes = namedMaterials();

  const required = { required: true };
  const plateField = (label, index, key, more) =>
    field(label, `stock[${index}].${key}`, more, plateFor(codes[index]), (fields) =>
      setPlate(codes[index], fields),
    );
  return [
    codes.map((code, index) => [
      h(
        "h3",
        "Plate",
        code ? [" of ", h("span.code", code)] : codes.length > 1 && " for the other rows",
      ),
      row(
        plateField(`Length (${unit})`, index, "length", required),
        plateField(`Width (${unit})`, index, "width", required),
        plateField("Price", index, "cost"),
      ),
    ]),
    h("h3", "Saw"),
    row(
      field("Kerf", "saw.kerf", required),
      field("Edge trim", "saw.trim", required),
      stagesField(saw.stages, into(setSaw, "stages")),
    ),
    folded(
      "Books, costs and oversize",
      ["book", "cycle_cost", "cut_cost", "oversize", "premill"].some((key) => saw[key]),
      row(
        field("Sheets in a book", "saw.book", { placeholder: "1" }),
        field("Cost of a cycle", "saw.cycle_cost", { placeholder: "0" }),
      ),
      row(
        field("Oversize, each edge", "oversize", { placeholder: "0" }),
        field("Pre-mill, banded edge", "premill", { placeholder: "0" }),
      ),
      field("Cost of a cut", "saw.cut_cost", { placeholder: "automatic" }),
    ),
    limitFields(
      LIMITS.some((key) => saw[key]) || draft.last_sheet_only,
      (label, key) => field(label, `saw.${key}`, { placeholder: "no limit" }),
      lastSheetField(draft.last_sheet_only, into(setDraft, "last_sheet_only")),
    ),
    h("h3", "Keep leftovers of at least"),
    row(
      field("Leftover length", "leftovers.min_length", { placeholder: "keep none" }),
      field("Leftover width", "leftovers.min_width", { placeholder: "keep none" }),
    ),
    checkField("Parts may turn by default", "rotate", draft.rotate, into(setDraft, "rotate")),
  ];
}

/** What was typed for a plate size, as the start of a new material. */
function startOf(code) {
  const rows = filledRows().filter((row) => materialKey(row.material) === materialKey(code));
  const start = {
    code,
    unit: draft.unit,
    last_sheet_only: draft.last_sheet_only,
    // Without a grain, the rows that say nothing would begin to turn.
    has_grain: rows.some(({ can_rotate }) => (can_rotate || String(draft.rotate)) === "false"),
  };
  for (const [key, typed] of Object.entries({ ...draft.saw, ...plateFor(code) })) {
    const value = sizeOrNull(typed, draft.unit);
    if (key !== "material" && value != null) start[key] = value; // or the dialog offers its usual one
  }
  return start;
}

export class Source {
  element = h("div.stack");
  suggestions = h("datalist", { id: "materials" });
  /** @type {Api.Lookup<Api.Material>} */
  materials = keyed([], String);
  /** @type {Api.Plate[]} */
  #plates = [];
  /** @type {Api.Order[] | undefined} */
  #latest;
  /** @type {string | null} */
  #drawn = null;

  async load() {
    [this.materials, this.#plates] = await Promise.all([
      materialsByCode({ retired: false }),
      api.all("v1/plates", { retired: false }),
    ]);
    const codes = [...this.materials.keys()].sort();
    if (!codes.includes(draft.material)) setDraft({ material: codes.length === 1 ? codes[0] : "" });
    fill(
      this.suggestions,
      codes.map((value) => h("option", { value })),
    );
    this.#drawn = null;
    return this;
  }

  get kind() {
    return draft.source ?? (this.materials.size ? "inventory" : "size");
  }

  /** Those whose spelling the list's materials take. */
  get #codes() {
    return this.kind === "inventory" ? [...this.materials.keys()] : [];
  }

  /** The bandings of this list and of the latest orders, in the list's unit. */
  async usedBands() {
    this.#latest ??= (await api.page("v1/orders", { limit: ORDERS_FOR_BANDS })).items;
    const earlier = this.#latest.flatMap(({ parts }) =>
      parts.map(({ material, banding }) => {
        const unit = this.materials.get(material)?.unit;
        return unit && convertedBands(banding, (size) => converted(size, unit, draft.unit));
      }),
    );
    return [...draft.rows.map(({ banding }) => banding), ...earlier];
  }

  /** What is milled off a row's parts, in the list's unit. */
  millingOf(row) {
    const [code] = spellings([row.material], this.#codes).values();
    const material = this.materials.get(code || draft.material);
    const usual = (key) =>
      this.kind === "size"
        ? (sizeOrNull(draft.saw[key], draft.unit) ?? 0)
        : material
          ? converted(material[key], material.unit, draft.unit)
          : 0;
    return {
      oversize: row.oversize ?? usual("oversize"),
      premill: row.premill ?? usual("premill"),
    };
  }

  /** Only when something that it shows has changed, so that typing keeps its focus. */
  draw() {
    const state = JSON.stringify([
      this.kind,
      draft.unit,
      draft.material,
      namedMaterials(this.#codes),
    ]);
    if (state !== this.#drawn)
      fill(this.element, this.kind === "size" ? typedPlates() : this.#inventory());
    this.#drawn = state;
  }

  #inventory() {
    const named = namedMaterials(this.#codes);
    const choose = ({ target }) => {
      setDraft({ material: target.value });
      this.draw();
      focusOn(this.element.querySelector("select"));
    };
    const codes = new Set(named.map((code) => code || draft.material).filter(Boolean));
    return [
      named.includes("") &&
        (this.materials.size
          ? selectField(
              named.length > 1 ? "Material of the other rows" : "Material",
              "material",
              [["", "Choose…"], ...[...this.materials.keys()].sort()],
              draft.material,
              { required: true, onchange: choose },
            )
          : h("p.muted", "The inventory is empty. Create a material with its plates.")),
      [...codes].map((code) => this.#supply(code)),
      named.includes("") &&
        this.#loadAfter("New material", async () => {
          setDraft({ material: (await addMaterial(startOf(""))) ?? draft.material });
        }),
      checkField(
        "Use leftovers from the rack",
        "use_leftovers",
        draft.use_leftovers,
        into(setDraft, "use_leftovers"),
      ),
    ];
  }

  #supply(code) {
    const material = this.materials.get(code);
    const plates = this.#plates.filter((plate) => plate.material === code && plate.available !== 0);
    const free = ({ available }) =>
      available == null ? "no limit" : `${counted(available, "sheet")} free`;
    const lines =
      material &&
      plates.map(
        (plate) =>
          `${sizes(plate, material.unit)} ${material.unit}, ${free(plate)}${plate.defects.length ? ", with defects" : ""}`,
      );
    return h(
      "div.supply",
      { class: !plates.length && "lacking" },
      h(
        "div",
        h("strong", code),
        (lines?.length ? lines : [material ? "No free plates" : "Not in the inventory"]).map(
          (line) => h("p.muted", line),
        ),
      ),
      !material &&
        this.#loadAfter("Create", () => addMaterial(startOf(code)), "small", `Create ${code}`),
      material &&
        !plates.length &&
        this.#loadAfter("Add plates", () => addPlates(material), "small"),
      !material && this.materials.size > 0 && this.#substitute(code),
    );
  }

  /** Another program's list has its own names for the shop's materials. */
  #substitute(code) {
    const choices = [["", "Or replace it in every row by…"], ...[...this.materials.keys()].sort()];
    const onchange = ({ target }) => replaceMaterial(code, target.value);
    return select(choices, "", { "aria-label": `Replace ${code} by`, onchange });
  }

  /** A button for a dialog that changes the inventory. */
  #loadAfter(text, dialog, ...look) {
    const action = async () => {
      await dialog();
      (await this.load()).draw();
      this.element.dispatchEvent(new Event("change", { bubbles: true }));
      focusOn(this.element.querySelector("button, select, input"));
    };
    return button(text, action, ...look);
  }
}
