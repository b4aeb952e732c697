// What the dialogs of plates and of leftovers share.

import { Reader } from "../imports/reader.js";
import { sizeText } from "../lib/figures.js";
import { ask, row, selectField, sizeField } from "../lib/forms.js";
import { confirmSizes } from "../lib/plausibility.js";

/** Only what the planner changed, so that a sheet cut meanwhile is not counted back in. */
export const changes = (values, old) =>
  Object.fromEntries(
    Object.entries(values).filter(
      ([key, value]) => JSON.stringify(value) !== JSON.stringify(old[key]),
    ),
  );

/** A stored size was asked about when it was entered. */
export const sizesStand = async (kind, unit, values, old = {}) =>
  (values.length === old.length && values.width === old.width) ||
  confirmSizes(kind, unit, [values]);

/** Stores plates or leftovers, all or none. @param {Api.Lookup<Api.Material>} materials */
export function importStock(kind, materials) {
  const codes = [...materials.values()]
    .filter(({ retired }) => !retired)
    .map(({ code }) => code)
    .sort();
  const fields = selectField("Material, if none is named", "material", [["", "none"], ...codes]);
  const reader = new Reader(kind, "", { fields, codes });
  return ask({
    title: `Import ${kind}`,
    kind: "wide",
    confirm: `Store the ${kind}`,
    body: reader.element,
    submit: () => reader.store(),
  });
}

/** @param {{length?: number, width?: number}} sheet @param {Api.Unit} unit */
export function sideFields({ length, width }, unit, note = "") {
  const more = { required: true, "data-unit": unit };
  return row(
    sizeField(`Length${note}`, "length", sizeText(length, unit), more),
    sizeField(`Width${note}`, "width", sizeText(width, unit), more),
  );
}
