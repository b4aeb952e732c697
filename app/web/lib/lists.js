// What the lists of orders and of plans share.

import * as api from "./api.js";
import { badge, go, h } from "./dom.js";
import { when } from "./figures.js";
import { selectField } from "./forms.js";
import { terms } from "./terms.js";

/** @param {Api.OrderHead} order */
export const orderName = (order) =>
  order.name ?? order.reference ?? `Order of ${when(order.created_at)}`;

/** In a shop, a plan that is "released" is one that has gone to the saw. */
export const stateWord = (state) => (state === "released" ? "withdrawn" : state);

/** @param {Api.PlanEntry | Api.StoredPlan | Api.Batch} planEntry */
export const planBadge = ({ state, stale }) => badge(stale ? "stale" : stateWord(state));

/** A filter is kept in the address. Changing it leads back to the list's first page. */
function filter(name, query, key, value) {
  const filters = new URLSearchParams(query);
  filters.set(key, value);
  filters.delete("cursor");
  go(`/${name}?${filters}`);
}

export const listChoice = (name, label, key, choices, query) =>
  selectField(label, key, choices, query.get(key), {
    onchange: ({ target }) => filter(name, query, key, target.value),
  });

export function searchForm(name, query, placeholder, ...more) {
  const search = h("input.search", {
    type: "search",
    maxlength: terms.longest_name,
    placeholder,
    "aria-label": `Search the ${name}`,
    value: query.get("search"),
    oninput: () => !search.value && query.get("search") && filter(name, query, "search", ""),
  });
  function onsubmit(event) {
    event.preventDefault();
    filter(name, query, "search", search.value.trim());
  }
  return h("form", { role: "search", class: more.length > 0 && "actions", onsubmit }, search, more);
}

export const stateFilter = (name, states, query) =>
  listChoice(name, "Show", "state", [["", "all"], ...states], query);

export function older(name, query, cursor) {
  const next = new URLSearchParams({ ...Object.fromEntries(query), cursor });
  const text = `${query.get("sort") === "due" ? "Later" : "Older"} ${name}`;
  return cursor && h("p.more", h("a", { href: `#/${name}?${next}` }, text));
}

export const getOrder = (id) => api.get(api.at("v1/orders/{order_id}", id));
