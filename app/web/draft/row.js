// One part of the cut list, as it is typed.

import { size } from "../lib/figures.js";
import { terms } from "../lib/terms.js";

const ROOM_FOR_A_NUMBER = 12; // kept free at the end of a name, to make it unique

/**
 * @typedef {object} RowFields
 * @property {string | null} [id]
 * @property {string} name
 * @property {string} length
 * @property {string} width
 * @property {string} quantity
 * @property {string} material
 * @property {string} can_rotate "true", "false", or "" for the default
 * @property {Api.Banding | null} banding
 * @property {"finished" | "cut"} sizes
 * @property {Record<string, string>} [fields]
 * @property {number} [extra]
 * @property {number | null} [value]
 * @property {number | null} [oversize] Null for the material's.
 * @property {number | null} [premill] Likewise.
 * @property {string | null} [stack]
 */
/** @typedef {Readonly<RowFields>} Row */

/** @returns {Row} */
export const blankRow = (material = "") => ({
  name: "",
  length: "",
  width: "",
  quantity: "",
  material,
  can_rotate: "",
  banding: null,
  sizes: "finished",
});

/** @param {Row} row */
export const isBlank = (row) => !`${row.name}${row.length}${row.width}${row.quantity}`.trim();

/**
 * A line of an order, a preview or a Problem, as a row.
 * @type {(line: Omit<Api.TypedLine, "quantity"> & {quantity: number | null}, unit: Api.Unit) => Row}
 */
export const rowOf = (line, unit) => ({
  id: line.id,
  name: line.name ?? line.id ?? "",
  length: size(line.length, unit),
  width: size(line.width, unit),
  quantity: String(line.quantity),
  material: line.material ?? "",
  can_rotate: String(line.can_rotate ?? ""),
  banding: line.banding ?? null,
  // A Problem has cut sizes, and an allowance of 0 where none was given.
  sizes: line.sizes ?? (line.banding || line.oversize ? "cut" : "finished"),
  fields: line.fields,
  extra: line.extra,
  value: line.value,
  stack: line.stack,
  oversize: line.sizes ? line.oversize : line.oversize || null,
  premill: line.sizes ? line.premill : line.premill || null,
});

/** @type {(name: string, taken: unknown[]) => string} */
export function unique(name, taken) {
  const stem = [...name].slice(0, terms.longest_name - ROOM_FOR_A_NUMBER).join("");
  let free = stem;
  for (let number = 2; taken.includes(free); number++) free = `${stem} ${number}`;
  return free;
}
