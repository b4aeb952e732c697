// Turns the typed list into a job: as a Problem, or as an order of the inventory.

import {
  amendTie,
  draft,
  isAsStored,
  materialsMeant,
  namedMaterials,
  setDraft,
  tieTo,
} from "../draft/draft.js";
import { planOrders, startJob } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { convertedBands } from "../lib/banding.js";
import { h, messageOf } from "../lib/dom.js";
import { readNumber } from "../lib/figures.js";
import { Faults, ask } from "../lib/forms.js";
import { orderName } from "../lib/lists.js";
import { keepingOf, sawOf } from "../lib/saw_fields.js";
import { converted, readSize } from "../lib/units.js";
import { readMatches } from "./matches.js";

/** @import { Tie } from "../draft/draft.js" */

/**
 * The rows as order lines. With `materials`, each must be one of them.
 * @param {import("../draft/row.js").Row[]} rows
 * @param {Map<any, unknown> | null} materials
 */
export function readLines(rows, materials) {
  const errors = [];
  const meant = materialsMeant([...(materials?.keys() ?? [])]);
  const lines = rows.map((row, index) => {
    function refuse(column, cause) {
      errors.push({ field: `parts[${index}].${column}`, cause });
      return NaN;
    }
    function number(column, typed) {
      try {
        const value = column === "quantity" ? readNumber(typed) : readSize(typed, draft.unit);
        if (column === "quantity" && !Number.isInteger(value))
          return refuse(column, "Must be a whole number.");
        if (column === "quantity" && row.extra) return value;
        return value || refuse(column, "Must be greater than 0.");
      } catch (error) {
        return refuse(column, messageOf(error));
      }
    }
    /** @type {Api.TypedLine} */
    const line = {
      id: row.id ?? null,
      name: row.name.trim() || null,
      length: number("length", row.length),
      width: number("width", row.width),
      quantity: number("quantity", row.quantity.trim() || "1"),
      material: meant.get(row.material) || (materials && draft.material) || null,
      can_rotate: row.can_rotate ? row.can_rotate === "true" : null,
      banding: row.banding,
      sizes: row.sizes,
      fields: row.fields,
      extra: row.extra,
      value: row.value,
      oversize: row.oversize,
      premill: row.premill,
      stack: row.stack,
    };
    if (materials && !materials.has(line.material)) {
      refuse(
        "material",
        line.material ? "Not in the inventory. Create it, or type another." : "Choose a material.",
      );
    }
    return line;
  });
  if (errors.length) throw new Faults(errors);
  return lines;
}

/** The typed plates, as the stock of a Problem. */
export const readPlates = (values) =>
  namedMaterials().map((code, index, codes) => ({
    id: code || (codes.length > 1 ? "Plate for the other rows" : "Plate"), // the service's refusals quote it
    name: code || "Plate",
    material: code || null,
    length: values[`stock[${index}].length`],
    width: values[`stock[${index}].width`],
    cost: values[`stock[${index}].cost`],
  }));

/** A job stores nothing that could double, so a changed request just starts another. */
const evenIfChanged = (start) =>
  start().catch((error) => (error.code === "stored_before" ? start() : Promise.reject(error)));

/** @param {Api.TypedLine[]} lines */
export async function planOnTypedPlates(lines, values) {
  const { problem, measure } = await api.post("v1/problems/preview", {
    unit: draft.unit,
    parts: lines,
    matches: readMatches(),
    oversize: values.oversize ?? 0,
    premill: values.premill ?? 0,
    rotate: draft.rotate,
    stock: readPlates(values),
    saw: { ...sawOf(values), cut_cost: values["saw.cut_cost"] ?? undefined }, // left out: the default

    leftovers: keepingOf(values),
  });
  const timed = { ...problem, time_limit: Number(draft.time_limit) };
  const name = draft.name.trim() || null;
  return evenIfChanged(() => startJob({ name, problem: timed }, measure));
}

/** @param {Api.NewLine} line */
function inUnit(unit, line) {
  if (unit === draft.unit) return line;
  const convert = (size) => converted(size, draft.unit, unit);
  return {
    ...line,
    length: convert(line.length),
    width: convert(line.width),
    banding: convertedBands(line.banding, convert),
    oversize: line.oversize && convert(line.oversize),
    premill: line.premill && convert(line.premill),
  };
}

const pathOf = ({ id }) => api.at("v1/orders/{order_id}", id);
const gotNoReply = (error) => error instanceof api.ApiError && error.unanswered;

/** With a `tie`, it replaces that order. @param {Api.NewOrder} body @param {Tie | null} tie */
async function send(body, tie = null) {
  setDraft({ unanswered: structuredClone({ body, tie }) });
  try {
    const order = await (tie ? api.patch(pathOf(tie), body, tie.tag) : api.post("v1/orders", body));
    setDraft({ unanswered: null });
    // A job names only its order, so one whose reply was lost would pass for a job of these parts.
    api.forgetUnanswered("v1/jobs");
    return order;
  } catch (error) {
    if (!gotNoReply(error)) setDraft({ unanswered: null });
    throw error;
  }
}

/** Repeats the request that got no reply, to learn which order it made. Null if it is refused. */
const repeat = ({ body, tie }) =>
  send(body, tie).catch((error) =>
    gotNoReply(error) || error.code === "stored_before" ? Promise.reject(error) : null,
  );

/**
 * Asks whether the list replaces its order, unless that is what it was opened for.
 * @param {Tie} tie @param {Api.NewOrder} body
 */
async function storeTied(tie, body) {
  const stored = await api.get(pathOf(tie));
  const [create, replace] = [() => send(body), () => send(body, tie)];
  const mayChange = stored.state === "open" && api.tagOf(stored) === tie.tag;
  if (mayChange && isAsStored()) return stored;
  if (mayChange && tie.editing && body.name === tie.name) return replace();
  const since = stored.state === "open" ? "has changed since" : `is ${stored.state} now`;
  const store = await ask({
    title: "Is this a new order?",
    body: h(
      "p",
      `This list began as "${orderName(stored)}", which `,
      mayChange ? "a new order leaves as it is." : `${since}. The list cannot replace it.`,
    ),
    other: mayChange && { text: "Replace that order", submit: () => replace },
    confirm: "Store a new order",
    submit: () => create,
  });
  return store?.(); // after the dialog, so that a refusal is shown at its cell
}

/**
 * Resolves with the order's id, or with nothing if the planner backs out.
 * @param {Api.NewLine[]} lines @param {Api.Lookup<Api.Material>} materials
 */
export async function storeOrder(lines, materials) {
  /** @type {Api.NewOrder} */
  const body = {
    name: draft.name.trim() || null,
    customer: draft.customer.trim() || null,
    due: draft.due || null,
    parts: lines.map((line) => inUnit(materials.get(line.material).unit, line)),
    matches: readMatches(),
  };
  const lost = draft.unanswered;
  const earlier = lost && (await repeat(lost));
  if (earlier) tieTo(earlier);
  // The list has changed since it became that order, and is to replace it.
  if (earlier && JSON.stringify(lost.body) !== JSON.stringify(body))
    amendTie({ wording: "", editing: true });
  const order = await (draft.order ? storeTied(draft.order, body) : send(body));
  if (order) tieTo(order);
  return order?.id;
}

export async function planFromInventory(lines, materials) {
  const id = await storeOrder(lines, materials);
  if (!id) return;
  try {
    await evenIfChanged(() => planOrders([id]));
  } catch (error) {
    // To the planner the press has failed, so a mended list is the same order.
    amendTie({ editing: true });
    throw error;
  }
}
