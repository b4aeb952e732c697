// Filling the cut list from an order or from the example.

import * as api from "../lib/api.js";
import { ask } from "../lib/forms.js";
import { terms } from "../lib/terms.js";
import { draft, hasRows, isAsStored, replaceDraft, tieTo } from "./draft.js";
import { rowOf } from "./row.js";
import { usualSaw } from "./typed_stock.js";

export const mayReplaceDraft = async () =>
  !hasRows() ||
  isAsStored() ||
  ask({
    title: "Put the cut list away?",
    body: draft.order
      ? "It stays under Orders as it was last stored. Your changes since then are lost."
      : "It is not stored as an order, so its rows are lost. A list that you planned can be copied back from its plan, under Plans.",
    confirm: "Put it away",
    submit: () => true,
  });

/** @param {string} name */
export function copyName(name) {
  const mark = " (copy)";
  return name && [...name].slice(0, terms.longest_name - mark.length).join("") + mark;
}

/** @param {Api.Order} order @param {Api.Unit} unit @param {{name: string, due?: string}} head */
const loadOrder = ({ customer, parts, matches }, unit, head) =>
  replaceDraft({
    ...head,
    unit,
    customer: customer ?? "",
    rows: parts.map((line) => rowOf(line, unit)),
    matches: matches.map(({ id, layout, quantity }) => ({ id, layout, quantity })),
    source: "inventory",
  });

/** @param {Api.Order} order */
export function editOrder(order, unit) {
  loadOrder(order, unit, { name: order.name ?? "", due: order.due ?? "" });
  tieTo(order, true);
}

/** @param {Api.Order} order */
export const copyOrder = (order, unit) =>
  loadOrder(order, unit, { name: copyName(order.name ?? "") });

export async function loadExample() {
  const { unit, parts, stock, saw } = await api.get("web/example.json");
  replaceDraft({
    unit,
    name: "Example kitchen",
    rows: parts.map((part) => rowOf(part, unit)),
    source: "size",
    plates: stock.map(({ material, length, width, cost }) => ({ material, length, width, cost })),
    saw: { ...usualSaw(unit), ...saw },
  });
}
