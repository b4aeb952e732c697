// The dialog that creates or changes a material.

import * as api from "./api.js";
import { h } from "./dom.js";
import { rounded, size } from "./figures.js";
import {
  Faults,
  ask,
  checkField,
  folded,
  numberField,
  row,
  selectField,
  sizeField,
  textField,
} from "./forms.js";
import { LIMITS, limitFields, limitsOf } from "./saw_limits.js";
import { UNITS, terms } from "./terms.js";
import { converted, sizeOrNull } from "./units.js";

/** @import { Unit } from "./terms.js" */

export const STAGES = [2, 3, 4, ["", "no limit"]];

/**
 * Common sizes, to start from.
 * @param {Unit} unit
 */
export function usual(unit) {
  if (unit === "in")
    return { length: 96, width: 48, kerf: 0.125, trim: 0.25, min_length: 16, min_width: 6 };
  /** @param {number} size */
  const mm = (size) => rounded((size * terms.metres.mm) / terms.metres[unit]);
  return {
    length: mm(2800),
    width: mm(2070),
    kerf: mm(4),
    trim: mm(10),
    min_length: mm(400),
    min_width: mm(150),
  };
}

export const materialsByCode = async (filters) =>
  new Map((await api.all("v1/materials", filters)).map((material) => [material.code, material]));

function sawWorkFields({ saw, stack_height, cut_cost_area, oversize, premill }) {
  // An empty field stands for the worth in leftover, and 0 for none.
  const cutCost = saw.cut_cost || (cut_cost_area === 0 ? 0 : "");
  return folded(
    "Books, costs and oversize",
    [saw.book, stack_height, saw.cycle_cost, saw.cut_cost, oversize, premill].some(Boolean),
    row(
      numberField("Sheets in a book", "saw.book", saw.book, { placeholder: "1" }),
      sizeField("Or the highest stack", "stack_height", stack_height),
    ),
    row(
      numberField("Cost of a cycle", "saw.cycle_cost", saw.cycle_cost || "", { placeholder: "0" }),
      numberField("Cost of a cut", "saw.cut_cost", cutCost, { placeholder: "automatic" }),
    ),
    row(
      sizeField("Oversize on each edge", "oversize", oversize || "", { placeholder: "0" }),
      sizeField("Pre-mill on banded edges", "premill", premill || "", { placeholder: "0" }),
    ),
  );
}

const sawLimitFields = ({ saw, leftovers }) =>
  limitFields(
    LIMITS.some((key) => saw[key]) ||
      saw.cut_through_defects === false ||
      leftovers?.last_sheet_only,
    (label, key) => sizeField(label, `saw.${key}`, saw[key] || "", { placeholder: "no limit" }),
    checkField(
      "A cut may cross a defect",
      "saw.cut_through_defects",
      saw.cut_through_defects ?? true,
    ),
    checkField(
      "Keep leftovers only from the last sheet",
      "leftovers.last_sheet_only",
      leftovers?.last_sheet_only,
    ),
  );

function settingFields(material) {
  const { name, unit, thickness, has_grain, saw, leftovers } = material;
  const edgeByEdge = typeof saw.trim === "object";
  const stages =
    saw.stages == null || STAGES.includes(saw.stages) ? STAGES : [saw.stages, ...STAGES];
  return [
    row(
      textField("Name", "name", name),
      sizeField("Thickness", "thickness", thickness),
      selectField("Unit", "unit", UNITS, unit, { onchange: fillInUsual, "data-was": unit }),
    ),
    checkField("It has a grain, so parts keep their direction", "has_grain", has_grain),
    h("h3", {}, "Saw"),
    row(
      sizeField("Kerf", "saw.kerf", saw.kerf, { required: true }),
      sizeField("Edge trim", "saw.trim", edgeByEdge ? "" : saw.trim, {
        placeholder: edgeByEdge ? "by edge" : "0",
      }),
      selectField("Stages", "saw.stages", stages, saw.stages),
    ),
    sawWorkFields(material),
    sawLimitFields(material),
    h("h3", {}, "Keep leftovers of at least"),
    row(
      sizeField("Leftover length", "leftovers.min_length", leftovers?.min_length, {
        placeholder: "keep none",
      }),
      sizeField("Leftover width", "leftovers.min_width", leftovers?.min_width, {
        placeholder: "keep none",
      }),
    ),
  ];
}

/** A kerf of 4 mm must not become one of 4 in. */
function fillInUsual({ target }) {
  for (const key of LIMITS) {
    const input = target.form.elements[`saw.${key}`];
    const limit = sizeOrNull(input.value, target.dataset.was);
    if (limit) input.value = size(converted(limit, target.dataset.was, target.value), target.value);
  }
  target.dataset.was = target.value;
  for (const [key, value] of Object.entries(usual(target.value))) {
    for (const input of target.form.querySelectorAll(`[name="${key}"], [name$=".${key}"]`)) {
      input.value = size(value, target.value);
    }
  }
}

/** PUT replaces every setting, so those that the dialog does not show are sent back as they were. */
function settings(values, old = {}) {
  const kept = Object.fromEntries(
    Object.entries(old).filter(([key]) => terms.material_settings.includes(key)),
  );
  const [min_length, min_width] = [values["leftovers.min_length"], values["leftovers.min_width"]];
  const resized =
    min_length !== old.leftovers?.min_length || min_width !== old.leftovers?.min_width;
  const rules = {
    ...old.leftovers,
    min_length,
    min_width,
    last_sheet_only: values["leftovers.last_sheet_only"],
    ...(resized && { handling_area: null }),
  };
  const { name, unit, thickness, has_grain, stack_height } = values;
  const cutCost = values["saw.cut_cost"];
  const trim = values["saw.trim"] ?? (typeof old.saw?.trim === "object" ? old.saw.trim : 0);
  return {
    ...kept,
    name,
    unit,
    thickness,
    has_grain,
    stack_height,
    oversize: values.oversize ?? 0,
    premill: values.premill ?? 0,
    cut_cost_area: cutCost === 0 ? 0 : (unit === old.unit && old.cut_cost_area) || null,
    saw: {
      ...old.saw,
      kerf: values["saw.kerf"],
      trim,
      stages: Number(values["saw.stages"]) || null,
      book: values["saw.book"],
      cycle_cost: values["saw.cycle_cost"] ?? 0,
      cut_cost: cutCost ?? 0,
      ...limitsOf(values),
      cut_through_defects: values["saw.cut_through_defects"],
    },
    leftovers: min_length == null && min_width == null ? null : rules,
  };
}

/**
 * Creates a material with its first plates. Resolves with its code.
 * @param {{code?: string, unit?: Unit, has_grain?: boolean, cost?: number, cut_cost?: number, last_sheet_only?: boolean}} [typed] May also replace any of the usual sizes.
 */
export function addMaterial({ code = "", unit = "mm", has_grain = false, ...given } = {}) {
  const start = { ...usual(unit), stages: terms.stages, ...given };
  /** @type {{code: string} | null} */
  let made = null; // a refused plate leaves the material stored, and the dialog open
  return ask({
    title: "New material",
    confirm: "Save the material",
    body: [
      textField("Code, as cut lists call it", "code", code, {
        required: true,
        placeholder: "white-18",
        maxlength: terms.longest_name,
      }),
      settingFields({
        ...start,
        cut_cost_area: start.cut_cost === 0 ? 0 : null,
        name: null,
        thickness: null,
        unit,
        has_grain,
        saw: { ...start, stages: Number(start.stages) || null },
        leftovers: start,
      }),
      h("h3", {}, "Plates"),
      row(
        sizeField("Plate length", "length", start.length, { required: true }),
        sizeField("Plate width", "width", start.width, { required: true }),
        numberField("In stock", "quantity", "", { placeholder: "no limit" }),
        numberField("Price", "cost", start.cost),
      ),
    ],
    async submit(values) {
      const { code, length, width, quantity, cost } = values;
      if (made?.code !== code && (await materialsByCode({ retired: false })).has(code)) {
        throw new Faults([{ field: "code", cause: "There is a material with this code already." }]);
      }
      made = await api.put(
        api.at`v1/materials/${code}`,
        settings(values),
        made?.code === code ? api.tagOf(made) : null,
      );
      await api.post("v1/plates", { material: code, length, width, quantity, cost });
      return code;
    },
  });
}

export async function editMaterial(code) {
  const path = api.at`v1/materials/${code}`;
  const material = await api.get(path);
  return ask({
    title: `Material ${code}`,
    confirm: "Save",
    body: settingFields(material),
    submit: (values) => api.put(path, settings(values, material), api.tagOf(material)),
  });
}
