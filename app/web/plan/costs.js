// What a plan from orders costs, and each order's share.

import { figure, h, table } from "../lib/dom.js";
import { area, counted, day, money, sum } from "../lib/figures.js";
import { marked, orderTitle } from "./order_labels.js";
import { bandLength } from "./printed.js";

/** @param {Api.Worksheet} worksheet @param {Api.Summary} summary */
export function materialCost({ material_cost, orders }, summary, unit) {
  if (material_cost == null)
    return figure("Stock", area(summary.sheet_area, unit), "a material has no price");
  const parts = sum(orders, (order) => order.parts);
  return figure("Material cost", money(material_cost), `for ${counted(parts, "part")}`);
}

/** @param {Api.Worksheet} worksheet */
export function orderShares({ orders, material_cost, cost_items: items, state }, unit) {
  const rows = orders.map((order) => [
    marked(orderTitle(order), order),
    order.customer,
    order.due && day(order.due),
    order.spoiled ? `${order.parts} + ${order.spoiled} spoiled` : order.parts,
    area(order.area, unit),
    bandLength(order.band_metres, unit),
    money(order.material_cost),
  ]);
  const title = state === "completed" ? "Order, as cut" : "Order";
  return h(
    "section.shares",
    h(
      "div.card.flush",
      table(
        [
          title,
          "Customer",
          "Due",
          "#Parts",
          "#Area",
          `#Band (${unit === "in" ? "ft" : "m"})`,
          "#Material cost",
        ],
        rows,
      ),
    ),
    items &&
      h(
        "p.muted",
        `Material cost ${money(material_cost)}: plates ${money(items.plates)}, plus leftovers from the rack ${money(items.stored_leftovers)}, less new leftovers ${money(items.new_leftovers)}. `,
        "The proof is not about this cost: the search counts stored leftovers at a share of their price, and takes nothing off for new ones.",
      ),
  );
}
