// The cut list being entered, as typed. It outlives a reload of the tab.
// Only this module changes it, and each change ends in `commit`.

import * as api from "../lib/api.js";
import { mapFronts } from "../lib/fronts.js";
import { terms } from "../lib/terms.js";
import { retyped, usual } from "../lib/units.js";
import { Edits } from "./edits.js";
import { blankRow, isBlank, unique } from "./row.js";
import { materialKey, spellings } from "./spelling.js";
import { SIDES, findPlate, isTyped, stockFor, usualSaw } from "./typed_stock.js";

/** @import { Row } from "./row.js" */
/** @import { Plate } from "./typed_stock.js" */

const STORED = "offcut.draft";
const LEAST_ROWS = 6;

/** @typedef {{id: string, layout: Api.Layout, quantity: number}} Match Its layout names rows by id. */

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
 * @typedef {object} State
 * @property {string} name
 * @property {string} customer
 * @property {string} due
 * @property {Api.Unit} unit
 * @property {Row[]} rows
 * @property {Match[]} matches
 * @property {Tie | null} order Once the list is stored as an order.
 * @property {{body: Api.NewOrder, tie: Tie | null} | null} unanswered An order that was sent without a reply.
 * @property {"inventory" | "size" | null} source Null until the planner chooses.
 * @property {string} material For rows that name none.
 * @property {Plate[]} plates Also of materials that the list no longer names.
 * @property {Record<string, Typed>} saw With the leftovers' sizes and the allowances.
 * @property {boolean} last_sheet_only
 * @property {boolean} rotate
 * @property {boolean} use_leftovers
 * @property {Typed} time_limit
 */
/** @typedef {Api.Frozen<State>} Draft */
/** @typedef {"setting" | "cell" | "rows" | "list"} Change How much of the view it outdates. */
/** @typedef {Omit<State, "unit" | "rows" | "matches" | "plates" | "saw">} Settings Not undone. */

const emptyList = () => ({ name: "", customer: "", due: "", rows: [], matches: [] });

/** @type {State} */
const state = {
  ...emptyList(),
  unit: "mm",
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
/** @type {Draft} */
export const draft = state;
const edits = new Edits(state);
/** @type {{redraw: (change: Change) => unknown, signal: AbortSignal} | null} */
let view = null;

function keep() {
  try {
    sessionStorage.setItem(STORED, JSON.stringify(state));
  } catch {
    sessionStorage.removeItem(STORED); // too large to keep, and an older list would mislead
  }
}
addEventListener("pagehide", keep);
document.addEventListener("visibilitychange", keep); // a tablet drops hidden tabs without a word

/** @param {Change} change @param {symbol} [step] Changes of one step are undone at once. */
function commit(change, step) {
  const { rows } = state;
  while (rows.length < LEAST_ROWS || !isBlank(rows[rows.length - 1])) rows.push(blankRow());
  if (change !== "setting") edits.record(step);
  if (view && !view.signal.aborted) view.redraw(change);
}
commit("list");

/** @param {(change: Change) => unknown} redraw @param {AbortSignal} signal */
export function watchDraft(redraw, signal) {
  if (!signal.aborted) view = { redraw, signal };
}

export const canStep = edits.can;

/** Undoes with -1 and redoes with 1. Returns the index of the first row that changes, or -1. */
export function takeStep(direction) {
  const first = edits.take(direction);
  commit("rows");
  return first;
}

export const filledRows = () => draft.rows.filter((row) => !isBlank(row));

export const hasRows = () => !draft.rows.every(isBlank);

/** @param {Row} row */
export const nameOf = (row) => row.name.trim() || `Row ${draft.rows.indexOf(row) + 1}`;

/**
 * The material of each spelling in the list, with "" for rows that name none.
 * @param {string[]} codes The inventory's, whose spelling goes first.
 */
export const materialsMeant = (codes = []) =>
  spellings(
    filledRows().map((row) => row.material),
    codes,
  );

/** @param {string[]} [codes] */
export const namedMaterials = (codes) =>
  hasRows() ? [...new Set(materialsMeant(codes).values())] : [""];

/** @param {Partial<Settings>} settings */
export function setDraft(settings) {
  Object.assign(state, settings);
  commit("setting");
}

/** @param {Record<string, Typed>} fields */
export function setSaw(fields) {
  Object.assign(state.saw, fields);
  commit("setting");
}

/**
 * Starts another list, which has nothing to undo. Plates and a saw that are not given stay.
 * @param {Partial<State>} list
 * @param {Match[]} blocks Further matches, whose layouts hold the rows themselves.
 */
export function replaceDraft(list = {}, blocks = []) {
  if (list.unit && list.unit !== state.unit) Object.assign(state, stockFor(state, list.unit, []));
  Object.assign(state, emptyList(), { order: null, unanswered: null }, list);
  state.matches.push(...blocks.map(byIds));
  edits.clear();
  commit("list");
}

/** @param {Row[]} rows @param {symbol} step */
export function addRows(rows, step) {
  state.rows = [...filledRows(), ...rows];
  commit("list", step);
}

/** @param {Row} row @param {Partial<Row>} fields */
export function setRow(row, fields) {
  Object.assign(row, fields);
  commit("rows");
}

/** @type {{step: symbol, movePlate: () => void} | null} While a material is being typed. */
let typing = null;

/** @param {Row} row @param {string} column @param {string} text @param {symbol} step */
export function typeInto(row, column, text, step) {
  if (column === "material" && typing?.step !== step)
    typing = { step, movePlate: plateFollowing(row) };
  row[column] = text;
  if (column === "material") typing?.movePlate();
  commit("cell", step);
}

/** @param {number} index */
export function removeRow(index) {
  state.rows.splice(index, 1);
  commit("rows");
}

/** @param {Pick<State, "unit" | "rows" | "plates" | "saw">} inUnit @param {symbol} [step] */
export function setUnit(inUnit, step) {
  Object.assign(state, inUnit);
  commit("rows", step);
}

/**
 * Rewrites rows or plates that were typed in another unit than the list's.
 * @type {(meant: Api.Unit, typed: (Row | Plate)[]) => void}
 */
export function takeAsIn(meant, typed) {
  for (const one of typed) Object.assign(one, retyped(one, SIDES, meant, state.unit));
  commit("list");
}

/** A row gets its id from its name, because the service's refusals quote it. */
const idOf = (row) =>
  (row.id ||= unique(nameOf(row), [
    ...state.rows.map(({ id }) => id),
    ...state.matches.flatMap(({ layout }) => layout.flat(Infinity)),
  ]));

/** @param {Match} block */
const byIds = (block) => ({ ...block, layout: mapFronts(block.layout, idOf) });

/** @param {number} index @param {Match} [block] Its layout holds rows. Without it, the match goes. */
export function setMatch(index, block) {
  state.matches.splice(index, 1, ...(block ? [byIds(block)] : []));
  commit("cell");
}

/** All that an order takes from the list, to tell whether it was edited since. */
function wording() {
  const rows = filledRows();
  const { name, customer, due, unit, matches, material } = state;
  const forTheRest = rows.some((row) => !row.material.trim()) && material;
  return JSON.stringify([name, customer, due, unit, rows, matches, forTheRest]);
}

/** Notes that the list, as it stands, is this order. @param {Api.Order} order */
export function tieTo(order, editing = false) {
  const { id, name } = order;
  setDraft({ order: { id, name, tag: api.tagOf(order), wording: wording(), editing } });
}

/** @param {Partial<Tie>} fields */
export const amendTie = (fields) =>
  setDraft({ order: state.order && { ...state.order, ...fields } });

export const isAsStored = () => state.order?.wording === wording();

/** These orders have gone to the saw. What was typed over one of them stays, as a new list. */
export function leaveOrders(orderIds) {
  if (!orderIds.includes(state.order?.id)) return;
  if (isAsStored()) replaceDraft();
  else setDraft({ order: null });
}

/**
 * Gives a material's new code to all that meant it, in any spelling.
 * @type {(old: string, code: string, codes: string[]) => void} `codes` are from before.
 */
export function renameInDraft(old, code, codes) {
  const wasAsStored = isAsStored();
  /** @type {{material: string}[]} */
  const users = [state, ...state.rows, ...state.plates];
  const names = users.map(({ material }) => material);
  const meant = spellings(names, codes);
  for (const user of users) if (meant.get(user.material) === old) user.material = code;
  if (wasAsStored) amendTie({ wording: wording() });
  commit("list");
}

/** @param {string} old In any spelling. @param {string} material */
export function replaceMaterial(old, material) {
  const rows = state.rows.filter((row) => materialKey(row.material) === materialKey(old));
  const movePlate = plateFollowing(rows[0]);
  for (const row of rows) Object.assign(row, { material });
  movePlate();
  commit("list");
}

/** The typed plate for a material; "" stands for rows that name none. */
export function plateFor(material) {
  let plate = findPlate(state.plates, material);
  if (!plate) {
    const last = state.plates.at(-1);
    const { length, width } = last ?? usual(state.unit);
    // A price that was typed before the list came is that of its first material.
    const cost = last?.material === "" && !namedMaterials().includes("") ? last.cost : "";
    state.plates.push((plate = { material, length, width, cost }));
  }
  return plate;
}

/** @param {string} material @param {Partial<Plate>} fields */
export function setPlate(material, fields) {
  Object.assign(plateFor(material), fields);
  commit("setting");
}

/**
 * Call it before a row's material is edited, and what it returns after each key. The row takes its
 * plate along to a name that no other row has. The names that it passes on the way keep theirs.
 * @param {Row} row
 */
function plateFollowing(row) {
  const before = [...state.plates];
  const own = findPlate(before, row.material);
  const wasNamed = Boolean(row.material.trim());
  const others = state.rows.filter((other) => other !== row && !isBlank(other));
  const taken = new Set(others.map(({ material }) => materialKey(material)));
  const isAnotherMaterial = !wasNamed && [...taken].some(Boolean);
  return () => {
    const there = findPlate(before, row.material);
    const follows =
      own &&
      own !== there &&
      !isAnotherMaterial &&
      !taken.has(materialKey(row.material)) &&
      (!there || !isTyped(there, state.unit) || (wasNamed && isTyped(own, state.unit)));
    const plates = follows
      ? [...before.filter((plate) => plate !== there), { ...own, material: row.material.trim() }]
      : before;
    state.plates.splice(0, Infinity, ...plates); // in place: the steps to undo share this list
  };
}
