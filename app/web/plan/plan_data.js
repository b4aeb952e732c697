// All that the views of one plan need, read from the API and joined up.

import * as api from "../lib/api.js";
import { finishedSize } from "../lib/banding.js";
import { grouped } from "../lib/figures.js";
import { sizes } from "./printed.js";

const ORDER_TONES = 6;

/** @param {string} id */
export async function loadPlan(id) {
  const path = api.at`v1/plans/${id}`;
  const [plan, problem, measure, worksheet] = await Promise.all(
    ["", "/problem", "/measure", "/worksheet"].map((end) => api.get(path + end)),
  );
  const orders = worksheet.orders.map((order, index) => ({
    ...order,
    tone: order.mark && `order-${index % ORDER_TONES}`,
  }));
  const byId = new Map(orders.map((order) => [order.id, order]));
  const orderOf = new Map(worksheet.parts.map((part) => [part.part_id, byId.get(part.order_id)]));
  const stacks = new Map(worksheet.parts.map((part) => [part.part_id, part.stack]));
  const sequence = problem.parts.some((part) => part.stack) && (await api.get(`${path}/sequence`));
  const asCut = new Map(worksheet.as_cut?.parts.map((part) => [part.part_id, part]));
  const parts = problem.parts.map((part, index) => {
    const finished = sizes(finishedSize(part), problem.unit);
    return [
      part.id,
      {
        ...part,
        name: part.name ?? part.id,
        number: index + 1,
        stack: stacks.get(part.id) ?? part.stack, // as its order calls it
        order: orderOf.get(part.id),
        asCut: asCut.get(part.id),
        finished: finished !== sizes(part, problem.unit) && finished,
        placed: 0,
        patterns: new Set(),
      },
    ];
  });
  const shop = {
    path,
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
    parts: new Map(parts),
    matches: new Map(problem.matches?.map((match) => [match.id, match])),
    sawFor: (material) => problem.materials?.[material]?.saw ?? problem.saw,
    stock: new Map(problem.stock.map((sheet) => [sheet.id, sheet])),
    newLeftovers: grouped(worksheet.new_leftovers, (piece) => piece.sheet),
  };
  plan.patterns.forEach((pattern, index) => {
    if (sequence)
      sequence.patterns[index].forEach((at, turn) => (pattern.parts[at].turn = turn + 1));
    for (const { part_id } of pattern.parts) {
      shop.parts.get(part_id).placed += pattern.count;
      shop.parts.get(part_id).patterns.add(index);
    }
  });
  return shop;
}

/** The codes of a sheet's new leftovers, by their place in its pattern. */
export function leftoverCodes({ newLeftovers, uncut }, sheet) {
  const codes = [];
  if (!uncut.has(sheet))
    for (const piece of newLeftovers.get(sheet) ?? []) codes[piece.position] = piece.code;
  return codes;
}

/** What to fetch for a pattern, and from where. */
export function stockFacts({ plan, worksheet, stock, unit }, index) {
  const pattern = plan.patterns[index];
  const { name, id, material } = stock.get(pattern.stock_id);
  return [
    ...new Set([name ?? id, material]),
    sizes(pattern, unit),
    worksheet.sheets[index].location,
  ]
    .filter(Boolean)
    .join(" · ");
}
