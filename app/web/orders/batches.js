// Choosing the orders to plan in batches, and what one batch may hold.

import { draft } from "../draft/draft.js";
import { materialsByCode } from "../inventory/materials.js";
import { TIME_LIMITS } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { button, empty, fill, go, guarded, h, heading, table } from "../lib/dom.js";
import { area, counted, day, decimal, joined, sum, when } from "../lib/figures.js";
import {
  Faults,
  alertBox,
  checkField,
  numberField,
  placeFaults,
  readForm,
  row,
  selectField,
  unmarkAll,
} from "../lib/forms.js";
import { orderName } from "../lib/lists.js";
import { terms } from "../lib/terms.js";
import { inFractions } from "../lib/wording.js";
import { batchTicks, orderTicks } from "./ticks.js";

const REMEMBERED = "offcut.batches";
const SQUARE_INCHES_A_FOOT = 144;

/** From the list of orders. With none ticked there, all open orders start ticked. */
export function planInBatches(orderIds) {
  batchTicks.ids = orderIds.length ? orderIds : null;
  go("/batches");
}

/** @param {Api.Line} line */
const wanted = (line) => line.open + line.extra - line.extra_cut;
/** @param {Api.Order} order */
const partsOf = (order) => sum(order.parts, wanted);
/** @param {Api.Order} order */
const areaOf = (order) =>
  sum(order.parts, (line) => wanted(line) * line.cut_length * line.cut_width);

/** From the m² or ft² that people type to the unit squared. */
const inUnitSquared = (typed, unit) =>
  Number(
    (typed * (unit === "in" ? SQUARE_INCHES_A_FOOT : terms.metres[unit] ** -2)).toPrecision(12),
  );

/** @param {Api.Order[]} orders */
function limitsOf(values, orders, unit) {
  const [max_parts, typed, max_days_apart] = ["max_parts", "max_area", "max_days_apart"].map(
    (name) => values[`batches.${name}`],
  );
  if ([max_parts, typed, max_days_apart].every((limit) => limit === null))
    throw new Faults([{ field: "batches.max_parts", cause: "Fill in at least one limit." }]);
  const max_area = typed && inUnitSquared(typed, unit);
  // The API would say the same in the unit squared, which nobody typed.
  const large = orders.filter((order) => max_area && areaOf(order) > max_area * (1 + 1e-9));
  if (large.length) {
    const cause = `${orderName(large[0])} alone has ${area(areaOf(large[0]), unit)}.`;
    throw new Faults([{ field: "batches.max_area", cause: `${cause} Raise this, or untick it.` }]);
  }
  return { max_parts, max_area, max_days_apart };
}

/** @param {Api.Job[]} jobs */
function earlier(jobs) {
  const links = jobs.flatMap(({ id, created_at, status, batches }) => {
    if (!batches) return [];
    const text = joined(
      [when(created_at), batches.count && `${batches.count} in all`, status],
      ", ",
    );
    return h("p", h("a", { href: `#/batches/${id}` }, text));
  });
  return links.length > 0 && h("div.card", h("h2", "Recent batches"), links);
}

export async function batchingView() {
  const [newestFirst, materials, jobs] = await Promise.all([
    api.all("v1/orders", { state: "open" }),
    materialsByCode(),
    api.page("v1/jobs", {}),
  ]);
  const title = heading(
    "Plan in batches",
    "Orders that share materials go together. Each stays whole, and each batch gets its own plan.",
  );
  const orders = newestFirst.reverse();
  if (!orders.length) {
    const back = button("Enter a cut list", () => go("/"), "primary");
    return [title, empty("No open orders", "There is nothing to plan.", back), earlier(jobs.items)];
  }

  /** @param {Api.Order} order */
  const unitOf = (order) => materials.get(order.parts[0].material).unit;
  const kept = batchTicks.ids && new Set(batchTicks.ids);
  const boxes = orders.map((order) =>
    h("input", {
      type: "checkbox",
      "aria-label": `Choose ${orderName(order)}`,
      checked: kept?.has(order.id) ?? true,
      onchange: count,
    }),
  );
  const ticked = () => orders.filter((_, index) => boxes[index].checked);
  const unit = () => unitOf(ticked()[0] ?? orders[0]);
  const tickAll = (checked) => () => {
    for (const box of boxes) box.checked = checked;
    count();
  };
  const [total, areaLabel, trouble] = [h("p.muted", { role: "status" }), h("span"), h("div")];

  function count() {
    const chosen = ticked();
    batchTicks.ids = chosen.map(({ id }) => id);
    const parts = counted(sum(chosen, partsOf), "part");
    fill(total, `${counted(chosen.length, "order")} ticked, with ${parts}.`);
    fill(areaLabel, `Most area in a batch (${unit() === "in" ? "ft²" : "m²"})`);
  }

  async function send() {
    unmarkAll(form);
    fill(trouble);
    try {
      const [values, chosen] = [readForm(form), ticked()];
      if (!chosen.length) throw new Error("Tick the orders to plan.");
      const job = await api.post("v1/jobs", {
        orders: chosen.map(({ id }) => id),
        batches: limitsOf(values, chosen, unit()),
        time_limit: Number(values.time_limit),
        use_leftovers: values.use_leftovers,
      });
      orderTicks.ids = null;
      go(`/batches/${job.id}`);
    } catch (error) {
      fill(trouble, alertBox(placeFaults(form, inFractions(error, unit()))));
    }
  }

  const remember = () =>
    localStorage.setItem(REMEMBERED, JSON.stringify(Object.fromEntries(new FormData(form))));
  const last = JSON.parse(localStorage.getItem(REMEMBERED) ?? "{}");
  const limit = (label, name) => numberField(label, `batches.${name}`, last[`batches.${name}`]);
  const form = h(
    "form.card.stack.limits",
    { novalidate: true, onsubmit: guarded(send), oninput: remember },
    row(
      limit("Most parts in a batch", "max_parts"),
      limit(areaLabel, "max_area"),
      limit("Most days between due dates", "max_days_apart"),
      selectField("Search for up to", "time_limit", TIME_LIMITS.slice(1), last.time_limit ?? 30),
    ),
    checkField("Use leftovers from the rack", "use_leftovers", draft.use_leftovers),
    trouble,
    h(
      "div.actions",
      h("button.primary", "Plan the batches"),
      button("Tick all", tickAll(true)),
      button("Tick none", tickAll(false)),
      total,
    ),
  );
  count();
  const rows = orders.map((order, index) => [
    boxes[index],
    orderName(order),
    order.customer,
    order.due && day(order.due),
    new Set(order.parts.map((line) => line.material)).size,
    decimal(partsOf(order), 0),
    area(areaOf(order), unitOf(order)),
  ]);
  const list = table(["", "Order", "Customer", "Due", "#Materials", "#Parts", "#Area"], rows);
  return [title, h("div.stack", form, h("div.card.flush", list), earlier(jobs.items))];
}
