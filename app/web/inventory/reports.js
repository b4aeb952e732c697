// What to buy, and what to throw out.

import { startJob } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { button, go, guarded, h, heading, notify, refresh, table } from "../lib/dom.js";
import { area, counted, decimal, money, sizes, withFractions } from "../lib/figures.js";
import {
  alertBox,
  ask,
  dateField,
  mark,
  numberField,
  placeFaults,
  readForm,
} from "../lib/forms.js";

const DAYS = 180;
const byMaterial = (one, other) => one.material.localeCompare(other.material);

/** @template T @typedef {{rows: T[], refusal: string | null}} Report */

/**
 * A report's rows, or else why its setting is refused: the address may hold anything.
 * @type {<T>(asked: Promise<T[]>) => Promise<Report<T>>}
 */
const load = (asked) =>
  asked.then(
    (rows) => ({ rows, refusal: null }),
    (error) => {
      if (!error.errors?.length) throw error;
      return { rows: [], refusal: error.errors[0].cause };
    },
  );

/** A section's one setting. It is kept in the address, beside the other's. */
function setting(query, field, refusal) {
  function show({ target }) {
    try {
      const [[name, value]] = Object.entries(readForm(target));
      if (value == null) query.delete(name);
      else query.set(name, value);
      go(`/reports?${query}`);
    } catch (error) {
      placeFaults(target, error);
    }
  }
  if (refusal) mark(field.querySelector("input"), refusal);
  const attributes = { novalidate: true, onsubmit: guarded(show) };
  return h("form.setting", attributes, field, h("button.plain", "Show"));
}

const section = (title, note, form, ...content) =>
  h(
    "section.card.report",
    { "aria-label": title },
    h("header", h("div", h("h2", title), h("p.muted", note)), form),
    content,
  );

/** @param {Api.Purchases} need */
function purchaseRow(need) {
  const { material, unit } = need;
  /** @param {Api.Purchase} row */
  const plate = (row) =>
    h(
      "div",
      h("strong", decimal(row.quantity, 0)),
      ` of ${sizes(row, unit)} ${unit}`,
      row.name !== material && `, ${row.name}`,
    );
  return [
    h("strong", material),
    `${counted(need.parts, "part")}, ${area(need.part_area, unit)}`,
    `${counted(need.free_plates, "plate")}, ${counted(need.free_leftovers, "leftover")}`,
    need.estimate.length ? need.estimate.map(plate) : need.unfit_parts ? "See below" : "Nothing",
    decimal(need.minimum_plates, 0),
    need.estimate.length > 0 && money(need.estimated_cost),
    need.orders.length > 0 &&
      button(
        "Plan",
        () => startJob({ orders: need.orders }),
        "small",
        `Plan the orders in ${material}`,
      ),
  ];
}

/** @param {Api.Purchases} purchases */
const leftOut = ({ material, unit, unfit_parts, unfit_reasons }) =>
  unfit_parts > 0 &&
  alertBox([
    `Not counted: ${counted(unfit_parts, "part")} of ${material}.`,
    ...unfit_reasons.map((reason) => withFractions(reason, unit)),
  ]);

/** @param {Report<Api.Purchases>} purchases */
function toBuy({ rows, refusal }, query) {
  const needs = rows.filter(({ parts }) => parts).sort(byMaterial);
  const headings = ["Material", "Open orders", "Free stock", "To buy, estimated"];
  return section(
    "Plates to order",
    "The estimate goes by sizes and areas, and a plan may need more or fewer. " +
      "No plan needs fewer than the proved minimum.",
    setting(query, dateField("Orders due by", "due_to", query.get("due_to")), refusal),
    needs.length
      ? table([...headings, "#Proved minimum", "#Estimated cost", ""], needs.map(purchaseRow))
      : !refusal &&
          h("p", query.has("due_to") ? "No open order is due by then." : "No order is open."),
    needs.map(leftOut),
  );
}

/** @param {Api.IdleLeftover} piece */
async function scrap(piece, unit) {
  const path = api.at("v1/leftovers/{leftover_id}", piece.id);
  const scrapped = await ask({
    title: `Scrap ${piece.code}?`,
    body: [`${sizes(piece, unit)} ${unit}. ${piece.reason}`],
    confirm: "Scrap it",
    submit: () => api.remove(api.withQuery(path, { note: "lay unused" }), null),
  });
  if (!scrapped) return;
  notify(`${piece.code} is scrapped.`);
  refresh();
}

/** @param {Api.IdleLeftovers} idleLeftovers */
function idleShelf({ material, unit, pieces, area: surface, value, leftovers }) {
  const worth = value == null ? "" : ` · worth ${money(value)} as new`;
  const facts = `${counted(pieces, "piece")} · ${area(surface, unit)}${worth}`;
  return [
    h("h3", material, " ", h("small", facts)),
    table(
      ["Code", `Size (${unit})`, "Location", "#Days", "Why", ""],
      leftovers.map((piece) => [
        h("strong", piece.code),
        sizes(piece, unit),
        piece.location,
        decimal(piece.age_days, 0),
        piece.reason,
        button("Scrap", () => scrap(piece, unit), "small", `Scrap ${piece.code}`),
      ]),
    ),
    pieces > leftovers.length && h("p.muted", `These are the ${leftovers.length} oldest.`),
  ];
}

/** @param {Report<Api.IdleLeftovers>} idleLeftovers */
function toThrowOut({ rows, refusal }, query, days) {
  const shelves = rows.filter(({ pieces }) => pieces).sort(byMaterial);
  return section(
    "Leftovers to throw out",
    "They have lain long, and the orders and cuts of that time give no reason to keep them.",
    setting(query, numberField("Days on the rack", "days", days, { required: true }), refusal),
    shelves.length ? shelves.map(idleShelf) : !refusal && h("p", "There are none."),
  );
}

export async function reportsView({ query }) {
  const days = query.get("days") ?? DAYS;
  const [purchases, idle] = await Promise.all([
    load(api.all("v1/reports/purchases", { due_to: query.get("due_to") })),
    load(api.all("v1/reports/idle-leftovers", { days })),
  ]);
  return [
    heading("Reports", "What to buy, and what to throw out."),
    toBuy(purchases, query),
    toThrowOut(idle, query, days),
  ];
}
