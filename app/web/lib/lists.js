// What the lists of orders and of plans share.

import { badge, go, h } from "./dom.js";
import { when } from "./figures.js";
import { selectField } from "./forms.js";

export const orderName = (order) =>
  order.name ?? order.reference ?? `Order of ${when(order.created_at)}`;

/** In a shop, a plan that is "released" is one that has gone to the saw. */
export const stateWord = (state) => (state === "released" ? "withdrawn" : state);

export const planBadge = ({ state, stale }) => badge(stale ? "stale" : stateWord(state));

/** A choice that is kept in the address. Changing it leads back to the list's first page. */
export const listChoice = (name, label, key, choices, query) =>
  selectField(label, key, choices, query.get(key), {
    onchange({ target }) {
      const filters = new URLSearchParams({ ...Object.fromEntries(query), [key]: target.value });
      filters.delete("cursor");
      go(`/${name}?${filters}`);
    },
  });

export const stateFilter = (name, states, query) =>
  listChoice(name, "Show", "state", [["", "all"], ...states], query);

export function older(name, query, cursor) {
  const next = new URLSearchParams({ ...Object.fromEntries(query), cursor });
  const text = `${query.get("sort") === "due" ? "Later" : "Older"} ${name}`;
  return cursor && h("p.more", {}, h("a", { href: `#/${name}?${next}` }, text));
}
