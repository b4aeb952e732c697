// The list of orders.

import * as api from "./api.js";
import { planInBatches } from "./batches.js";
import { badge, button, empty, go, h, heading, notify, refresh, table } from "./dom.js";
import { draft, editOrder, mayReplaceDraft } from "./draft.js";
import { day, sizes, sum, when } from "./figures.js";
import { ask } from "./forms.js";
import { older, orderName, planOrders, stateFilter } from "./lists.js";
import { spoken } from "./matches.js";
import { terms } from "./terms.js";

const unitOf = async (order) =>
  (await api.get(api.at`v1/materials/${order.parts[0].material}`)).unit;

const withExtras = (count, extras) => (extras ? `${count} + ${extras} extra` : count);

async function showOrder(order) {
  const unit = await unitOf(order);
  const lines = order.parts.map((line) => [
    line.line,
    line.name ?? line.id,
    line.material,
    line.sizes === "finished" && sizes(line, unit),
    sizes({ length: line.cut_length, width: line.cut_width }, unit),
    withExtras(line.quantity, line.extra),
    withExtras(line.cut - line.extra_cut, line.extra_cut),
    line.open,
  ]);
  const names = new Map(order.parts.map(({ id, name }) => [id, name ?? id]));
  const blocks = order.matches.map(({ id, layout, quantity, cut, open }) => [
    id,
    spoken(layout, (front) => names.get(front)),
    quantity,
    cut,
    open,
  ]);
  const counts = ["#Ordered", "#Cut", "#Open"];
  ask({
    title: orderName(order),
    kind: "wide",
    body: [
      table(
        ["#Line", "Part", "Material", `Finished (${unit})`, `Cut size (${unit})`, ...counts],
        lines,
      ),
      blocks.length > 0 && table(["Block", "Matched fronts", ...counts], blocks),
    ],
  });
}

async function edit({ id }) {
  if (!(await mayReplaceDraft())) return;
  const order = await api.get(api.at`v1/orders/${id}`);
  editOrder(order, await unitOf(order));
  go("/");
}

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

export async function ordersView({ query }) {
  const { items, next } = await api.page("v1/orders", Object.fromEntries(query));
  const chosen = new Set();
  const together = () =>
    chosen.size ? planOrders([...chosen]) : notify("Tick the open orders to plan.", "bad");
  const rows = items.map((order) => [
    order.state === "open" &&
      h("input", {
        type: "checkbox",
        "aria-label": `Choose ${orderName(order)}`,
        onchange: ({ target }) => chosen[target.checked ? "add" : "delete"](order.id),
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
        button("Edit", () => edit(order), "small"),
        button("Cancel", () => cancel(order), "small"),
      ],
      button("Plans", () => go(`/plans?order_id=${order.id}`), "small"),
    ),
  ]);
  return [
    heading(
      "Orders",
      "Orders that are planned together share their sheets.",
      stateFilter("orders", terms.order_states, query),
      button("Plan in batches", () => planInBatches([...chosen])),
      items.some((order) => order.state === "open") &&
        button("Plan the ticked orders", together, "primary"),
    ),
    items.length
      ? h(
          "div.card.flush",
          {},
          table(
            ["", "Order", "Customer", "Due", "State", "Materials", "#Parts cut", "Entered", ""],
            rows,
          ),
        )
      : empty(
          "No orders here",
          "A cut list that is planned from the inventory becomes an order.",
          button("Enter a cut list", () => go("/"), "primary"),
        ),
    older("orders", query, next),
  ];
}
