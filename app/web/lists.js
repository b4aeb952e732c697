// The list of plans, and what it shares with that of orders.

import * as api from "./api.js";
import { badge, button, empty, go, h, heading, table } from "./dom.js";
import { draft } from "./draft.js";
import { counted, decimal, percent, when } from "./figures.js";
import { selectField } from "./forms.js";
import { startJob } from "./job.js";
import { terms } from "./terms.js";

export const orderName = (order) =>
  order.name ?? order.reference ?? `Order of ${when(order.created_at)}`;

export const planBadge = ({ state, stale }) => badge(stale ? "stale" : state);

export const stateFilter = (name, states, query) =>
  selectField("Show", "state", [["", "all"], ...states], query.get("state"), {
    onchange({ target }) {
      const filters = new URLSearchParams({ ...Object.fromEntries(query), state: target.value });
      filters.delete("cursor");
      go(`/${name}?${filters}`);
    },
  });

export function older(name, query, cursor) {
  const next = new URLSearchParams({ ...Object.fromEntries(query), cursor });
  return cursor && h("p.more", {}, h("a", { href: `#/${name}?${next}` }, `Older ${name}`));
}

export const planOrders = (orders) =>
  startJob({ orders, time_limit: Number(draft.time_limit), use_leftovers: draft.use_leftovers });

export async function plansView({ query }) {
  const [{ items, next }, running, queued] = await Promise.all([
    api.page("v1/plans", Object.fromEntries(query)),
    api.page("v1/jobs", { status: "running" }),
    api.page("v1/jobs", { status: "queued" }),
  ]);
  const rows = items.map(({ id, created_at, state, stale, status, gap, summary }) => [
    h("a", { href: `#/plans/${id}` }, when(created_at)),
    planBadge({ state, stale }),
    status === "feasible" && gap != null ? `within ${percent(gap)}` : status,
    summary.parts,
    summary.sheets,
    summary.cycles,
    `${decimal(summary.yield_percent, 1)}%`,
  ]);
  const jobs = [...running.items, ...queued.items];
  return [
    heading(
      "Plans",
      query.has("order_id") ? "The plans of one order." : "Newest first.",
      stateFilter("plans", terms.plan_states, query),
    ),
    jobs.length > 0 &&
      h(
        "div.banner",
        {},
        h("p", {}, `${counted(jobs.length, "job")} under way:`),
        jobs.map((job) =>
          h(
            "p",
            {},
            h("a", { href: `#/jobs/${job.id}` }, `${when(job.created_at)}, ${job.status}`),
          ),
        ),
      ),
    items.length
      ? h(
          "div.card.flush",
          {},
          table(["Made", "State", "Proof", "#Parts", "#Sheets", "#Cycles", "#Yield"], rows),
        )
      : empty(
          "No plans here",
          "Enter a cut list, or load the example, and plan it.",
          button("Enter a cut list", () => go("/"), "primary"),
        ),
    older("plans", query, next),
  ];
}
