// A plan: its figures, its patterns beside its parts, and the way on to the saw.

import * as api from "./api.js";
import { finishedSize } from "./banding.js";
import { complete, reported } from "./completion.js";
import { materialCost, orderShares } from "./costs.js";
import { downloads } from "./documents.js";
import { badge, button, go, h, heading, notify, refresh, table } from "./dom.js";
import { leaveOrders } from "./draft.js";
import {
  amount,
  area,
  capitalised,
  counted,
  decimal,
  grouped,
  largest,
  percent,
  run,
  sizes,
  sum,
  when,
} from "./figures.js";
import { alertBox, ask } from "./forms.js";
import { figure } from "./job.js";
import { orderName, planBadge } from "./lists.js";
import { drawPattern } from "./pattern.js";
import { offerToRevise, planAgain, revise, staleBanner } from "./replan.js";

const [FRAME, LARGE_FRAME] = [520, 1100];
const DRAWN_AT_ONCE = 60; // further patterns are drawn as they come into view
const NAMED_ORDERS = 3;
const NAMED_PARTS = 3;

async function load(id) {
  const path = api.at`v1/plans/${id}`;
  const [plan, problem, measure, worksheet] = await Promise.all(
    ["", "/problem", "/measure", "/worksheet"].map((end) => api.get(path + end)),
  );
  const orderIds = [...new Set(worksheet.parts.map((part) => part.order_id))];
  const orders = await Promise.all(
    orderIds.slice(0, NAMED_ORDERS).map((order) => api.get(api.at`v1/orders/${order}`)),
  );
  const parts = problem.parts.map((part, index) => {
    const finished = sizes(finishedSize(part), problem.unit);
    return [
      part.id,
      {
        ...part,
        name: part.name ?? part.id,
        number: index + 1,
        finished: finished !== sizes(part, problem.unit) && finished,
        placed: 0,
        patterns: new Set(),
      },
    ];
  });
  const shop = {
    path,
    plan,
    measure,
    worksheet,
    orderIds,
    orders,
    unit: problem.unit,
    parts: new Map(parts),
    matches: new Map(problem.matches?.map((match) => [match.id, match])),
    sawFor: (material) => problem.materials?.[material]?.saw ?? problem.saw,
    stock: new Map(problem.stock.map((sheet) => [sheet.id, sheet])),
    newLeftovers: grouped(worksheet.new_leftovers, (piece) => piece.sheet),
  };
  plan.patterns.forEach((pattern, index) => {
    for (const { part_id } of pattern.parts) {
      shop.parts.get(part_id).placed += pattern.count;
      shop.parts.get(part_id).patterns.add(index);
    }
  });
  return shop;
}

function steps(shop) {
  const { plan, path, orderIds } = shop;
  if (!orderIds.length) return button("Back to the cut list", () => go("/"));
  async function accept() {
    try {
      await api.post(`${path}/accept`, undefined, api.tagOf(plan));
    } catch (error) {
      if (!(error instanceof api.ApiError) || error.code !== "stale_plan") throw error;
      return offerToRevise(shop, error.conflicts);
    }
    leaveOrders(orderIds);
    notify("Accepted. Its sheets are reserved, and its leftovers have their codes.");
    refresh();
  }
  const release = async () =>
    (await ask({
      title: "Release this plan?",
      body: h("p", {}, "It gives back its sheets and orders, and cannot be accepted again."),
      confirm: "Release the plan",
      submit: () => api.post(`${path}/release`, undefined, api.tagOf(plan)),
    })) && refresh();
  return {
    proposed: [
      button("Release", release),
      (plan.stale || plan.unplaced.length > 0) &&
        button("Revise", () => revise(shop), plan.stale ? "primary" : undefined),
      !plan.stale && plan.patterns.length > 0 && button("Accept", accept, "primary"),
    ],
    accepted: [
      button("Release", release),
      button("Complete", async () => (await complete(shop)) && refresh(), "primary"),
    ],
    completed: [
      button("See the rack", () => go("/rack")),
      button("Next cut list", () => go("/"), "primary"),
    ],
    released: button("Plan again", () => planAgain(shop)),
  }[plan.state];
}

function figures({ plan, measure, unit, stock, sawFor, worksheet }) {
  const { summary, status, bound, gap } = plan;
  /** @param {number} value */
  const write = (value) => amount(value, measure, unit);
  const kept = sum(plan.patterns, (pattern) => pattern.count * pattern.leftovers.length);
  const saws = plan.patterns.map(({ stock_id }) => sawFor(stock.get(stock_id).material));
  const book = largest(saws, (saw) => saw.book ?? 1);
  const andCycles = saws.some((saw) => saw.cycle_cost)
    ? ` and ${counted(summary.cycles, "cycle")}`
    : "";
  let proof = figure(
    "Proof",
    "None",
    status === "partial" ? "some parts are not placed" : "no bound was found",
  );
  // With orders the objective is not what the plan costs, so it shows only beside its proof.
  const fromOrders = worksheet.orders.length > 0;
  const stated = fromOrders
    ? `objective ${write(plan.objective)}${andCycles && " with cycles"}; `
    : "";
  const better = fromOrders ? "has less" : measure.better;
  if (status === "optimal")
    proof = figure("Proof", "Optimal", `${stated}no plan ${better}`, "bound");
  else if (status === "feasible" && gap != null)
    proof = figure("Proof", `Within ${percent(gap)}`, `${stated}no plan beats ${write(bound)}`);
  return h(
    "div.figures",
    {},
    figure("Sheets", decimal(summary.sheets, 0), counted(plan.patterns.length, "pattern")),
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
    figure("Leftovers", decimal(kept, 0), `${area(summary.leftover_area, unit)} to keep`),
    summary.cycles != null &&
      figure(
        "Saw cycles",
        decimal(summary.cycles, 0),
        book > 1 ? `in books of up to ${book}` : "one sheet at a time",
      ),
    figure("Cuts", decimal(summary.cuts, 0), [
      h("div", {}, `${run(summary.cut_length, unit)} in all`),
      summary.fence_settings != null && counted(summary.fence_settings, "fence setting"),
    ]),
  );
}

/** Such as "2 books of 5, then 1 sheet". */
function inBooks(count, book) {
  const [full, rest] = [Math.floor(count / book), count % book];
  return [
    full && `${counted(full, "book")} of ${book}`,
    rest && (rest > 1 ? `1 book of ${rest}` : "1 sheet"),
  ]
    .filter(Boolean)
    .join(", then ");
}

function patternCard(shop, index, shrink) {
  const pattern = shop.plan.patterns[index];
  const { first_sheet, last_sheet, code, location } = shop.worksheet.sheets[index];
  const { name, id, material } = shop.stock.get(pattern.stock_id);
  const label =
    pattern.count > 1 ? `Sheets ${first_sheet} to ${last_sheet}` : `Sheet ${first_sheet}`;
  const { book, kerf } = shop.sawFor(material);
  const blocks = [...new Set(pattern.matches.map(({ match_id }) => match_id))];
  const codes = [];
  if (pattern.count === 1)
    for (const piece of shop.newLeftovers.get(first_sheet) ?? [])
      codes[piece.position] = piece.code;
  const used =
    sum(pattern.parts, (part) => part.length * part.width) / (pattern.length * pattern.width);
  const facts = [...new Set([name ?? id, material]), sizes(pattern, shop.unit), location]
    .filter(Boolean)
    .join(" · ");
  const draw = (frame, scale) =>
    drawPattern(pattern, shop, {
      frame,
      scale: frame * scale,
      codes,
      kerf,
      label: `${label}: ${counted(pattern.parts.length, "part")}`,
    });
  const enlarge = () =>
    ask({
      title: `${label}: ${facts}`,
      kind: "wide",
      body: draw(LARGE_FRAME, Math.min(1 / pattern.length, 0.62 / pattern.width)),
    });
  const element = h(
    "figure.card",
    {},
    h(
      "figcaption",
      {},
      h(
        "div",
        {},
        h("strong", {}, label),
        " ",
        pattern.count > 1 && h("span.badge", {}, `× ${pattern.count}`),
        pattern.count > 1 && book > 1 && [" ", h("span.badge", {}, inBooks(pattern.count, book))],
        code && badge("leftover"),
        shop.plan.kept_patterns.includes(index) && [" ", badge("kept")],
        h("p.muted", {}, `${facts} · ${decimal(100 * used, 0)}% parts`),
        blocks.length > 0 && h("p.muted", {}, `Matched fronts: ${blocks.join(", ")}`),
      ),
      button("Enlarge", enlarge, "small", `Enlarge ${label}`),
    ),
  );
  return {
    element,
    draw: () => element.querySelector("svg") ?? element.append(draw(FRAME, shrink)),
  };
}

function stockList({ plan, worksheet, stock, unit }) {
  const places = new Map(worksheet.sheets.map(({ stock_id, location }) => [stock_id, location]));
  return table(
    ["Stock to fetch", "#Sheets"],
    plan.summary.by_stock.map(({ stock_id, sheets }) => {
      const sheet = stock.get(stock_id);
      const facts = [sheet.length && sizes(sheet, unit), places.get(stock_id)]
        .filter(Boolean)
        .join(" · ");
      return [[h("strong", {}, sheet.name ?? sheet.id), " ", h("small", {}, facts)], sheets];
    }),
  );
}

/** The patterns and the list of parts. Choosing a part in either marks it in both. */
function workbench(shop, signal) {
  const { plan, parts, unit } = shop;
  const shrink = Math.min(
    1 / largest(plan.patterns, (p) => p.length),
    1 / largest(plan.patterns, (p) => p.width),
  );
  const cards = plan.patterns.map((_, index) => patternCard(shop, index, shrink));
  const listed = [...parts.values()];
  /** @type {{number: number} | null} */
  let chosen = null;

  function mark() {
    for (const drawn of patterns.querySelectorAll(".part.chosen")) drawn.classList.remove("chosen");
    for (const drawn of patterns.querySelectorAll(`[data-part="${chosen?.number}"]`))
      drawn.classList.add("chosen");
    patterns.classList.toggle("choosing", Boolean(chosen));
  }
  function choose(part) {
    if (chosen) buttons[chosen.number - 1].ariaPressed = "false";
    chosen = part === chosen ? null : part;
    if (chosen) buttons[chosen.number - 1].ariaPressed = "true";
    mark();
  }
  const buttons = listed.map((part) =>
    h(
      "button",
      {
        type: "button",
        "aria-pressed": "false",
        onclick() {
          choose(part);
          if (chosen) cards[[...part.patterns][0]]?.element.scrollIntoView({ block: "nearest" });
        },
      },
      h("span.muted", {}, part.number),
      h("span.name", {}, part.name),
      h("span.muted", {}, sizes(part, unit)),
      h("span", {}, `${part.placed}×`),
      part.finished && h("small", {}, `finished ${part.finished}`),
    ),
  );
  const partList = h("div.part-list", {}, buttons);
  const onclick = ({ target }) => {
    const part = listed[target.closest(".part")?.dataset.part - 1];
    if (!part) return;
    choose(part);
    const button = buttons[part.number - 1];
    partList.scrollTop = button.offsetTop - partList.clientHeight / 2;
  };
  const patterns = h(
    "div.patterns",
    { onclick },
    cards.map(({ element }) => element),
  );

  const byElement = new Map(cards.map((card) => [card.element, card]));
  const watcher = new IntersectionObserver(
    (entries) => {
      for (const { target, isIntersecting } of entries)
        if (isIntersecting) byElement.get(target).draw();
      mark();
    },
    { rootMargin: "600px" },
  );
  cards.forEach((card, index) =>
    index < DRAWN_AT_ONCE ? card.draw() : watcher.observe(card.element),
  );
  signal.addEventListener("abort", () => watcher.disconnect());

  const bands = plan.summary.banding ?? [];
  return h(
    "div.workbench",
    {},
    h(
      "aside",
      {},
      h(
        "div.card.flush.fetch",
        {},
        stockList(shop),
        bands.length > 0 &&
          table(
            ["Edge band", "#Metres"],
            bands.map(({ name, thickness, metres }) => [
              [name, " ", thickness > 0 && h("small", {}, `${thickness} ${unit}`)],
              decimal(metres, 2),
            ]),
          ),
      ),
      h("section.card.flush.parts", {}, h("h3", {}, "Parts: choose one to find it"), partList),
    ),
    patterns,
  );
}

/** One line for each reason why parts are not placed. */
function shortfalls({ plan, parts }) {
  return [...grouped(plan.unplaced, ({ reason }) => reason)].map(([reason, rows]) => {
    const named = rows.map(({ part_id, quantity }) => `${quantity} × ${parts.get(part_id).name}`);
    const missing = sum(rows, ({ quantity }) => quantity);
    const what = rows.length > NAMED_PARTS ? counted(missing, "part") : named.join(", ");
    return `Not placed: ${what}. ${reason}`;
  });
}

export async function planView({ id, signal }) {
  const shop = await load(id);
  const { plan, worksheet, parts, orders, orderIds } = shop;
  const others = orderIds.length - orders.length;
  const title =
    orders.map(orderName).join(", ") + (others ? ` and ${others} more` : "") || "Cutting plan";
  const note = `${when(plan.created_at)} · cut sizes in ${shop.unit}${orderIds.length ? "" : " · not from the inventory, so nothing is booked"}`;
  const otherwise = worksheet.completion ? reported(worksheet.completion, parts) : [];
  const extras = plan.surplus.map(
    ({ part_id, quantity }) => `${quantity} × ${parts.get(part_id).name}`,
  );
  const notes = [
    ...(extras.length ? [`Cut beyond the order: ${extras.join(", ")}.`] : []),
    ...otherwise,
  ];
  const legend = [
    ["tone-0", "Part"],
    ["leftover", "Leftover"],
    ["waste", "Waste"],
    plan.summary.banding?.length && ["band", "Edge band"],
    shop.matches.size && ["matched", "Matched fronts"],
  ];
  return [
    heading([title, " ", orderIds.length > 0 && planBadge(plan)], note, steps(shop)),
    await staleBanner(shop),
    alertBox(shortfalls(shop)),
    notes.length > 0 &&
      h(
        "div.banner",
        {},
        notes.map((line) => h("p", {}, line)),
      ),
    figures(shop),
    h(
      "div.spread.toolbar",
      {},
      downloads(plan, shop.unit),
      h(
        "div.legend",
        {},
        legend.filter(Boolean).map(([kind, text]) => h("span", { class: kind }, text)),
      ),
    ),
    workbench(shop, signal),
    worksheet.orders.length > 0 && orderShares(worksheet, shop.unit),
  ];
}
