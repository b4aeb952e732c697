// Whose a part is: an order's name, customer and date, and the letter that marks its parts.

import { h } from "../lib/dom.js";
import { day, joined } from "../lib/figures.js";
import { orderName } from "../lib/lists.js";
/** @import { Part, Shop } from "./plan_data.js" */

export const marked = (text, order) => (order?.mark ? `(${order.mark}) ${text}` : text);

/** With the reference too, since many orders are called "Kitchen". @param {Api.OrderHead} order */
export const orderTitle = (order) =>
  orderName(order) +
  (order.reference && order.reference !== orderName(order) ? ` (${order.reference})` : "");

/** @param {Api.OrderHead} order */
export const orderCaption = (order) =>
  joined([orderTitle(order), order.customer, order.due && `due ${day(order.due)}`]);

/** Where the plan has several orders, a part's name alone could be anyone's. @param {Part} part */
export const partTitle = ({ name, order }) =>
  order?.mark ? `${name} for ${joined([orderTitle(order), order.customer])}` : name;

/** The key to the letters and tones of the drawings. @param {Shop["orders"]} orders */
export const orderKey = (orders) =>
  orders.length > 0 &&
  h(
    "div.legend.order-key",
    orders.map((order) =>
      h("span", { class: order.tone ?? "tone-0" }, marked(orderCaption(order), order)),
    ),
  );
