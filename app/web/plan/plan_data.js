// All that the views of one plan need, read from the API and joined up.

import * as api from "../lib/api.js";
import { finishedSize } from "../lib/banding.js";
import { grouped, joined, keyed } from "../lib/figures.js";
import { sizes } from "./printed.js";

/** @typedef {Awaited<ReturnType<typeof loadPlan>>} Shop */
/** @typedef {NonNullable<ReturnType<Shop["parts"]["get"]>>} Part */
/** @typedef {Api.PlacedPart & {turn?: number}} Placed With its turn to come off the sheet. */

const ORDER_TONES = 6;

/** @param {string} id */
export async function loadPlan(id) {
  const [plan, problem, measure, worksheet] = await Promise.all([
    api.get(api.at("v1/plans/{plan_id}", id)),
    api.get(api.at("v1/plans/{plan_id}/problem", id)),
    api.get(api.at("v1/plans/{plan_id}/measure", id)),
    api.get(api.at("v1/plans/{plan_id}/worksheet", id)),
  ]);
  const orders = worksheet.orders.map((order, index) => ({
    ...order,
    tone: order.mark && `order-${index % ORDER_TONES}`,
  }));
  const byId = new Map(orders.map((order) => [order.id, order]));
  const traced = new Map(worksheet.parts.map((part) => [part.part_id, part]));

  const sequence =
    problem.parts.some((part) => part.stack) &&
    (await api.get(api.at("v1/plans/{plan_id}/sequence", id)));
  const asCut = new Map(worksheet.as_cut?.parts.map((part) => [part.part_id, part]));
  const parts = problem.parts.map((part, index) => {
    const finished = sizes(finishedSize(part), problem.unit);
    return {
      ...part,
      name: part.name ?? part.id,
      number: index + 1,
      stack: traced.get(part.id)?.stack ?? part.stack, // as its order calls it
      order: byId.get(traced.get(part.id)?.order_id ?? ""),
      asCut: asCut.get(part.id),
      finished: finished !== sizes(part, problem.unit) && finished,
      placed: 0,
      patterns: new Set(),
    };
  });
  const stock = keyed(problem.stock, (sheet) => sheet.id);
  const shop = {
    plan,
    problem,
    measure,
    worksheet,
    orders,
    orderIds: [...byId.keys()],
    summary: worksheet.as_cut?.summary ?? plan.summary,
    uncut: new Set(worksheet.completion?.uncut_sheets),
    discarded: new Set(worksheet.completion?.discarded_leftovers),
    unit: problem.unit,
    hasStacks: Boolean(sequence),
    isRoll: problem.variant === "strip_packing",
    parts: keyed(parts, (part) => part.id),
    matches: keyed(problem.matches ?? [], (match) => match.id),
    /** @param {Api.Pattern} pattern */
    sawFor: ({ stock_id }) =>
      problem.materials?.[stock.get(stock_id).material ?? ""]?.saw ?? problem.saw,
    stock,
    newLeftovers: grouped(worksheet.new_leftovers, (piece) => piece.sheet),
  };
  plan.patterns.forEach((pattern, index) => {
    if (sequence)
      sequence.patterns[index].forEach((at, turn) =>
        Object.assign(pattern.parts[at], { turn: turn + 1 }),
      );
    for (const { part_id } of pattern.parts) {
      shop.parts.get(part_id).placed += pattern.count;
      shop.parts.get(part_id).patterns.add(index);
    }
  });
  return shop;
}

/** The codes of a sheet's new leftovers, by their place in its pattern. @param {Shop} shop */
export function leftoverCodes({ newLeftovers, uncut }, sheet) {
  const codes = [];
  if (!uncut.has(sheet))
    for (const { position, code } of newLeftovers.get(sheet) ?? [])
      if (position != null) codes[position] = code;
  return codes;
}

/** What to fetch for a pattern, and from where. @param {Shop} shop @param {number} index */
export function stockFacts({ plan, worksheet, stock, unit }, index) {
  const pattern = plan.patterns[index];
  const { name, id, material } = stock.get(pattern.stock_id);
  return joined([
    ...new Set([name ?? id, material]),
    sizes(pattern, unit),
    worksheet.sheets[index].location,
  ]);
}
