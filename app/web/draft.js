// The cut list being entered, as typed. It outlives a reload of the tab.

import * as api from "./api.js";
import { h } from "./dom.js";
import { size } from "./figures.js";
import { ask } from "./forms.js";
import { usual } from "./materials.js";

const STORED = "offcut.draft";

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

export const isBlank = (row) => !`${row.name}${row.length}${row.width}${row.quantity}`.trim();

function sawFor(unit) {
  const { kerf, trim, min_length, min_width } = usual(unit);
  return { kerf: size(kerf, unit), trim: size(trim, unit), stages: 3, min_length, min_width };
}

export const draft = {
  name: "",
  unit: "mm",
  rows: [],
  order: null, // {id, tag}, once the list is stored as an order
  source: null, // "inventory" or "size"; null until the planner chooses
  material: "", // for rows that name none
  plates: [], // typed sizes: {material, length, width, cost}
  saw: sawFor("mm"),
  rotate: false,
  use_leftovers: true,
  time_limit: 10,
  ...JSON.parse(sessionStorage.getItem(STORED)),
};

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

export const clearDraft = () => Object.assign(draft, { name: "", rows: [], order: null });

export const mayReplaceDraft = async () =>
  !hasRows() ||
  ask({
    title: "Put the cut list away?",
    body: h(
      "p",
      {},
      draft.order
        ? "It stays under Orders as it was last planned."
        : "It is not stored as an order, so its rows are lost.",
    ),
    confirm: "Put it away",
    submit: () => true,
  });

export function setUnit(unit) {
  if (unit !== draft.unit) Object.assign(draft, { unit, plates: [], saw: sawFor(unit) });
}

/** The typed plate for a material; "" stands for rows that name none. */
export function plateFor(material) {
  let plate = draft.plates.find((typed) => typed.material === material);
  if (!plate) {
    const { length, width } = draft.plates.at(-1) ?? usual(draft.unit);
    draft.plates.push((plate = { material, length, width, cost: "" }));
  }
  return plate;
}

/** A line of an order, a preview or a Problem, as a row. */
export const rowOf = (line, unit) => ({
  id: line.id,
  name: line.name ?? line.id ?? "",
  length: size(line.length, unit),
  width: size(line.width, unit),
  quantity: String(line.quantity),
  material: line.material ?? "",
  can_rotate: String(line.can_rotate ?? ""),
  banding: line.banding ?? null,
  sizes: line.banding ? (line.sizes ?? "cut") : "finished",
});

export function editOrder(order, unit) {
  setUnit(unit);
  Object.assign(draft, {
    name: order.name ?? "",
    rows: order.parts.map((line) => rowOf(line, unit)),
    order: { id: order.id, tag: api.tagOf(order) },
    source: "inventory",
  });
}

export async function loadExample() {
  const { unit, parts, stock, saw } = await api.get("web/example.json");
  setUnit(unit);
  Object.assign(draft, {
    name: "Example kitchen",
    rows: parts.map((part) => rowOf(part, unit)),
    order: null,
    source: "size",
    plates: stock.map(({ material, length, width, cost }) => ({ material, length, width, cost })),
    saw: { ...sawFor(unit), ...saw },
  });
}
