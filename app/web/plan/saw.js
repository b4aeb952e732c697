// At the saw: one sheet, and its cuts one at a time, for a tablet or a phone.

import * as api from "../lib/api.js";
import { button, empty, fill, go, h, paragraphs, svg } from "../lib/dom.js";
import { joined, size as exactSize } from "../lib/figures.js";
import { alertBox, select } from "../lib/forms.js";
import { marked, orderKey } from "./order_labels.js";
import { defectsOf, drawPattern, placesOf, turnInWords } from "./pattern.js";
import { leftoverCodes, loadPlan, stockFacts } from "./plan_data.js";
import { roundingField, roundingNote, size, sizes } from "./printed.js";
import { canReportMissing, reportMissing } from "./replan.js";
/** @import { Shop } from "./plan_data.js" */

/** @typedef {Api.SawStep | null} Step Null cuts the section off a roll. */

const TALLEST = 0.62; // of the window, so that the step's words stay in view
const TALLEST_STACKED = 0.42; // the same where they stand under the drawing
const SIDE_BY_SIDE = matchMedia("(min-width: 1000px), (orientation: landscape)");
const MOST_LISTED = 500; // sheets; past that, the list offers the first of each pattern
const WARNINGS = {
  proposed: "Not accepted yet: no stock is reserved, and new leftovers have no codes.",
  released: "Withdrawn: do not cut this plan.",
  completed: "Completed: this plan has been cut.",
};

/** A step in the operator's words. @param {Shop} shop @param {Api.Pattern} pattern */
function wording(shop, pattern, codes) {
  const { parts, unit } = shop;
  const places = placesOf(pattern, shop);
  /** @param {Api.SawnPiece} piece */
  function named(piece) {
    if (piece.kind === "piece") return `piece ${piece.letter}, ${sizes(piece, unit)}`;
    if (piece.kind === "waste" || piece.index == null) return "waste";
    if (piece.kind === "leftover")
      return `leftover ${codes[piece.index] ?? `K${piece.index + 1}`} to keep, ${sizes(piece, unit)}`;
    const part = parts.get(pattern.parts[piece.index].part_id);
    const title = marked(`#${part.number} ${part.name}`, part.order);
    return joined(
      [
        title,
        sizes(part, unit),
        places[piece.index],
        turnInWords(pattern.parts[piece.index], part),
      ],
      ", ",
    );
  }
  return (/** @type {Step} */ step) => {
    if (!step)
      return {
        title: "Cut the section off the roll",
        figure: size(pattern.length, unit),
        lines: ["Gives piece A."],
      };
    const way = step.along_length ? "Rip" : "Cross-cut";
    if (step.off != null)
      return {
        title: `Trim piece ${step.piece}`,
        figure: step.fence ? `to ${size(step.fence, unit)}` : `by ${exactSize(step.off, unit)}`,
        lines: [
          `Take ${exactSize(step.off, unit)} off the ${step.edge} edge, the blade included.`,
          step.gives.kind !== "piece" && `Gives ${named(step.gives)}.`,
        ],
      };
    return {
      title: `Cut ${step.number}: ${way.toLowerCase()} piece ${step.piece}`,
      figure: `Fence ${step.fence ? size(step.fence, unit) : "–"}`,
      lines: [
        `Put the ${step.edge} edge at the fence.`,
        `Gives ${named(step.gives)}.`,
        step.rest && step.rest.letter !== step.piece && `Rest: ${named(step.rest)}.`,
      ],
    };
  };
}

/**
 * Veils all but the piece in hand, and draws the blade's line and the fence on it.
 * @param {Step} step @param {Api.Pattern} pattern
 */
function overlay(step, pattern, scale) {
  if (!step) return null;
  const at = (x, y) => `${x * scale} ${(pattern.width - y) * scale}`;
  const ring = ({ x, y, length, width }) =>
    `M${at(x, y)}L${at(x + length, y)}L${at(x + length, y + width)}L${at(x, y + width)}Z`;
  const { x, y, length, width } = step.area;
  const edge = {
    left: `M${at(x, y)}L${at(x, y + width)}`,
    right: `M${at(x + length, y)}L${at(x + length, y + width)}`,
    bottom: `M${at(x, y)}L${at(x + length, y)}`,
    top: `M${at(x, y + width)}L${at(x + length, y + width)}`,
  }[step.edge];
  const cut = step.number && pattern.cuts[step.number - 1];
  return [
    svg("path", { class: "veil", d: ring({ ...pattern, x: 0, y: 0 }) + ring(step.area) }),
    svg("path", { class: "in-hand", d: ring(step.area) }),
    cut && svg("path", { class: "fence", d: edge }),
    svg("path", { class: "blade", d: cut ? `M${at(cut.x1, cut.y1)}L${at(cut.x2, cut.y2)}` : edge }),
  ];
}

/** @param {Shop} shop */
function sheetChoice({ plan, worksheet }, sheet, open) {
  const total = plan.summary.sheets;
  const numbers =
    total <= MOST_LISTED
      ? Array.from({ length: total }, (_, index) => index + 1)
      : [...new Set([...worksheet.sheets.map((run) => run.first_sheet), sheet])].sort(
          (a, b) => a - b,
        );
  return select(
    numbers.map((number) => [number, `Sheet ${number} of ${total}`]),
    sheet,
    { "aria-label": "Sheet", onchange: ({ target }) => open(target.value) },
  );
}

const within = (text, last) => Math.min(Math.max(1, Math.trunc(Number(text)) || 1), last);

/** @param {Api.Visit} visit */
export async function sawView({ id, signal, query }) {
  const shop = await loadPlan(id);
  const { plan, worksheet, unit } = shop;
  const toPlan = () => go(`/plans/${id}`);
  const sheet = within(query.get("sheet"), plan.summary.sheets);
  const run = worksheet.sheets.find(({ last_sheet }) => sheet <= last_sheet);
  if (!run)
    return empty("Nothing to cut", "This plan has no sheets.", button("Back to the plan", toPlan));
  const pattern = plan.patterns[run.pattern];
  /** @type {{steps: Step[]}} */
  const { steps } = await api.get(
    api.at("v1/plans/{plan_id}/patterns/{index}/steps", id, run.pattern),
  );
  if (shop.isRoll) steps.unshift(null);
  const codes = leftoverCodes(shop, sheet);
  const words = steps.map(wording(shop, pattern, codes));
  if (!steps.length) words.push({ title: "No cut", figure: "Whole sheet", lines: [] });

  // The sheets of a book are cut together, so the next load starts after them.
  const book = shop.sawFor(pattern).book ?? 1;
  const lastInBook = Math.min(sheet + book - 1, run.last_sheet);
  const isLast = lastInBook === plan.summary.sheets;
  const open = (number) => go(`/saw/${id}?sheet=${number}`);

  let current = within(query.get("step"), words.length) - 1;
  let scale = 0;
  const [picture, marks] = [h("div.picture"), svg("g", { class: "marks" })];
  const instruction = h("div.instruction", { role: "status" });
  const back = button("Back", () => show(current - 1));
  const next = button("Next", onward, "primary");
  const rows = words.map(({ title, figure }, index) =>
    h(
      "button",
      { type: "button", onclick: () => show(index) },
      h("span", title),
      h("strong", figure),
    ),
  );

  function onward() {
    if (current < words.length - 1) show(current + 1);
    else if (isLast) toPlan();
    else open(lastInBook + 1);
  }
  function show(index) {
    current = Math.max(0, index);
    const { title, figure, lines } = words[current];
    fill(
      instruction,
      h("div.spread", h("h2", title), h("span.muted", `Step ${current + 1} of ${words.length}`)),
      h("strong", figure, " ", steps.length > 0 && h("small", unit)),
      paragraphs(lines.filter(Boolean)),
    );
    fill(marks, overlay(steps[current], pattern, scale));
    rows.forEach((row, at) => (row.ariaCurrent = at === current ? "step" : null));
    back.disabled = current === 0;
    next.textContent =
      current < words.length - 1 ? "Next" : isLast ? "Back to the plan" : "Next sheet";
    // In the address, so that a tablet that sleeps or reloads comes back to the same cut.
    if (!signal.aborted && picture.isConnected)
      history.replaceState(null, "", `#/saw/${id}?sheet=${sheet}&step=${current + 1}`);
  }
  let drawnAt = 0;
  function draw() {
    const frame = picture.clientWidth;
    if (!frame || frame === drawnAt) return;
    drawnAt = frame;
    const tallest = innerHeight * (SIDE_BY_SIDE.matches ? TALLEST : TALLEST_STACKED);
    scale = Math.min(frame / pattern.length, tallest / pattern.width);
    const drawing = drawPattern(pattern, shop, { frame, scale, codes, label: `Sheet ${sheet}` });
    drawing.append(marks);
    fill(picture, drawing);
    show(current);
  }
  const watcher = new ResizeObserver(() => requestAnimationFrame(draw));
  watcher.observe(picture);
  signal.addEventListener("abort", () => watcher.disconnect());
  addEventListener(
    "keydown",
    ({ key, altKey, target }) => {
      if (altKey || (target instanceof Element && target.closest("select, dialog"))) return;
      if (key === "ArrowLeft") show(current - 1);
      if (key === "ArrowRight" && current < words.length - 1) show(current + 1);
    },
    { signal },
  );
  show(current);

  const here = new Set(pattern.parts.map(({ part_id }) => shop.parts.get(part_id).order));
  const warning = shop.orders.length > 0 && WARNINGS[plan.state];
  return h(
    "div.saw",
    h(
      "div.saw-head",
      h("h1", "At the saw"),
      sheetChoice(shop, sheet, open),
      button("Plan", toPlan, "plain", "Open the plan"),
    ),
    alertBox(warning ? [warning] : []),
    h(
      "p",
      h("strong", stockFacts(shop, run.pattern)),
      lastInBook > sheet && ` · stack sheets ${sheet} to ${lastInBook}`,
      defectsOf(pattern, shop).length > 0 && " · lay it so that its defects are as drawn",
      roundingNote(unit) && ` · ${roundingNote(unit)}`,
      canReportMissing(shop, run) && [
        " ",
        button("Missing…", () => reportMissing(shop, run.code), "small"),
      ],
    ),
    h(
      "div.saw-body",
      h(
        "div.card.sheet-card",
        picture,
        h("div.legend", h("span.blade", "Blade"), h("span.fence", "Fence")),
      ),
      h("div.card.step", instruction, h("div.row", back, next)),
      h("div.stack", orderKey(shop.orders.filter((order) => here.has(order))), roundingField(unit)),
      h("div.card.flush.step-list", { role: "group", "aria-label": "All steps" }, rows),
    ),
  );
}
