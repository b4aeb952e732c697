// Revising a plan or planning its orders again, and saying why it has to be.

import * as api from "./api.js";
import { h, notify } from "./dom.js";
import { sizes } from "./figures.js";
import { alertBox, ask } from "./forms.js";
import { startJob } from "./job.js";
import { orderName, planOrders } from "./lists.js";

const SHOWN = 8;
const REVISING = "Revising keeps the sheets that can still be cut, and plans the rest again.";

const getOrder = (id) => api.get(api.at`v1/orders/${id}`);
const withoutPlanId = (text) => text.replace(/\bplan_\w+/, "another plan");

/** Starts a job without the orders that were cancelled, or taken by another plan, meanwhile. */
async function forOpenOrders(orderIds, start) {
  const orders = await Promise.all(orderIds.map(getOrder));
  const open = orders.filter(({ state }) => state === "open");
  if (!open.length)
    throw new Error("None of this plan's orders is open, so there is nothing to plan.");
  await start(open.map(({ id }) => id));
  const closed = orders.filter((order) => !open.includes(order));
  if (closed.length) notify(`Left out, as no longer open: ${closed.map(orderName).join(", ")}.`);
}

export const planAgain = ({ orderIds }) => forOpenOrders(orderIds, planOrders);

export const revise = ({ orderIds, plan }) =>
  forOpenOrders(orderIds, () => startJob({ revise: plan.id }));

/** The API names things by their ids, which a planner never sees. */
async function inShopWords({ kind, id, cause }, { stock, unit }) {
  if (kind === "leftover") return withoutPlanId(cause.replace(` (${id})`, ""));
  if (kind === "plate")
    return cause.replace(id, () => `${stock.get(id).material} ${sizes(stock.get(id), unit)}`);
  if (kind !== "order") return cause;
  const order = await getOrder(id);
  const reference = order.name && order.reference ? ` (${order.reference})` : "";
  const trouble = withoutPlanId(cause.split(id).at(-1).replace(/^\)/, ""));
  return `Order "${orderName(order)}"${reference}${trouble}`;
}

async function whyStale(shop, conflicts) {
  const lines = await Promise.all(
    conflicts.slice(0, SHOWN).map((conflict) => inShopWords(conflict, shop)),
  );
  if (conflicts.length > SHOWN) lines.push(`And ${conflicts.length - SHOWN} more.`);
  return lines;
}

export async function staleBanner(shop) {
  const lines = await whyStale(shop, shop.plan.conflicts);
  return shop.plan.stale && alertBox([`This plan is out of date. ${REVISING}`, ...lines]);
}

/** For a plan that went stale while it was on the screen. */
export async function offerToRevise(shop, conflicts) {
  return ask({
    title: "This plan is out of date",
    body: [...(await whyStale(shop, conflicts)), REVISING].map((line) => h("p", {}, line)),
    confirm: "Revise",
    submit: () => revise(shop),
  });
}
