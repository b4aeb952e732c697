// The fields for what a real machine cannot cut, the same for a material and for a typed plate.

import { size } from "./figures.js";
import { folded, row } from "./forms.js";

/** @import { Unit } from "./terms.js" */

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

/** From a form's values, as fields of a saw. */
export const limitsOf = (values) =>
  Object.fromEntries(LIMITS.map((key) => [key, values[`saw.${key}`]]));

/** @type {(saw: Record<string, number>, unit: Unit) => string[]} */
export const limitsInWords = (saw, unit) =>
  LIMITS.filter((key) => saw[key]).map(
    (key) => `${LABELS[key].toLowerCase()} ${size(saw[key], unit)}`,
  );
