// A running job: the best plan and the bound, closing in on each other.

import { draft } from "../draft/draft.js";
import * as api from "../lib/api.js";
import { button, empty, figure, fill, go, h, heading, svg } from "../lib/dom.js";
import { amount, decimal, percent } from "../lib/figures.js";
import { getOrder } from "../lib/lists.js";
import { inFractions, plainly } from "../lib/wording.js";

export const TIME_LIMITS = [
  [2, "2 seconds"],
  [10, "10 seconds"],
  [30, "30 seconds"],
  [120, "2 minutes"],
  [600, "10 minutes"],
];
const POLL_MS = 250;
const [WIDTH, HEIGHT, MARGIN] = [900, 260, 20];
const sent = new Map(); // by job id: what only the sender knows until there is a plan

export const stopJob = (id) => api.post(api.at("v1/jobs/{job_id}/cancel", id));
export const getJob = (id) => api.get(api.at("v1/jobs/{job_id}", id));

/** @param {Api.Order} order */
export const unitOf = async (order) =>
  (await api.get(api.at("v1/materials/{code}", order.parts[0].material))).unit;

/** @param {Api.JobRequest} request @param {Api.Measure} [measure] */
export async function startJob(request, measure) {
  const job = await api.post("v1/jobs", request).catch(async (error) => {
    const [id] = error.errors?.length ? (request.orders ?? []) : [];
    throw inFractions(error, id ? await unitOf(await getOrder(id)) : undefined);
  });
  sent.set(job.id, { ...(request.problem ?? request), measure });
  go(`/jobs/${job.id}`);
}

/** @param {Api.Progress[]} history */
function chart(history, seconds, write) {
  const values = history.flatMap(({ objective, bound }) => [objective || [], bound || []].flat());
  const [low, high] = [Math.min(...values), Math.max(...values)];
  const x = (time) => MARGIN + (time / seconds) * (WIDTH - 2 * MARGIN);
  const y = (value) =>
    HEIGHT - MARGIN - (high > low ? (value - low) / (high - low) : 0.5) * (HEIGHT - 2 * MARGIN);
  const steps = (key) =>
    history
      .filter((point) => point[key])
      .flatMap((point, index, points) =>
        [points[index - 1] ?? point, point].map((level) => [x(point.elapsed), y(level[key])]),
      );
  const [plan, bound] = [steps("objective"), steps("bound")];
  const line = (points, kind) =>
    points.length > 0 &&
    svg(
      "g",
      { class: kind },
      svg("polyline", { points: points.join(" ") }),
      svg("circle", { cx: points.at(-1)[0], cy: points.at(-1)[1], r: 5 }),
    );
  return svg(
    "svg",
    { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": "Plan and bound over time" },
    plan.length > 0 &&
      svg("polygon", { class: "between", points: [...plan, ...[...bound].reverse()].join(" ") }),
    line(bound, "bound"),
    line(plan, "best"),
    values.length > 0 && svg("text", { x: 6, y: y(high) - 8 }, write(high)),
    high > low && svg("text", { x: 6, y: y(low) + 15 }, write(low)),
    svg(
      "text",
      { x: WIDTH - 2 * MARGIN, y: HEIGHT - 5, "text-anchor": "end" },
      `${decimal(seconds, 0)} s`,
    ),
  );
}

/** @param {Api.Job} job @param {HTMLElement} back */
export const noPlan = ({ error }, back) =>
  empty(
    error ? "Planning failed" : "Stopped before there was a plan",
    plainly(error?.detail ?? "Nothing was reserved."),
    back,
  );

/** @param {Api.Visit} visit */
export async function jobView({ id, signal }) {
  const { time_limit: limit, unit, measure } = sent.get(id) ?? {};
  /** @param {number} value */
  const write = (value) => (measure ? amount(value, measure, unit) : decimal(value, 2));
  const history = [];
  const [figures, drawing] = [h("div.figures"), h("div.chart")];
  const status = h("p.muted", { role: "status" });
  const stop = button("Stop and keep the best plan", () => stopJob(id), "primary");
  const view = h(
    "div.job",
    heading("Planning", "It ends by itself once the plan is proved optimal.", stop),
    figures,
    h("div.card", drawing, status),
  );

  /** @param {Api.Job} job */
  function show(job) {
    const { objective, bound, elapsed } = job.progress ?? { elapsed: 0 };
    if (job.progress) history.push(job.progress);
    const gap = objective && bound && Math.abs(objective - bound) / Math.max(objective, bound);
    fill(
      figures,
      figure("Best plan", objective == null ? "–" : write(objective), "found so far", "best"),
      figure("Bound", bound ? write(bound) : "–", "no plan is better", "bound"),
      figure("Gap", objective && bound ? percent(gap ?? 0) : "–", "the most left to gain"),
      figure("Time", `${decimal(elapsed, 1)} s`, limit && `of ${limit} s`),
    );
    fill(drawing, chart(history, Math.max(limit ?? 1, elapsed), write));
    let text = gap === 0 ? "No plan is better. Looking for better leftovers." : "Searching.";
    if (job.status === "queued") text = "Waiting for the solver. Its first start takes longer.";
    if (job.cancel_requested) text = "Stopping.";
    if (status.textContent !== text) status.textContent = text;
  }

  /** @param {Api.Job} job */
  function end(job) {
    if (job.plan_id) return location.replace(`#/plans/${job.plan_id}`);
    const back = button("Back to the cut list", () => go("/"));
    fill(view, noPlan(job, back));
  }

  /** @param {Api.Job} job */
  async function follow(job) {
    while (job.status === "queued" || job.status === "running") {
      if (job.progress !== history.at(-1)) show(job);
      await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      // The job outlives a restart of the service, so keep asking.
      job = await getJob(id).catch((error) => {
        if (error.status > 0 && error.status < 500 && error.status !== 429)
          return { ...job, status: "failed", error: { code: error.code, detail: error.message } };
        status.textContent = error.message;
        return job;
      });
      if (signal.aborted) return;
    }
    end(job);
  }

  const job = await getJob(id);
  if (job.batches) return location.replace(`#/batches/${id}`);
  if (!signal.aborted) follow(job);
  return view;
}

export const planOrders = (orders) =>
  startJob({ orders, time_limit: Number(draft.time_limit), use_leftovers: draft.use_leftovers });
