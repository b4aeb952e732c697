// The list of orders.

import { draft, setDraft } from "../draft/draft.js";
import { copyOrder, editOrder, mayReplaceDraft } from "../draft/loading.js";
import { planOrders, unitOf } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { badge, button, empty, fill, go, h, heading, notify, refresh, table } from "../lib/dom.js";
import { counted, day, keyed, sum, when } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { getOrder, listChoice, older, orderName, searchForm, stateFilter } from "../lib/lists.js";
import { terms } from "../lib/terms.js";
import { planInBatches } from "./batches.js";
import { reopenParts, showOrder, withExtras } from "./order_details.js";
import { orderTicks } from "./ticks.js";

const SORTS = [
  ["", "newest"],
  ["due", "due date"],
];

/** @param {Api.Order} order */
async function openInCutList({ id }, load) {
  if (!(await mayReplaceDraft())) return;
  const order = await getOrder(id);
  load(order, await unitOf(order));
  go("/");
}

/** @param {Api.Order} order */
async function cancel({ id }) {
  const path = api.at("v1/orders/{order_id}", id);
  const order = await api.get(path);
  const done = await ask({
    title: "Cancel this order?",
    body: `${orderName(order)} can then no longer be planned.`,
    confirm: "Cancel the order",
    dismiss: "Keep it",
    submit: () => api.remove(path, api.tagOf(order)),
  });
  if (!done) return;
  if (draft.order?.id === id) setDraft({ order: null }); // its rows stay, as a list that is not stored
  refresh();
}

/**
 * By id, the ticked orders that are still open, whether or not this page of the list has them.
 * @param {Api.Order[]} listed
 */
async function stillTicked(listed) {
  const find = (id) =>
    listed.find((order) => order.id === id) ??
    getOrder(id).catch((error) => {
      if (error.status !== 404) throw error;
      return null;
    });
  const orders = await Promise.all((orderTicks.ids ?? []).map(find));
  const open = orders.flatMap((order) => (order?.state === "open" ? [order] : []));
  return keyed(open, ({ id }) => id);
}

/** @param {Api.Visit} visit */
export async function ordersView({ query }) {
  const { items, next } = await api.page("v1/orders", Object.fromEntries(query));
  const chosen = await stillTicked(items);
  const ticked = h("p.muted.ticked", { role: "status" });
  function showTicks() {
    const unseen = [...chosen.values()].filter((order) => !items.some(({ id }) => id === order.id));
    fill(
      ticked,
      chosen.size > 0 && [
        `${counted(chosen.size, "order")} ticked. `,
        unseen.length > 0 && `Not shown here: ${unseen.map(orderName).join(", ")}. `,
        button("Untick all", untickAll, "link"),
      ],
    );
  }
  function tick(order, checked) {
    if (checked) chosen.set(order.id, order);
    else chosen.delete(order.id);
    orderTicks.ids = [...chosen.keys()];
    showTicks();
  }
  function untickAll() {
    orderTicks.ids = null;
    refresh();
  }
  async function together() {
    if (!chosen.size) return notify("Tick the open orders to plan.", "bad");
    await planOrders([...chosen.keys()]);
    orderTicks.ids = null;
  }
  showTicks();
  const rows = items.map((order) => [
    order.state === "open" &&
      h("input", {
        type: "checkbox",
        "aria-label": `Choose ${orderName(order)}`,
        checked: chosen.has(order.id),
        onchange: ({ target }) => tick(order, target.checked),
      }),
    button(orderName(order), () => showOrder(order), "link"),
    order.customer,
    order.due && day(order.due),
    badge(order.state),
    [...new Set(order.parts.map((line) => line.material))].join(", "),
    withExtras(
      `${sum(order.parts, (line) => line.cut - line.extra_cut)} of ${sum(order.parts, (line) => line.quantity)}`,
      sum(order.parts, (line) => line.extra_cut),
    ),
    when(order.created_at),
    h(
      "div.actions",
      order.state === "open" && [
        button("Plan", () => planOrders([order.id]), "small"),
        button("Edit", () => openInCutList(order, editOrder), "small"),
        button("Cancel", () => cancel(order), "small"),
      ],
      ["open", "completed"].includes(order.state) &&
        order.parts.some((line) => line.cut) &&
        button("Spoiled…", () => reopenParts(order), "small"),
      button("Copy", () => openInCutList(order, copyOrder), "small"),
      button("Plans", () => go(`/plans?order_id=${order.id}`), "small"),
    ),
  ]);
  return [
    heading(
      "Orders",
      "Orders that are planned together share their sheets.",
      searchForm("orders", query, "Order, customer or part"),
      stateFilter("orders", terms.order_states, query),
      listChoice("orders", "Sort by", "sort", SORTS, query),
      button("Plan in batches", () => planInBatches([...chosen.keys()])),
      (chosen.size > 0 || items.some((order) => order.state === "open")) &&
        button("Plan the ticked orders", together, "primary"),
    ),
    ticked,
    items.length
      ? h(
          "div.card.flush.orders",
          table(
            ["", "Order", "Customer", "Due", "State", "Materials", "#Parts cut", "Entered", ""],
            rows,
          ),
        )
      : empty(
          query.get("search") ? "Nothing matches" : "No orders here",
          "A cut list that is planned from the inventory becomes an order.",
          button("Enter a cut list", () => go("/"), "primary"),
        ),
    older("orders", query, next),
  ];
}
