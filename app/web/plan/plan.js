// A plan: its figures, its patterns beside its parts, and the way on to the saw.

import { leaveOrders } from "../draft/draft.js";
import * as api from "../lib/api.js";
import { button, figure, go, h, heading, notify, paragraphs, refresh } from "../lib/dom.js";
import {
  amount,
  area,
  capitalised,
  counted,
  decimal,
  grouped,
  joined,
  largest,
  percent,
  run,
  sum,
  when,
  withFractions,
} from "../lib/figures.js";
import { alertBox, ask, dialogButton } from "../lib/forms.js";
import { orderName, planBadge } from "../lib/lists.js";
import { complete, reported } from "./completion.js";
import { materialCost, orderShares } from "./costs.js";
import { downloads } from "./documents.js";
import { orderKey, partTitle } from "./order_labels.js";
import { defectsOf } from "./pattern.js";
import { copyPlan } from "./plan_copy.js";
import { loadPlan } from "./plan_data.js";
import { roundingField, roundingNote } from "./printed.js";
import { offerToRevise, planAgain, revise, staleBanner } from "./replan.js";
import { workbench } from "./workbench.js";
/** @import { Shop } from "./plan_data.js" */

const NAMED_ORDERS = 3;
const NAMED_PARTS = 3;

/** @param {Shop} shop */
function steps(shop) {
  const { plan, orderIds } = shop;
  const toTheSaw = plan.patterns.length > 0 && button("At the saw", () => go(`/saw/${plan.id}`));
  if (!orderIds.length) return [toTheSaw, button("Back to the cut list", () => go("/"))];
  async function accept() {
    try {
      await api.post(api.at("v1/plans/{plan_id}/accept", plan.id), undefined, api.tagOf(plan));
    } catch (error) {
      if (!(error instanceof api.ApiError) || error.code !== "stale_plan") throw error;
      return offerToRevise(shop, error.conflicts);
    }
    leaveOrders(orderIds);
    notify("Accepted. Its sheets are reserved, and its leftovers have their codes.");
    refresh();
  }
  const withdraw = () =>
    ask({
      title: "Withdraw this plan?",
      body: "It will not be cut, and cannot be accepted again. Its sheets go back to stock, and its orders stay open.",
      confirm: "Withdraw the plan",
      submit: () =>
        api.post(api.at("v1/plans/{plan_id}/release", plan.id), undefined, api.tagOf(plan)),
    });
  return {
    proposed: [
      dialogButton("Withdraw plan", withdraw),
      (plan.stale || plan.unplaced.length > 0) &&
        button("Revise", () => revise(shop), plan.stale ? "primary" : undefined),
      !plan.stale && plan.patterns.length > 0 && button("Accept", accept, "primary"),
    ],
    accepted: [
      dialogButton("Withdraw plan", withdraw),
      toTheSaw,
      dialogButton("Complete", () => complete(shop), "primary"),
    ],
    completed: [
      button("See the rack", () => go("/rack")),
      button("Next cut list", () => go("/"), "primary"),
    ],
    released: button("Plan again", () => planAgain(shop)),
  }[plan.state];
}

/** @param {Shop} shop */
function figures({ plan, problem, summary, measure, unit, sawFor, worksheet }) {
  const { status, bound, gap } = plan;
  /** @param {number} value */
  const write = (value) => amount(value, measure, unit);
  const asCut = worksheet.as_cut;
  const kept =
    asCut?.leftovers ?? sum(plan.patterns, (pattern) => pattern.count * pattern.leftovers.length);
  const saws = plan.patterns.map(sawFor);
  const book = largest(saws, (saw) => saw.book ?? 1);
  const andCycles =
    summary.cycles != null && saws.some((saw) => saw.cycle_cost)
      ? ` and ${counted(summary.cycles, "cycle")}`
      : "";
  let proof = figure(
    "Proof",
    "None",
    status === "partial" ? "some parts are not placed" : "no bound was found",
  );
  const fromOrders = worksheet.orders.length > 0;
  const hasOwnAim = (problem.goal?.minimise ?? "cost") !== "cost";
  // Beside the material cost, the objective would read as a second price.
  const ranksOnly = fromOrders && !hasOwnAim;
  const stated = fromOrders && hasOwnAim ? `${measure.name} ${write(plan.objective)}; ` : "";
  const use = andCycles ? "the stock and the saw" : "the stock";
  if (status === "optimal") {
    const better = ranksOnly ? `uses ${use} better` : measure.better;
    proof = figure("Proof", "Optimal", `${stated}no plan ${better}`, "bound");
  } else if (status === "feasible" && gap != null && bound != null) {
    const note = ranksOnly ? `of the best use of ${use}` : `${stated}no plan beats ${write(bound)}`;
    proof = figure("Proof", `Within ${percent(gap)}`, note);
  }
  return h(
    "div.figures",
    asCut
      ? figure(
          "Sheets cut",
          decimal(summary.sheets, 0),
          `of ${decimal(plan.summary.sheets, 0)} planned`,
        )
      : figure("Sheets", decimal(summary.sheets, 0), counted(plan.patterns.length, "pattern")),
    fromOrders
      ? materialCost(worksheet, summary, unit)
      : figure(
          capitalised(measure.name),
          write(plan.objective),
          `for ${counted(summary.parts, "part")}${andCycles}`,
        ),
    proof,
    figure(
      "Yield",
      `${decimal(summary.yield_percent, 1)}%`,
      `${area(summary.waste_area, unit)} of waste`,
    ),
    figure(
      "Leftovers",
      decimal(kept, 0),
      `${area(summary.leftover_area, unit)} ${asCut ? "kept" : "to keep"}`,
    ),
    summary.cycles != null &&
      figure(
        "Saw cycles",
        decimal(summary.cycles, 0),
        book > 1 ? `in books of up to ${book}` : "one sheet at a time",
      ),
    figure("Cuts", decimal(summary.cuts, 0), [
      h("div", `${run(summary.cut_length, unit)} in all`),
      summary.fence_settings != null && counted(summary.fence_settings, "fence setting"),
    ]),
  );
}

/** @param {Api.Surplus} row @param {Shop["parts"]} parts */
const copiesOf = ({ part_id, quantity }, parts) => `${quantity} × ${partTitle(parts.get(part_id))}`;

/** One line for each reason why parts are not placed. @param {Shop} shop */
function shortfalls({ plan, parts, unit }) {
  return [...grouped(plan.unplaced, ({ reason }) => reason)].map(([reason, rows]) => {
    const named = rows.map((row) => copiesOf(row, parts));
    const missing = sum(rows, ({ quantity }) => quantity);
    const what = rows.length > NAMED_PARTS ? counted(missing, "part") : named.join(", ");
    return `Not placed: ${what}. ${withFractions(reason, unit)}`;
  });
}

/** @param {Api.Visit} visit */
export async function planView({ id, signal, query }) {
  const shop = await loadPlan(id);
  const { plan, worksheet, parts, orders, orderIds } = shop;
  const others = Math.max(0, orders.length - NAMED_ORDERS);
  const title =
    plan.name ||
    orders.slice(0, NAMED_ORDERS).map(orderName).join(", ") +
      (others ? ` and ${others} more` : "") ||
    "Cutting plan";
  const note = joined([
    `Planned ${when(plan.created_at)}`,
    plan.state === "completed" && plan.ended_at && `cut ${when(plan.ended_at)}`,
    `cut sizes in ${shop.unit === "in" ? "inches" : shop.unit}`,
    roundingNote(shop.unit),
    !orderIds.length && "not from the inventory, so nothing is booked",
  ]);
  const otherwise = worksheet.completion ? reported(worksheet.completion, parts) : [];
  const extras = plan.surplus.map((row) => copiesOf(row, parts));
  const notes = [
    extras.length > 0 && `Cut beyond the order: ${extras.join(", ")}.`,
    shop.hasStacks &&
      "Cut the sheets in this order. A part marked “3rd: A” comes off its sheet third, onto stack A.",
    ...otherwise,
  ].filter(Boolean);
  const legend = [
    orders.length < 2 && ["tone-0", "Part"],
    ["leftover", "Leftover"],
    ["waste", "Waste"],
    plan.patterns.some((pattern) => defectsOf(pattern, shop).length) && ["defect", "Defect"],
    Boolean(plan.summary.banding?.length) && ["band", "Edge band"],
    shop.matches.size > 0 && ["matched", "Matched fronts: M1.2 is front 2 of block M1"],
  ];
  return [
    heading(
      [title, " ", orderIds.length > 0 && planBadge(plan)],
      note,
      button("Copy to the cut list", () => copyPlan(shop)),
      steps(shop),
    ),
    orderKey(orders),
    staleBanner(shop),
    Object.entries(shop.worksheet.renamed_materials).map(([old, now]) =>
      h("p.banner", `“${old}” is now called “${now}”. This plan keeps the old code.`),
    ),
    alertBox(shortfalls(shop)),
    notes.length > 0 && h("div.banner", paragraphs(notes)),
    figures(shop),
    h(
      "div.spread.toolbar",
      downloads(plan, shop.unit),
      roundingField(shop.unit),
      h(
        "div.legend",
        legend.map((key) => key && h("span", { class: key[0] }, key[1])),
      ),
    ),
    workbench(shop, signal, query.get("search")),
    worksheet.orders.length > 0 && orderShares(worksheet, shop.unit),
  ];
}
