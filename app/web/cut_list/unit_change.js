// Giving a list another unit.

import { draft, namedMaterials, setUnit } from "../draft/draft.js";
import { SIDES, convertedStock, findPlate, isTyped, stockFor } from "../draft/typed_stock.js";
import { convertedBands } from "../lib/banding.js";
import { h } from "../lib/dom.js";
import { size } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { doubtsOf } from "../lib/plausibility.js";
import { converted, retyped, sizeOrNull } from "../lib/units.js";

/** @import { Row } from "../draft/row.js" */

/**
 * A band of 2 mm is no band of 2 in, whatever unit the part's own numbers were meant in.
 * @type {(row: Row, from: Api.Unit, to: Api.Unit) => Row}
 */
function withEdgesIn(row, from, to) {
  const convert = (value) => value && converted(value, from, to);
  const banding = convertedBands(row.banding, convert) ?? null;
  return { ...row, banding, oversize: convert(row.oversize), premill: convert(row.premill) };
}

/** @type {(row: Row, from: Api.Unit, to: Api.Unit) => Row} */
export const convertedRow = (row, from, to) =>
  from === to ? row : retyped(withEdgesIn(row, from, to), SIDES, from, to);

/** The typed plates that make sense only in `unit`, such as 96 × 48 in a list that is still in mm. */
async function platesTypedIn(unit) {
  const sideOf = (plate, side) => sizeOrNull(plate[side], draft.unit) ?? 0;
  const plates = namedMaterials()
    .flatMap((code) => findPlate(draft.plates, code) ?? [])
    .filter((plate) => isTyped(plate, draft.unit) && SIDES.every((side) => sideOf(plate, side)));
  const items = plates.map((p) => ({ length: sideOf(p, "length"), width: sideOf(p, "width") }));
  const doubts = items.length ? await doubtsOf("plates", draft.unit, items).catch(() => []) : [];
  return plates.filter((_, index) =>
    doubts.some((doubt) => doubt.unit === unit && (doubt.item ?? index) === index),
  );
}

/**
 * The parts' lengths and widths were meant in this unit. All else keeps its real size.
 * @param {Api.Unit} unit @param {symbol} [step] Of the undo history.
 */
export async function keepNumbersIn(unit, step) {
  if (unit === draft.unit) return;
  const ahead = await platesTypedIn(unit);
  if (unit === draft.unit) return;
  const rows = draft.rows.map((row) => withEdgesIn(row, draft.unit, unit));
  setUnit({ ...stockFor(draft, unit, ahead), rows, unit }, step);
}

/** @param {Api.Unit} unit */
function convertTo(unit) {
  const rows = draft.rows.map((row) => convertedRow(row, draft.unit, unit));
  setUnit({ ...convertedStock(draft, unit), rows, unit });
}

/** @param {Api.Unit} unit */
export async function changeUnit(unit) {
  const from = draft.unit;
  const typed = draft.rows.flatMap((row) => [row.length, row.width]);
  const example = typed.map((text) => sizeOrNull(text, from)).find(Boolean);
  if (!example) return keepNumbersIn(unit);
  const [same, kept] = [converted(example, from, unit), example].map((n) => size(n, unit));
  await ask({
    title: `Change the list from ${from} to ${unit}?`,
    body: [
      `If you convert, ${size(example, from)} ${from} becomes ${same} ${unit}.`,
      `If you keep the numbers, it becomes ${kept} ${unit}.`,
      h("p.muted", "Either way, bands and the plate and saw that you typed keep their real sizes."),
    ],
    other: { text: "Keep the numbers", submit: () => keepNumbersIn(unit) },
    confirm: "Convert",
    submit: () => convertTo(unit),
  });
}
