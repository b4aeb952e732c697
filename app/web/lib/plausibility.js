// Asking a person whether sizes are meant, where the service doubts them.

import * as api from "./api.js";
import { atMost } from "./figures.js";
import { ask } from "./forms.js";
import { UNIT_NAMES } from "./units.js";

/** @typedef {Api.SizedList["kind"]} Kind */

const MOST_SHOWN = 8; // doubts; more would push the buttons out of the dialog

const CONFIRMED = "offcut.confirmed";

/** @type {(kind: Kind, unit: Api.Unit, items: Api.SizedItem[]) => Promise<Api.Doubt[]>} */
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
 * @param {Api.Unit} unit
 * @param {Api.SizedItem[]} items
 * @param {(meant: Api.Unit, indexes: number[] | null) => unknown} [reread] Offers the unit that makes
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
  const causes = doubts.map(({ cause }) => cause);
  const answer = await ask({
    title: "Are these sizes right?",
    body: atMost(causes, MOST_SHOWN),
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
