// Asking a person whether sizes are meant, where the service doubts them.

import * as api from "./api.js";
import { h } from "./dom.js";
import { ask } from "./forms.js";

/** @import { Unit } from "./terms.js" */

/** @typedef {"parts" | "plates" | "leftovers"} Kind */
/** @typedef {{name?: string | null, material?: string | null, length: number, width: number, quantity?: number | null}} Item */
/** @typedef {{item: number | null, cause: string, unit: Unit | null}} Doubt */

const MOST_SHOWN = 8; // doubts; more would push the buttons out of the dialog
const UNIT_NAMES = { mm: "millimetres", cm: "centimetres", m: "metres", in: "inches" };
const CONFIRMED = "offcut.confirmed";

/** @type {(kind: Kind, unit: Unit, items: Item[]) => Promise<Doubt[]>} */
export async function doubtsOf(kind, unit, items) {
  const sized = items.map(({ name, material, length, width, quantity }) => ({
    name,
    material,
    length,
    width,
    quantity,
  }));
  try {
    return (await api.post("v1/plausibility", { kind, unit, items: sized })).doubts;
  } catch (error) {
    // What is outright wrong is refused at its field, by the request that follows.
    if (error instanceof api.ApiError && [413, 422].includes(error.status)) return [];
    throw error;
  }
}

/**
 * True if there is no doubt, or the person says that the sizes are right.
 * @param {Kind} kind
 * @param {Unit} unit
 * @param {Item[]} items
 * @param {(meant: Unit, indexes: number[] | null) => unknown} [reread] Offers the unit that makes
 *   sense: it takes these items, or with null all, as typed in that one. The answer is then false.
 */
export async function confirmSizes(kind, unit, items, reread) {
  const confirmed = JSON.parse(sessionStorage.getItem(CONFIRMED) ?? "[]");
  const keyOf = ({ item, cause }) =>
    JSON.stringify([kind, unit, cause, items[item]?.length, items[item]?.width]);
  const all = await doubtsOf(kind, unit, items);
  const doubts = all.filter((doubt) => !confirmed.includes(keyOf(doubt)));
  if (!doubts.length) return true;
  const meant = doubts.find((doubt) => doubt.unit)?.unit;
  const indexes = doubts.filter((doubt) => doubt.unit === meant).map(({ item }) => item);
  const answer = await ask({
    title: "Are these sizes right?",
    body: [
      doubts.slice(0, MOST_SHOWN).map(({ cause }) => h("p", {}, cause)),
      doubts.length > MOST_SHOWN && h("p", {}, `And ${doubts.length - MOST_SHOWN} more.`),
    ],
    dismiss: "Go back",
    other:
      meant && reread ? { text: `They are in ${UNIT_NAMES[meant]}`, submit: () => meant } : false,
    confirm: "They are right as typed",
  });
  if (answer === true)
    sessionStorage.setItem(CONFIRMED, JSON.stringify([...confirmed, ...doubts.map(keyOf)]));
  else if (answer) await reread?.(answer, indexes.includes(null) ? null : indexes.map(Number));
  return answer === true;
}
