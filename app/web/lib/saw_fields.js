// The fields of a saw that are the same for a material and for a typed plate.

import { size } from "./figures.js";
import { checkField, folded, row, selectField } from "./forms.js";

const STAGES = [2, 3, 4, ["", "no limit"]];
const LABELS = {
  min_strip: "Narrowest strip",
  max_strip: "Widest strip",
  min_cross: "Shortest cross cut",
  min_waste: "Narrowest waste",
};

export const LIMITS = Object.keys(LABELS);

/** `field(label, key)` makes the field of one limit. */
export function limitFields(open, field, ...more) {
  const fields = Object.entries(LABELS).map(([key, label]) => field(label, key));
  return folded("The saw's limits", open, row(fields.slice(0, 2)), row(fields.slice(2)), more);
}

export const lastSheetField = (checked, more) =>
  checkField("Keep leftovers only from the last sheet", "leftovers.last_sheet_only", checked, more);

/** It offers an unusual number too, if that is the one set. */
export function stagesField(stages, more) {
  const choices = !stages || STAGES.includes(Number(stages)) ? STAGES : [stages, ...STAGES];
  return selectField("Stages", "saw.stages", choices, stages, more);
}

/** From a form's values. @returns {Api.Saw_Input} */
export const sawOf = (values) => ({
  kerf: values["saw.kerf"],
  trim: values["saw.trim"],
  stages: Number(values["saw.stages"]) || null,
  book: values["saw.book"],
  cycle_cost: values["saw.cycle_cost"] ?? 0,
  ...Object.fromEntries(LIMITS.map((key) => [key, values[`saw.${key}`]])),
});

/** From a form's values. Null if none are kept. @returns {Api.RackRules | null} */
export function keepingOf(values) {
  const [min_length, min_width] = [values["leftovers.min_length"], values["leftovers.min_width"]];
  if (min_length == null && min_width == null) return null;
  return { min_length, min_width, last_sheet_only: values["leftovers.last_sheet_only"] };
}

/** @type {(saw: Api.Saw_Output, unit: Api.Unit) => string[]} */
export const limitsInWords = (saw, unit) =>
  LIMITS.filter((key) => saw[key]).map(
    (key) => `${LABELS[key].toLowerCase()} ${size(saw[key], unit)}`,
  );
