// The plates and the saw that are typed beside a list, and what becomes of them when it changes.

import { size } from "../lib/figures.js";
import { LIMITS } from "../lib/saw_fields.js";
import { terms } from "../lib/terms.js";
import { retyped, sizeOrNull, usual } from "../lib/units.js";
import { materialKey } from "./spelling.js";

/** @import { Draft, Typed } from "./draft.js" */

/** @typedef {Readonly<{material: string, length: Typed, width: Typed, cost: Typed}>} Plate */

/** @typedef {{plates: Plate[], saw: Record<string, Typed>}} Stock */

export const SIDES = ["length", "width"];
const SAW_SIZES = ["kerf", "trim", "min_length", "min_width", "oversize", "premill", ...LIMITS];

/** @param {Api.Unit} unit */
export function usualSaw(unit) {
  const { kerf, trim, min_length, min_width } = usual(unit);
  return { kerf, trim, stages: terms.stages, min_length, min_width };
}

const isUsual = (fields, key, unit) => sizeOrNull(fields[key], unit) === (usual(unit)[key] ?? null);

/** @type {(plate: Plate, unit: Api.Unit) => boolean} */
export const isTyped = (plate, unit) =>
  String(plate.cost ?? "") !== "" || !SIDES.every((side) => isUsual(plate, side, unit));

/** @type {(plates: readonly Plate[], material: string) => Plate | undefined} */
export function findPlate(plates, material) {
  const key = materialKey(material);
  return plates.find((plate) => materialKey(plate.material) === key);
}

/**
 * The same plates and saw, written in another unit.
 * @type {(list: Draft, unit: Api.Unit) => Stock}
 */
export const convertedStock = ({ plates, saw, unit: from }, unit) => ({
  plates: plates.map((plate) => retyped(plate, SIDES, from, unit)),
  saw: retyped(saw, SAW_SIZES, from, unit),
});

/**
 * The same, but where nothing is typed yet, an inch shop starts from its own sizes.
 * @param {Draft} list
 * @param {Api.Unit} unit
 * @param {Plate[]} ahead Plates whose numbers are in `unit` already. So is then the typed saw.
 * @returns {Stock}
 */
export function stockFor(list, unit, ahead) {
  const untouched = SAW_SIZES.filter((key) => isUsual(list.saw, key, list.unit));
  const fresh = untouched.map((key) => [
    key,
    key in usual(unit) ? size(usual(unit)[key], unit) : "",
  ]);
  const saw = { ...list.saw, ...Object.fromEntries(fresh) };
  if (untouched.length === SAW_SIZES.length && !list.plates.some((p) => isTyped(p, list.unit)))
    return { plates: [], saw };
  const same = convertedStock(list, unit);
  if (!ahead.length) return same;
  const plates = list.plates.map((p, index) => (ahead.includes(p) ? { ...p } : same.plates[index]));
  return { plates, saw };
}
