// The server's choices, defaults and tables. app/api/page/terms.py makes them.

/** @typedef {"orders" | "plates" | "leftovers"} ListKind */
/** @typedef {Record<string, "bottom" | "top" | "left" | "right">} SideByEdge */

/**
 * @typedef {object} Terms
 * @property {Record<Api.Unit, number>} metres
 * @property {number} finest_inch_fraction
 * @property {number[]} inch_fractions
 * @property {number} longest_name
 * @property {number} stages
 * @property {number} time_limit
 * @property {string} roll_size
 * @property {string[]} formats
 * @property {string[]} papers
 * @property {string[]} decimal_marks
 * @property {string[]} separators
 * @property {Record<ListKind, string[]>} list_fields
 * @property {string[]} order_states
 * @property {string[]} plan_states
 * @property {string[]} material_settings
 * @property {{upright: SideByEdge, rotated: SideByEdge}} band_sides
 */

/** @type {Terms} */
export const terms = await (await fetch("web/terms.json")).json();

export const UNITS = Object.keys(terms.metres);
export const EDGES = Object.keys(terms.band_sides.upright);
