// Revising a plan or planning its orders again, and saying why it has to be.

import { planOrders, startJob } from "../jobs/job.js";
import { notify } from "../lib/dom.js";
import { atMost, withFractions } from "../lib/figures.js";
import { alertBox, ask } from "../lib/forms.js";
import { getOrder, orderName } from "../lib/lists.js";
/** @import { Shop } from "./plan_data.js" */

const SHOWN = 8;
const REVISING = "Revising keeps the sheets that can still be cut, and plans the rest again.";

let seed = Date.now();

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

/** @param {Shop} shop */
export const planAgain = ({ orderIds }) => forOpenOrders(orderIds, planOrders);

/** @param {Shop} shop */
export const revise = ({ orderIds, plan }) =>
  forOpenOrders(orderIds, () => startJob({ revise: plan.id }));

/** @param {Shop} shop */
export const canPin = ({ plan }) =>
  plan.summary.sheets > 1 && (plan.state === "proposed" || plan.state === "released");

/** @param {Shop} shop */
export function planTheRest({ orderIds, plan }, keep_sheets) {
  // With the same seed, the search would mostly come back with the same sheets. It changes only
  // once a job has started, so that a press after a lost reply repeats the request.
  async function start() {
    await startJob({ revise: plan.id, keep_sheets, seed });
    seed = Date.now();
  }
  return orderIds.length ? forOpenOrders(orderIds, start) : start();
}

/** @param {Shop} shop @param {Api.SheetRun} sheetRun */
export const canReportMissing = ({ plan }, { code }) =>
  Boolean(code) && (plan.state === "proposed" || plan.state === "accepted");

/** @param {Shop} shop */
export function reportMissing({ plan }, code) {
  const accept = plan.state === "accepted";
  return ask({
    title: `Leftover ${code} is missing?`,
    body: [
      "It is written off. The other sheets stay as they are, and its parts are planned again.",
      accept &&
        "The new plan is accepted in place of this one. Sheet numbers can change and new leftovers get new codes, so print again.",
    ],
    confirm: "Plan without it",
    submit: () => startJob({ revise: plan.id, missing_leftovers: [code], accept }),
  });
}

/** @param {Api.Obstacle[]} conflicts */
function whyStale(conflicts, unit) {
  const causes = conflicts.map(({ cause }) => withFractions(cause, unit));
  return atMost(causes, SHOWN);
}

/** @param {Shop} shop */
export const staleBanner = ({ plan, unit }) =>
  plan.stale &&
  alertBox([`This plan is out of date. ${REVISING}`, ...whyStale(plan.conflicts, unit)]);

/** For a plan that went stale while it was on the screen. */
export function offerToRevise(shop, conflicts) {
  return ask({
    title: "This plan is out of date",
    body: [...whyStale(conflicts, shop.unit), REVISING],
    confirm: "Revise",
    submit: () => revise(shop),
  });
}
