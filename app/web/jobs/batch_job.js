// A job with batches: its progress, and then its batches and what they save.

import * as api from "../lib/api.js";
import { badge, button, empty, figure, go, h, heading, refresh, table } from "../lib/dom.js";
import { area, counted, day, decimal, sum } from "../lib/figures.js";
import { alertBox } from "../lib/forms.js";
import { orderName, planBadge } from "../lib/lists.js";
import { plainly } from "../lib/wording.js";

const POLL_MS = 500;
const ORDERS_NAMED = 4;

const batchesCounted = (count) => `${decimal(count, 0)} ${count === 1 ? "batch" : "batches"}`;

function standing({ status, cancel_requested, batches: { count, planned } }) {
  if (cancel_requested) return "Stopping. The batches that are left get a quick plan.";
  if (status === "queued") return "Waiting for the solver. Its first start takes longer.";
  return count ? `Planning batch ${planned + 1} of ${count}.` : "Dividing the orders.";
}

function underWay(path, first, signal) {
  const status = h("p", { role: "status" });
  const bar = h("progress", { "aria-label": "Batches planned" });
  bar.style.width = "100%";

  async function follow(job) {
    while (!job.finished_at) {
      const { count, planned } = job.batches;
      if (count) bar.value = planned / count;
      if (status.textContent !== standing(job)) status.textContent = standing(job);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      // The job outlives a restart of the service, so keep asking.
      job = await api.get(path).catch((error) => (error.status === 404 ? null : job));
      if (signal.aborted) return;
      if (!job) break;
    }
    refresh();
  }

  follow(first);
  const stop = button("Stop and keep the best plans", () => api.post(`${path}/cancel`), "primary");
  return [
    heading("Planning in batches", "You can leave this page; the job goes on.", stop),
    h("div.card.stack", {}, status, bar),
  ];
}

function dates(orders) {
  const days = [...new Set(orders.map(({ due }) => due).filter(Boolean))].sort();
  return days.length > 1 ? `${day(days[0])} to ${day(days.at(-1))}` : days.map(day);
}

function names(orders) {
  const all = orders.map(orderName).join(", ");
  if (orders.length <= ORDERS_NAMED) return all;
  return h("details", {}, h("summary", {}, counted(orders.length, "order")), all);
}

async function accept(batches) {
  try {
    for (const { id } of batches) await api.post(api.at`v1/plans/${id}/accept`);
  } finally {
    refresh();
  }
}

function warnings({ status, batches: { count, planned } }, batches) {
  const short = batches.filter((batch) => batch.status === "partial").length;
  return [
    status === "cancelled" && "The job was stopped early, so more time may save sheets.",
    batches.some(({ stale }) => stale) && "A stale batch is out of date. Its plan says why.",
    planned < count && `Only ${planned} of ${count} were planned. The other orders have no plan.`,
    short > 0 && `Parts stay uncut in ${batchesCounted(short)}, marked partial. The plans say why.`,
  ].filter((line) => line !== false);
}

function outcome(job, { items, unit }) {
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
    area(batch.summary.part_area, unit),
    decimal(batch.summary.sheets, 0),
    `${decimal(batch.summary.yield_percent, 1)}%`,
    proposed.includes(batch) &&
      button("Accept", () => accept([batch]), "small", `Accept batch ${index + 1}`),
  ]);
  const used = (100 * total("part_area")) / (total("sheet_area") || 1);
  const saving = `${decimal(100 * job.batches.estimated_saving, 1)}%`;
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
      {},
      figure("Batches", decimal(items.length, 0), `of ${counted(orders, "order")}`),
      figure("Sheets", decimal(total("sheets"), 0), `for ${counted(total("parts"), "part")}`),
      figure("Yield", `${decimal(used, 1)}%`, "of all sheets"),
      figure("Estimated saving", saving, "against filling batches in turn", "best"),
    ),
    h(
      "div.stack",
      {},
      h("div.card.flush", {}, table(columns, rows)),
      h(
        "p.muted",
        {},
        "The saving is in the cost of plates, against filling one batch after another by due date ",
        "and then by arrival, within the same limits. Those other batches were not planned: both ",
        "sides are estimated from the parts' area, without the rack.",
      ),
    ),
  ];
}

export async function batchJobView({ id, signal }) {
  const path = api.at`v1/jobs/${id}`;
  const job = await api.get(path);
  if (!job.batches) return location.replace(`#/jobs/${id}`);
  if (!job.finished_at) return underWay(path, job, signal);
  if (job.plan_ids.length) return outcome(job, await api.get(`${path}/batches`));
  return empty(
    job.error ? "Planning failed" : "Stopped before there was a plan",
    plainly(job.error?.detail ?? "Nothing was reserved."),
    button("Back to the orders", () => go("/batches")),
  );
}
