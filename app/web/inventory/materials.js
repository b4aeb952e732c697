// The dialog that creates a material or changes its settings.

import * as api from "../lib/api.js";
import { h } from "../lib/dom.js";
import { keyed, size, sizeText } from "../lib/figures.js";
import {
  STAY,
  ask,
  checkField,
  folded,
  numberField,
  row,
  selectField,
  sizeField,
  textField,
} from "../lib/forms.js";
import { confirmSizes } from "../lib/plausibility.js";
import {
  LIMITS,
  keepingOf,
  lastSheetField,
  limitFields,
  sawOf,
  stagesField,
} from "../lib/saw_fields.js";
import { UNITS, terms } from "../lib/terms.js";
import { converted, sizeOrNull, usual } from "../lib/units.js";

const THICKEST_MM = 120; // above any board or plate that a panel saw or a shear takes

/** @param {Api.Filters<"v1/materials">} [filters] */
export const materialsByCode = async (filters) =>
  keyed(await api.all("v1/materials", filters), ({ code }) => code);

export const codeField = (code, more) =>
  textField("Code, as cut lists call it", "code", code, {
    required: true,
    maxlength: terms.longest_name,
    ...more,
  });

const optionalSize = (label, name, value, unit, placeholder) =>
  sizeField(label, name, sizeText(value, unit), { placeholder });

/** @param {Api.Material} material */
function sawWorkFields({ unit, saw, stack_height, cut_cost_area, oversize, premill }) {
  // An empty field stands for the worth in leftover, and 0 for none.
  const cutCost = saw.cut_cost || (cut_cost_area === 0 ? 0 : "");
  return folded(
    "Books, costs and oversize",
    [saw.book, stack_height, saw.cycle_cost, saw.cut_cost, oversize, premill].some(Boolean),
    row(
      numberField("Sheets in a book", "saw.book", saw.book, { placeholder: "1" }),
      sizeField("Or the highest stack", "stack_height", sizeText(stack_height, unit)),
    ),
    row(
      numberField("Cost of a cycle", "saw.cycle_cost", saw.cycle_cost || "", { placeholder: "0" }),
      numberField("Cost of a cut", "saw.cut_cost", cutCost, { placeholder: "automatic" }),
    ),
    row(
      optionalSize("Oversize on each edge", "oversize", oversize || "", unit, "0"),
      optionalSize("Pre-mill on banded edges", "premill", premill || "", unit, "0"),
    ),
  );
}

/** @param {Api.Material} material */
const sawLimitFields = ({ unit, saw, leftovers }) =>
  limitFields(
    LIMITS.some((key) => saw[key]) ||
      saw.cut_through_defects === false ||
      leftovers?.last_sheet_only,
    (label, key) => optionalSize(label, `saw.${key}`, saw[key] || "", unit, "no limit"),
    checkField(
      "A cut may cross a defect",
      "saw.cut_through_defects",
      saw.cut_through_defects ?? true,
    ),
    lastSheetField(leftovers?.last_sheet_only),
  );

/** @param {Api.Material} material */
function settingFields(material) {
  const { name, unit, thickness, has_grain, saw, leftovers } = material;
  const edgeByEdge = typeof saw.trim === "object";
  const least = (label, key) =>
    optionalSize(label, `leftovers.${key}`, leftovers?.[key], unit, "keep none");
  return [
    row(
      textField("Name", "name", name),
      selectField("Unit", "unit", UNITS, unit, { onchange: changeUnit, "data-was": unit }),
      sizeField("Thickness", "thickness", sizeText(thickness, unit)),
    ),
    checkField("It has a grain, so parts keep their direction", "has_grain", has_grain),
    h("h3", "Saw"),
    row(
      sizeField("Kerf", "saw.kerf", sizeText(saw.kerf, unit), { required: true }),
      sizeField("Edge trim", "saw.trim", edgeByEdge ? "" : sizeText(saw.trim, unit), {
        placeholder: edgeByEdge ? "by edge" : "0",
      }),
      stagesField(saw.stages),
    ),
    sawWorkFields(material),
    sawLimitFields(material),
    h("h3", "Keep leftovers of at least"),
    row(least("Leftover length", "min_length"), least("Leftover width", "min_width")),
    // No leftover is worth keeping unless it is larger than the handling area.
    leftovers &&
      leftovers.handling_area > 0 &&
      leftovers.handling_area >= leftovers.min_length * leftovers.min_width &&
      checkField(
        `Keep all that are so large. Pieces up to ${leftovers.handling_area} ${unit}² are now waste`,
        "keep_all",
        false,
      ),
  ];
}

/** A thickness of 18 mm must not become one of 18 in. Sizes that were the usual ones stay usual. */
function changeUnit({ target }) {
  const [from, to] = [target.dataset.was, target.value];
  for (const input of target.form.querySelectorAll("[data-size]")) {
    const [typed, key] = [sizeOrNull(input.value, from), input.name.split(".").at(-1)];
    if (!typed) continue;
    input.value = size(
      typed === usual(from)[key] ? usual(to)[key] : converted(typed, from, to),
      to,
    );
  }
  target.dataset.was = to;
}

/** Shops that work in inches or centimetres still call a board "18". False: go back to the form. */
async function confirmThickness(values, form, stored) {
  const { thickness, unit } = values;
  if (!thickness || thickness === stored || converted(thickness, unit, "mm") <= THICKEST_MM)
    return true;
  const answer = await ask({
    title: "Is this thickness right?",
    body: `One sheet would be ${size(thickness, unit)} ${unit} thick.`,
    dismiss: "Go back",
    other: unit !== "mm" && { text: `It is ${thickness} mm`, submit: () => "mm" },
    confirm: "It is right",
  });
  if (answer === "mm") form.elements.thickness.value = `${thickness} mm`;
  return answer === true;
}

/** A trim that differs by edge has no field, so it is carried into another unit here. */
function edgeTrim(trim, from, to) {
  if (typeof trim !== "object") return 0;
  const edges = Object.entries(trim).map(([edge, size]) => [edge, converted(size, from, to)]);
  return Object.fromEntries(edges);
}

/**
 * PUT replaces every setting, so those that the dialog does not show are sent back as they were.
 * @param {Partial<Api.Material>} old @returns {Api.MaterialSettings}
 */
function settings(values, old = {}) {
  const kept = Object.fromEntries(
    Object.entries(old).filter(([key]) => terms.material_settings.includes(key)),
  );
  const rules = keepingOf(values);
  const resized = ["min_length", "min_width"].some(
    (side) => rules?.[side] !== old.leftovers?.[side],
  );
  const handling = (resized || values.keep_all) && { handling_area: null };
  const { name, unit, thickness, has_grain, stack_height } = values;
  const cutCost = values["saw.cut_cost"];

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
      ...sawOf(values),
      trim: values["saw.trim"] ?? edgeTrim(old.saw?.trim, old.unit, unit),
      cut_cost: cutCost ?? 0,
      cut_through_defects: values["saw.cut_through_defects"],
    },
    leftovers: rules && { ...old.leftovers, ...rules, ...handling },
  };
}

/**
 * Creates a material with its first plates. Resolves with its code.
 * @param {{code?: string, unit?: Api.Unit, has_grain?: boolean, cost?: number, cut_cost?: number, last_sheet_only?: boolean}} [typed] May also replace any of the usual sizes.
 */
export function addMaterial({ code = "", unit = "mm", has_grain = false, ...given } = {}) {
  const start = { ...usual(unit), stages: terms.stages, ...given };
  const side = (key) =>
    sizeField(`Plate ${key}`, `plates[0].${key}`, sizeText(start[key], unit), { required: true });
  return ask({
    title: "New material",
    confirm: "Save the material",
    body: [
      codeField(code, { placeholder: "white-18" }),
      settingFields(
        /** @type {any} It is not stored yet, so it lacks most fields. */ ({
          ...start,
          cut_cost_area: start.cut_cost === 0 ? 0 : null,
          name: null,
          thickness: null,
          unit,
          has_grain,
          saw: { ...start, stages: Number(start.stages) || null },
          leftovers: start,
        }),
      ),
      h("h3", "Plates"),
      row(
        side("length"),
        side("width"),
        numberField("In stock", "plates[0].quantity", "", { placeholder: "no limit" }),
        numberField("Price", "plates[0].cost", start.cost),
      ),
    ],
    async submit(values, form) {
      const [length, width, quantity, cost] = ["length", "width", "quantity", "cost"].map(
        (key) => values[`plates[0].${key}`],
      );
      const plates = [{ length, width, quantity, cost }];
      if (!(await confirmThickness(values, form))) return STAY;
      if (!(await confirmSizes("plates", values.unit, plates))) return STAY;
      await api.post("v1/materials", { ...settings(values), code: values.code, plates });
      return values.code;
    },
  });
}

export async function editMaterial(code) {
  const path = api.at("v1/materials/{code}", code);
  const material = await api.get(path);
  return ask({
    title: `Material ${code}`,
    confirm: "Save",
    body: settingFields(material),
    async submit(values, form) {
      if (!(await confirmThickness(values, form, material.thickness))) return STAY;
      return api.put(path, settings(values, material), api.tagOf(material));
    },
  });
}
