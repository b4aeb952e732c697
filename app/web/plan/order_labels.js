// Whose a part is: an order's name, customer and date, and the letter that marks its parts.

import { h } from "../lib/dom.js";
import { day } from "../lib/figures.js";
import { orderName } from "../lib/lists.js";

export const marked = (text, order) => (order?.mark ? `(${order.mark}) ${text}` : text);

/** With the reference too, since many orders are called "Kitchen". */
export const orderTitle = (order) =>
  orderName(order) +
  (order.reference && order.reference !== orderName(order) ? ` (${order.reference})` : "");

export const orderCaption = (order) =>
  [orderTitle(order), order.customer, order.due && `due ${day(order.due)}`]
    .filter(Boolean)
    .join(" · ");

/** Where the plan has several orders, a part's name alone could be anyone's. */
export const partTitle = ({ name, order }) =>
  order?.mark
    ? `${name} for ${[orderTitle(order), order.customer].filter(Boolean).join(" · ")}`
    : name;

/** The key to the letters and tones of the drawings. */
export const orderKey = (orders) =>
  orders.length > 0 &&
  h(
    "div.legend.order-key",
    {},
    orders.map((order) =>
      h("span", { class: order.tone ?? "tone-0" }, marked(orderCaption(order), order)),
    ),
  );
