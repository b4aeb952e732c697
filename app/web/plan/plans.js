// The list of plans.

import * as api from "../lib/api.js";
import { button, empty, go, h, heading, table } from "../lib/dom.js";
import { counted, day, decimal, joined, percent, when } from "../lib/figures.js";
import { older, planBadge, searchForm, stateFilter, stateWord } from "../lib/lists.js";
import { terms } from "../lib/terms.js";
import { orderTitle } from "./order_labels.js";

const NAMED_ORDERS = 3;

/** @param {Api.PlanEntry} plan */
function nameCell(plan, search) {
  const { id, orders, order_count } = plan;
  const named = orders.slice(0, NAMED_ORDERS);
  const others = order_count - named.length;
  const title = named.map(orderTitle).join(", ") + (others ? ` and ${others} more` : "");
  const customers = joined([...new Set(named.map((order) => order.customer))], ", ");
  const [due] = others
    ? []
    : named
        .map((order) => order.due)
        .filter(Boolean)
        .sort();
  const href = `#/plans/${id}${search ? `?${new URLSearchParams({ search })}` : ""}`;
  return [
    h("a", { href }, plan.name ?? (title || "Cut list on a plate size")),
    h(
      "small",
      joined([plan.name && (title || "on a plate size"), customers, due && `due ${day(due)}`]),
    ),
  ];
}

/** @param {Api.Visit} visit */
export async function plansView({ query }) {
  const [{ items, next }, running, queued] = await Promise.all([
    api.page("v1/plans", Object.fromEntries(query)),
    api.page("v1/jobs", { status: "running" }),
    api.page("v1/jobs", { status: "queued" }),
  ]);
  const rows = items.map((plan) => [
    nameCell(plan, query.get("search")),
    when(plan.created_at),
    [planBadge(plan), plan.as_planned === false && [" ", h("small", "not as planned")]],
    plan.status === "feasible" && plan.gap != null ? `within ${percent(plan.gap)}` : plan.status,
    plan.summary.parts,
    plan.summary.sheets,
    plan.summary.cycles,
    `${decimal(plan.summary.yield_percent, 1)}%`,
  ]);
  const states = terms.plan_states.map((state) => [state, stateWord(state)]);
  const jobs = [...running.items, ...queued.items];
  return [
    heading(
      "Plans",
      query.has("order_id")
        ? "The plans of one order."
        : "Newest first, with their figures as planned.",
      searchForm("plans", query, "Name, customer or part", h("button", "Search")),
      stateFilter("plans", states, query),
    ),
    jobs.length > 0 &&
      h(
        "div.banner",
        h("p", `${counted(jobs.length, "job")} under way:`),
        jobs.map((job) =>
          h("p", h("a", { href: `#/jobs/${job.id}` }, `${when(job.created_at)}, ${job.status}`)),
        ),
      ),
    items.length
      ? h(
          "div.card.flush.plan-list",
          table(["Plan", "Made", "State", "Proof", "#Parts", "#Sheets", "#Cycles", "#Yield"], rows),
        )
      : empty(
          "No plans here",
          query.get("search")
            ? "No plan, order, customer or part has this name."
            : "Enter a cut list, or load the example, and plan it.",
          button("Enter a cut list", () => go("/"), "primary"),
        ),
    older("plans", query, next),
  ];
}
