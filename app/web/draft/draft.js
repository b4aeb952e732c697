// The cut list being entered, as typed. It outlives a reload of the tab.

import * as api from "../lib/api.js";
import { h } from "../lib/dom.js";
import { size } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { terms } from "../lib/terms.js";
import { usual } from "../lib/units.js";
import { Edits } from "./edits.js";
import { materialKey, spellings } from "./spelling.js";
import { findPlate, isTyped, stockFor, usualSaw } from "./typed_stock.js";

/** @import { Unit } from "../lib/terms.js" */
/** @import { Plate } from "./typed_stock.js" */

const STORED = "offcut.draft";

/**
 * A part as it is typed.
 * @typedef {object} Row
 * @property {string | null} [id]
 * @property {string} name
 * @property {string} length
 * @property {string} width
 * @property {string} quantity
 * @property {string} material
 * @property {string} can_rotate "true", "false", or "" for the default
 * @property {object | null} banding
 * @property {"finished" | "cut"} sizes
 * @property {Record<string, string>} [fields]
 * @property {number} [extra]
 * @property {number | null} [value]
 * @property {number | null} [oversize] Null for the material's.
 * @property {number | null} [premill] Likewise.
 * @property {string | null} [stack]
 */

/** @typedef {{id: string, layout: any[], quantity: number}} Match Its layout names rows by id. */

/** @typedef {string | number} Typed A number, until someone edits its field. */

/**
 * The stored order that the list came from, or went to.
 * @typedef {object} Tie
 * @property {string} id
 * @property {string | null} name
 * @property {string | null} tag
 * @property {string} wording The list as it was then.
 * @property {boolean} editing It was opened to be changed, and is not saved yet.
 */

/**
 * @typedef {object} Draft
 * @property {string} name
 * @property {string} customer
 * @property {string} due
 * @property {Unit} unit
 * @property {Row[]} rows
 * @property {Match[]} matches
 * @property {Tie | null} order Once the list is stored as an order.
 * @property {{body: object, tie: Tie | null} | null} unanswered An order that was sent without a reply.
 * @property {"inventory" | "size" | null} source Null until the planner chooses.
 * @property {string} material For rows that name none.
 * @property {Plate[]} plates Also of materials that the list no longer names.
 * @property {Record<string, Typed>} saw With the leftovers' sizes and the allowances.
 * @property {boolean} last_sheet_only
 * @property {boolean} rotate
 * @property {boolean} use_leftovers
 * @property {Typed} time_limit
 */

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

/** @type {Draft} */
export const draft = {
  name: "",
  customer: "",
  due: "",
  unit: "mm",
  rows: [],
  matches: [],
  order: null,
  unanswered: null,
  source: null,
  material: "",
  plates: [],
  saw: usualSaw("mm"),
  last_sheet_only: false,
  rotate: false,
  use_leftovers: true,
  time_limit: terms.time_limit,
  ...JSON.parse(sessionStorage.getItem(STORED) ?? "{}"),
};

export const edits = new Edits(draft);

function keep() {
  try {
    sessionStorage.setItem(STORED, JSON.stringify(draft));
  } catch {
    sessionStorage.removeItem(STORED); // too large to keep, and an older list would mislead
  }
}

addEventListener("pagehide", keep);
document.addEventListener("visibilitychange", keep); // a tablet drops hidden tabs without a word

export const hasRows = () => !draft.rows.every(isBlank);

/**
 * The material of each spelling in the list, with "" for rows that name none.
 * @param {string[]} codes The inventory's, whose spelling goes first.
 */
export const materialsMeant = (codes = []) =>
  spellings(
    draft.rows.filter((row) => !isBlank(row)).map((row) => row.material),
    codes,
  );

/** @param {string[]} [codes] */
export const namedMaterials = (codes) =>
  hasRows() ? [...new Set(materialsMeant(codes).values())] : [""];

export function clearDraft() {
  Object.assign(draft, { name: "", customer: "", due: "", rows: [], matches: [] });
  draft.order = draft.unanswered = null;
  edits.clear();
}

/** All that an order takes from the list, to tell whether it was edited since. */
function wording() {
  const rows = draft.rows.filter((row) => !isBlank(row));
  const { name, customer, due, unit, matches, material } = draft;
  const forTheRest = rows.some((row) => !row.material.trim()) && material;
  return JSON.stringify([name, customer, due, unit, rows, matches, forTheRest]);
}

/** Notes that the list, as it stands, is this order. */
export function tieTo(order, editing = false) {
  const { id, name } = order;
  draft.order = { id, name, tag: api.tagOf(order), wording: wording(), editing };
}

/** Notes that the list has changed since it became this order, and is to replace it. */
export function tieToEarlier(order) {
  tieTo(order, true);
  if (draft.order) draft.order.wording = "";
}

export const isAsStored = () => draft.order?.wording === wording();

/**
 * Gives a material's new code to all that meant it, in any spelling.
 * @type {(old: string, code: string, codes: string[]) => void} `codes` are from before.
 */
export function renameInDraft(old, code, codes) {
  const wasAsStored = isAsStored();
  const users = [draft, ...draft.rows, ...draft.plates];
  const names = users.map(({ material }) => material);
  const meant = spellings(names, codes);
  for (const user of users) if (meant.get(user.material) === old) user.material = code;
  if (wasAsStored && draft.order) draft.order.wording = wording();
}

/** These orders have gone to the saw. What was typed over one of them stays, as a new list. */
export function leaveOrders(orderIds) {
  if (!orderIds.includes(draft.order?.id)) return;
  if (isAsStored()) clearDraft();
  draft.order = null;
}

export const mayReplaceDraft = async () =>
  !hasRows() ||
  isAsStored() ||
  ask({
    title: "Put the cut list away?",
    body: h(
      "p",
      {},
      draft.order
        ? "It stays under Orders as it was last stored. Your changes since then are lost."
        : "It is not stored as an order, so its rows are lost. A list that you planned can be copied back from its plan, under Plans.",
    ),
    confirm: "Put it away",
    submit: () => true,
  });

/**
 * Leaves the rows as they are.
 * @param {Unit} unit
 * @param {Plate[]} ahead Plates that were typed in that unit already.
 */
export function setUnit(unit, ahead = []) {
  if (unit !== draft.unit) Object.assign(draft, { ...stockFor(draft, unit, ahead), unit });
}

/** The typed plate for a material; "" stands for rows that name none. */
export function plateFor(material) {
  let plate = findPlate(draft.plates, material);
  if (!plate) {
    const last = draft.plates.at(-1);
    const { length, width } = last ?? usual(draft.unit);
    // A price that was typed before the list came is that of its first material.
    const cost = last?.material === "" && !namedMaterials().includes("") ? last.cost : "";
    draft.plates.push((plate = { material, length, width, cost }));
  }
  return plate;
}

/**
 * Call it before a row's material is edited, and what it returns after each key. The row takes its
 * plate along to a name that no other row has. The names that it passes on the way keep theirs.
 * @param {Row} row
 */
export function plateFollowing(row) {
  const before = [...draft.plates];
  const own = findPlate(before, row.material);
  const wasNamed = Boolean(row.material.trim());
  const others = draft.rows.filter((other) => other !== row && !isBlank(other));
  const taken = new Set(others.map(({ material }) => materialKey(material)));
  const isAnotherMaterial = !wasNamed && [...taken].some(Boolean);
  return () => {
    const there = findPlate(before, row.material);
    const follows =
      own &&
      own !== there &&
      !isAnotherMaterial &&
      !taken.has(materialKey(row.material)) &&
      (!there || !isTyped(there, draft.unit) || (wasNamed && isTyped(own, draft.unit)));
    const plates = follows
      ? [...before.filter((plate) => plate !== there), { ...own, material: row.material.trim() }]
      : before;
    draft.plates.splice(0, Infinity, ...plates); // in place: the steps to undo share this list
  };
}

/**
 * A line of an order, a preview or a Problem, as a row.
 * @type {(line: any, unit: Unit) => Row}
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

function loadOrder(order, unit) {
  clearDraft();
  setUnit(unit);
  Object.assign(draft, {
    name: order.name ?? "",
    customer: order.customer ?? "",
    rows: order.parts.map((line) => rowOf(line, unit)),
    matches: order.matches.map(({ id, layout, quantity }) => ({ id, layout, quantity })),
    source: "inventory",
  });
}

export function editOrder(order, unit) {
  loadOrder(order, unit);
  draft.due = order.due ?? "";
  tieTo(order, true);
}

/** @param {string} name */
export function copyName(name) {
  const mark = " (copy)";
  return name && [...name].slice(0, terms.longest_name - mark.length).join("") + mark;
}

export function copyOrder(order, unit) {
  loadOrder(order, unit);
  draft.name = copyName(draft.name);
}

export async function loadExample() {
  const { unit, parts, stock, saw } = await api.get("web/example.json");
  clearDraft();
  setUnit(unit);
  Object.assign(draft, {
    name: "Example kitchen",
    rows: parts.map((part) => rowOf(part, unit)),
    source: "size",
    plates: stock.map(({ material, length, width, cost }) => ({ material, length, width, cost })),
    saw: { ...usualSaw(unit), ...saw },
  });
}
