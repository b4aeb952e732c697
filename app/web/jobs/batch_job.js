// A job with batches: its progress, and then its batches and what they save.

import * as api from "../lib/api.js";
import { badge, button, figure, go, h, heading, refresh, table } from "../lib/dom.js";
import { area, counted, day, decimal, sum } from "../lib/figures.js";
import { alertBox } from "../lib/forms.js";
import { orderName, planBadge } from "../lib/lists.js";
import { getJob, noPlan, stopJob } from "./job.js";

const POLL_MS = 500;
const ORDERS_NAMED = 4;

const batchesCounted = (count) => `${decimal(count, 0)} ${count === 1 ? "batch" : "batches"}`;

/** @param {Api.Job} batchJob */
function standing({ status, cancel_requested, batches }) {
  if (cancel_requested) return "Stopping. The batches that are left get a quick plan.";
  if (status === "queued") return "Waiting for the solver. Its first start takes longer.";
  if (!batches?.count) return "Dividing the orders.";
  return `Planning batch ${batches.planned + 1} of ${batches.count}.`;
}

/** @param {Api.Job} first @param {AbortSignal} signal */
function underWay(first, signal) {
  const { id } = first;
  const status = h("p", { role: "status" });
  const bar = h("progress", { "aria-label": "Batches planned" });
  bar.style.width = "100%";

  /** @param {Api.Job | null} job */
  async function follow(job) {
    while (job && !job.finished_at) {
      if (job.batches?.count) bar.value = job.batches.planned / job.batches.count;
      if (status.textContent !== standing(job)) status.textContent = standing(job);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      // The job outlives a restart of the service, so keep asking.
      job = await getJob(id).catch((error) => (error.status === 404 ? null : job));
      if (signal.aborted) return;
    }
    refresh();
  }

  follow(first);
  const stop = button("Stop and keep the best plans", () => stopJob(id), "primary");
  return [
    heading("Planning in batches", "You can leave this page; the job goes on.", stop),
    h("div.card.stack", status, bar),
  ];
}

/** @param {Api.OrderHead[]} orders */
function dates(orders) {
  const days = [...new Set(orders.flatMap(({ due }) => due ?? []))].sort();
  return days.length > 1 ? `${day(days[0])} to ${day(days[days.length - 1])}` : days.map(day);
}

/** @param {Api.OrderHead[]} orders */
function names(orders) {
  const all = orders.map(orderName).join(", ");
  if (orders.length <= ORDERS_NAMED) return all;
  return h("details", h("summary", counted(orders.length, "order")), all);
}

/** @param {Api.Batch[]} batches */
async function accept(batches) {
  try {
    for (const { id } of batches) await api.post(api.at("v1/plans/{plan_id}/accept", id));
  } finally {
    refresh();
  }
}

/** @param {Api.Job} job @param {Api.Batch[]} batches */
function warnings({ status, batches: batching }, batches) {
  const [count, planned] = [batching?.count ?? 0, batching?.planned ?? 0];
  const short = batches.filter((batch) => batch.status === "partial").length;
  return [
    status === "cancelled" && "The job was stopped early, so more time may save sheets.",
    batches.some(({ stale }) => stale) && "A stale batch is out of date. Its plan says why.",
    planned < count && `Only ${planned} of ${count} were planned. The other orders have no plan.`,
    short > 0 && `Parts stay uncut in ${batchesCounted(short)}, marked partial. The plans say why.`,
  ].filter((line) => line !== false);
}

/** @param {Api.Job} job @param {Api.BatchList} batchList */
function outcome(job, { items, unit }) {
  /** @param {"parts" | "sheets" | "part_area" | "sheet_area"} name */
  const total = (name) => sum(items, ({ summary }) => summary[name]);
  const orders = sum(items, (batch) => batch.orders.length);
  const proposed = items.filter(
    ({ state, stale, summary }) => state === "proposed" && !stale && summary.sheets > 0,
  );
  const rows = items.map((batch, index) => [
    h("a", { href: `#/plans/${batch.id}` }, `Batch ${index + 1}`),
    names(batch.orders),
    dates(batch.orders),
    [planBadge(batch), " ", batch.status === "partial" && badge("partial")],
    decimal(batch.summary.parts, 0),
    unit && area(batch.summary.part_area, unit),
    decimal(batch.summary.sheets, 0),
    `${decimal(batch.summary.yield_percent, 1)}%`,
    proposed.includes(batch) &&
      button("Accept", () => accept([batch]), "small", `Accept batch ${index + 1}`),
  ]);
  const used = (100 * total("part_area")) / (total("sheet_area") || 1);
  const share = job.batches?.estimated_saving;
  const saving = share == null ? "–" : `${decimal(100 * share, 1)}%`;
  const columns = ["Plan", "Orders", "Due", "State", "#Parts", "#Area", "#Sheets", "#Yield", ""];
  return [
    heading(
      "Batches",
      "Earliest due first. They share no stock, so you can accept them in any order.",
      proposed.length > 0 && button("Accept all", () => accept(proposed), "primary"),
    ),
    alertBox(warnings(job, items)),
    h(
      "div.figures",
      figure("Batches", decimal(items.length, 0), `of ${counted(orders, "order")}`),
      figure("Sheets", decimal(total("sheets"), 0), `for ${counted(total("parts"), "part")}`),
      figure("Yield", `${decimal(used, 1)}%`, "of all sheets"),
      figure("Estimated saving", saving, "against filling batches in turn", "best"),
    ),
    h(
      "div.stack",
      h("div.card.flush", table(columns, rows)),
      h(
        "p.muted",
        "The saving is in the cost of plates, against filling one batch after another by due date ",
        "and then by arrival, within the same limits. Those other batches were not planned: both ",
        "sides are estimated from the parts' area, without the rack.",
      ),
    ),
  ];
}

/** @param {Api.Visit} visit */
export async function batchJobView({ id, signal }) {
  const job = await getJob(id);
  if (!job.batches) return location.replace(`#/jobs/${id}`);
  if (!job.finished_at) return underWay(job, signal);
  if (job.plan_ids.length)
    return outcome(job, await api.get(api.at("v1/jobs/{job_id}/batches", id)));
  return noPlan(
    job,
    button("Back to the orders", () => go("/batches")),
  );
}
