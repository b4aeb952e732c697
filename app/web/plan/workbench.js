// A plan's patterns beside its stock and its parts.

import { thicknessNote } from "../lib/banding.js";
import { badge, button, fill, go, h, table } from "../lib/dom.js";
import { counted, decimal, hasWords, joined, keyed, largest, sum } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { orderName } from "../lib/lists.js";
import { marked, orderCaption } from "./order_labels.js";
import { drawPattern } from "./pattern.js";
import { leftoverCodes, stockFacts } from "./plan_data.js";
import { bandLength, sizes } from "./printed.js";
import { canPin, canReportMissing, planTheRest, reportMissing } from "./replan.js";
/** @import { Part, Shop } from "./plan_data.js" */

const [FRAME, LARGE_FRAME] = [520, 1100];
const CARD_MARGINS = 60; // what a phone's width loses beside a drawing
const DRAWN_AT_ONCE = 60; // further patterns are drawn as they come into view

/** Such as "2 books of 5, then 1 sheet". */
function inBooks(count, book) {
  const [full, rest] = [Math.floor(count / book), count % book];
  return joined(
    [
      full && `${counted(full, "book")} of ${book}`,
      rest && (rest > 1 ? `1 book of ${rest}` : "1 sheet"),
    ],
    ", then ",
  );
}

/** The sheets that the planner wants kept, and the bar that plans the rest again. */
function pinBoard(shop) {
  const pinned = new Set();
  const bar = h("div.pins.spread");
  const sheets = () =>
    [...pinned].flatMap(({ first_sheet, last_sheet }) =>
      Array.from({ length: last_sheet - first_sheet + 1 }, (_, index) => first_sheet + index),
    );
  function toggle(run) {
    if (!pinned.delete(run)) pinned.add(run);
    fill(
      bar,
      pinned.size > 0 && [
        h("span", `${counted(sheets().length, "sheet")} pinned`),
        button("Plan the rest again", () => planTheRest(shop, sheets())),
      ],
    );
    return pinned.has(run);
  }
  return { bar, toggle };
}

/** @param {Shop} shop @param {number} index */
function patternCard(shop, index, shrink, pins) {
  const pattern = shop.plan.patterns[index];
  const run = shop.worksheet.sheets[index];
  const { first_sheet, last_sheet, code } = run;
  const label =
    pattern.count > 1 ? `Sheets ${first_sheet} to ${last_sheet}` : `Sheet ${first_sheet}`;
  const book = shop.sawFor(pattern).book ?? 1;
  const blocks = pattern.matches.map(({ match_id }, at) => `${match_id} (M${at + 1})`);
  const codes = pattern.count === 1 ? leftoverCodes(shop, first_sheet) : [];
  const uncut = [...shop.uncut].filter((sheet) => first_sheet <= sheet && sheet <= last_sheet);
  const noneCut = uncut.length === pattern.count;
  const used =
    sum(pattern.parts, (part) => part.length * part.width) / (pattern.length * pattern.width);
  const facts = stockFacts(shop, index);
  const draw = (frame, scale) =>
    drawPattern(pattern, shop, {
      frame,
      scale: frame * scale,
      codes,
      label: `${label}: ${counted(pattern.parts.length, "part")}`,
    });
  function enlarge() {
    const drawing = draw(LARGE_FRAME, Math.min(1 / pattern.length, 0.62 / pattern.width));
    const body = h("div.enlarged", { tabindex: 0 }, drawing);
    const closed = ask({ title: `${label}: ${facts}`, kind: "wide", body });
    // A sheet that is narrower than the drawing lies in its middle.
    const margin = drawing.querySelector(".sheet")?.getBoundingClientRect().left ?? 0;
    body.scrollLeft = margin - body.getBoundingClientRect().left;
    return closed;
  }
  function pin({ currentTarget }) {
    const isPinned = element.classList.toggle("pinned", pins.toggle(run));
    currentTarget.ariaPressed = String(isPinned);
    currentTarget.textContent = isPinned ? "Pinned" : "Pin";
  }
  const element = h(
    "figure.card",
    { class: noneCut && "uncut" },
    h(
      "figcaption",
      h(
        "div",
        h("strong", label),
        " ",
        pattern.count > 1 && h("span.badge", `× ${pattern.count}`),
        pattern.count > 1 && book > 1 && [" ", h("span.badge", inBooks(pattern.count, book))],
        code && badge("leftover"),
        shop.plan.kept_patterns.includes(index) && [" ", badge("kept")],
        uncut.length > 0 && [
          " ",
          h(
            "span.badge",
            { "data-state": "stale" },
            noneCut ? "not cut" : `${uncut.length} not cut`,
          ),
        ],
        h("p.muted", `${facts} · ${decimal(100 * used, 0)}% parts`),
        blocks.length > 0 && h("p.muted", `Matched fronts: ${blocks.join(", ")}`),
      ),
      h(
        "div.actions",
        canReportMissing(shop, run) &&
          button("Missing…", () => reportMissing(shop, code), "small", `${code} is missing`),
        canPin(shop) && button("Pin", pin, "small", `Pin ${label}`),
        button(
          "Cuts",
          () => go(`/saw/${shop.plan.id}?sheet=${first_sheet}`),
          "small",
          `Cuts of ${label}`,
        ),
        button("Enlarge", enlarge, "small", `Enlarge ${label}`),
      ),
    ),
  );
  const frame = Math.min(FRAME, innerWidth - CARD_MARGINS);
  return {
    element,
    draw: () => element.querySelector("svg") ?? element.append(draw(frame, shrink)),
  };
}

/** What a completed plan did not yield of a part. @param {Part} part */
function loss({ asCut, placed }) {
  const uncut = asCut ? placed - asCut.good - asCut.spoiled : 0;
  return joined([asCut?.spoiled && `${asCut.spoiled} spoiled`, uncut && `${uncut} not cut`], ", ");
}

/**
 * Whether a part, its material, its stack or its order has each of the words.
 * @param {Part} part
 */
const isSought = ({ name, material, stack, order }, text) =>
  hasWords([name, material, stack, order && orderCaption(order)].join(" "), text);

/** @param {Shop} shop */
function stockList({ summary, worksheet, stock, unit }) {
  const places = new Map(worksheet.sheets.map(({ stock_id, location }) => [stock_id, location]));
  return table(
    [worksheet.as_cut ? "Stock that was cut" : "Stock to fetch", "#Sheets"],
    summary.by_stock.map(({ stock_id, sheets }) => {
      const sheet = stock.get(stock_id);
      const facts = joined([sheet.length && sizes(sheet, unit), places.get(stock_id)]);
      return [[h("strong", sheet.name ?? sheet.id), " ", h("small", facts)], sheets];
    }),
  );
}

/**
 * The patterns and the list of parts. Choosing a part in either marks it in both.
 * @param {Shop} shop
 */
export function workbench(shop, signal, search) {
  const { plan, parts, unit } = shop;
  const shrink = Math.min(
    1 / largest(plan.patterns, (p) => p.length),
    1 / largest(plan.patterns, (p) => p.width),
  );
  const pins = pinBoard(shop);
  const cards = plan.patterns.map((_, index) => patternCard(shop, index, shrink, pins));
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
      h("span.muted", part.number),
      h("span.name", marked(part.name, part.order)),
      h("span.muted", sizes(part, unit)),
      h("span", `${part.asCut?.good ?? part.placed}×`),
      part.finished && h("small", `finished ${part.finished}`),
      part.stack && h("small.whose", `Stack ${part.stack}`),
      part.order?.mark && h("small.whose", joined([orderName(part.order), part.order.customer])),
      loss(part) && h("small.loss", loss(part)),
    ),
  );
  const partList = h("div.part-list", buttons);
  const noneFound = h("p.muted", { hidden: true }, "No part has this name.");
  function filter() {
    listed.forEach((part, index) => (buttons[index].hidden = !isSought(part, finder.value)));
    noneFound.hidden = buttons.some((button) => !button.hidden);
  }
  const finder = h("input", {
    type: "search",
    placeholder: "Part, order or customer",
    "aria-label": "Search the parts",
    value: search && listed.some((part) => isSought(part, search)) ? search : "",
    oninput: filter,
  });
  if (finder.value) filter();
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

  const byElement = keyed(cards, (card) => /** @type {Element} */ (card.element));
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

  const bands = shop.summary.banding ?? [];
  return h(
    "div.workbench",
    h(
      "aside",
      h(
        "div.card.flush.fetch",
        stockList(shop),
        bands.length > 0 &&
          table(
            ["Edge band", unit === "in" ? "#Feet" : "#Metres"],
            bands.map((band) => [
              [band.name, " ", Boolean(band.thickness) && h("small", thicknessNote(band, unit))],
              bandLength(band.metres, unit),
            ]),
          ),
      ),
      h(
        "section.card.flush.parts",
        h("h3", "Parts: choose one to find it"),
        finder,
        noneFound,
        partList,
      ),
    ),
    h("div", patterns, pins.bar),
  );
}
