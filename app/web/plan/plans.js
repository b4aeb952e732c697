// The list of plans.

import * as api from "../lib/api.js";
import { button, empty, go, h, heading, table } from "../lib/dom.js";
import { counted, day, decimal, percent, when } from "../lib/figures.js";
import { older, planBadge, stateFilter, stateWord } from "../lib/lists.js";
import { terms } from "../lib/terms.js";
import { orderTitle } from "./order_labels.js";

const NAMED_ORDERS = 3;

function nameCell(plan, search) {
  const { id, orders, order_count } = plan;
  const named = orders.slice(0, NAMED_ORDERS);
  const others = order_count - named.length;
  const title = named.map(orderTitle).join(", ") + (others ? ` and ${others} more` : "");
  const customers = [...new Set(named.map((order) => order.customer))].filter(Boolean).join(", ");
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
      {},
      [plan.name && (title || "on a plate size"), customers, due && `due ${day(due)}`]
        .filter(Boolean)
        .join(" · "),
    ),
  ];
}

function filters(query) {
  function set(name, value) {
    const next = new URLSearchParams(query);
    next.delete("cursor");
    next.set(name, value);
    go(`/plans?${next}`);
  }
  const search = h("input.search", {
    type: "search",
    maxlength: terms.longest_name,
    placeholder: "Name, customer or part",
    "aria-label": "Search the plans",
    value: query.get("search") ?? "",
    oninput: () => search.value || set("search", ""),
  });
  function onsubmit(event) {
    event.preventDefault();
    set("search", search.value.trim());
  }
  const states = terms.plan_states.map((state) => [state, stateWord(state)]);
  return [
    h("form.actions", { role: "search", onsubmit }, search, h("button", {}, "Search")),
    stateFilter("plans", states, query),
  ];
}

export async function plansView({ query }) {
  const [{ items, next }, running, queued] = await Promise.all([
    api.page("v1/plans", Object.fromEntries(query)),
    api.page("v1/jobs", { status: "running" }),
    api.page("v1/jobs", { status: "queued" }),
  ]);
  const rows = items.map(({ status, gap, summary, ...plan }) => [
    nameCell(plan, query.get("search")),
    when(plan.created_at),
    [
      planBadge({ state: plan.state, stale: plan.stale }),
      plan.as_planned === false && [" ", h("small", {}, "not as planned")],
    ],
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
      query.has("order_id")
        ? "The plans of one order."
        : "Newest first, with their figures as planned.",
      filters(query),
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
          "div.card.flush.plan-list",
          {},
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
