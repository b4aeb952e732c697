// The list of orders.

import { copyOrder, draft, editOrder, mayReplaceDraft } from "../draft/draft.js";
import { planOrders, unitOf } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { badge, button, empty, fill, go, h, heading, notify, refresh, table } from "../lib/dom.js";
import { counted, day, sum, when } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { listChoice, older, orderName, stateFilter } from "../lib/lists.js";
import { terms } from "../lib/terms.js";
import { planInBatches } from "./batches.js";
import { reopenParts, showOrder, withExtras } from "./order_details.js";
import { orderTicks } from "./ticks.js";

const SORTS = [
  ["", "newest"],
  ["due", "due date"],
];

async function openInCutList({ id }, load) {
  if (!(await mayReplaceDraft())) return;
  const order = await api.get(api.at`v1/orders/${id}`);
  load(order, await unitOf(order));
  go("/");
}

const searchForm = (query) =>
  h(
    "form",
    {
      role: "search",
      onsubmit(event) {
        event.preventDefault();
        const filters = new URLSearchParams(query);
        filters.set("search", event.target.elements.search.value.trim());
        filters.delete("cursor");
        go(`/orders?${filters}`);
      },
    },
    h("input.search", {
      type: "search",
      name: "search",
      value: query.get("search"),
      maxlength: terms.longest_name,
      "aria-label": "Search the orders",
      placeholder: "Order, customer or part",
      oninput: ({ target }) => !target.value && query.get("search") && target.form.requestSubmit(),
    }),
  );

async function cancel({ id }) {
  const path = api.at`v1/orders/${id}`;
  const order = await api.get(path);
  const done = await ask({
    title: "Cancel this order?",
    body: h("p", {}, `${orderName(order)} can then no longer be planned.`),
    confirm: "Cancel the order",
    dismiss: "Keep it",
    submit: () => api.remove(path, api.tagOf(order)),
  });
  if (!done) return;
  if (draft.order?.id === id) draft.order = null; // its rows stay, as a list that is not stored
  refresh();
}

/** By id, the ticked orders that are still open, whether or not this page of the list has them. */
async function stillTicked(listed) {
  const find = (id) =>
    listed.find((order) => order.id === id) ??
    api.get(api.at`v1/orders/${id}`).catch((error) => {
      if (error.status !== 404) throw error;
    });
  const orders = await Promise.all((orderTicks.ids ?? []).map(find));
  return new Map(
    orders.filter((order) => order?.state === "open").map((order) => [order.id, order]),
  );
}

export async function ordersView({ query }) {
  const { items, next } = await api.page("v1/orders", Object.fromEntries(query));
  const chosen = await stillTicked(items);
  const ticked = h("p.muted.ticked", { role: "status" });
  function showTicks() {
    const unseen = [...chosen.values()].filter((order) => !items.includes(order));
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
      {},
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
      searchForm(query),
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
          {},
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
