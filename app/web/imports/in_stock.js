// What an import has to settle with the inventory: its materials, and the rows in stock already.

import { h, table } from "../lib/dom.js";
import { counted, keyed, sizes } from "../lib/figures.js";
import { checkField, select } from "../lib/forms.js";

const SHOWN = 100;
const WAYS = {
  plates: [
    ["update", "Update: the list is a count, and replaces those quantities"],
    ["add", "Add: the list is a delivery, on top of those quantities"],
  ],
  leftovers: [
    ["update", "Update: they are the same pieces, so only the others are stored"],
    ["add", "Add: they are more pieces of the same sizes"],
  ],
};

/** A plate's sheets once its row is stored. An empty cell changes nothing. */
function after(had, listed, way) {
  if (listed == null || (way === "add" && had == null)) return had;
  return way === "add" ? had + listed : listed;
}

/** @param {Api.PlateSheet} plateSheet */
function counts({ in_stock, items, unit }, way) {
  const byRow = keyed(items, (item) => item.row);
  const lines = in_stock.slice(0, SHOWN).map(({ row, quantity, reserved }) => {
    const item = byRow.get(row);
    const then = after(quantity, item.quantity, way);
    const short = then != null && then < reserved;
    return [
      row,
      `${item.material}, ${sizes(item, unit)}`,
      quantity ?? "no limit",
      way
        ? [then ?? "no limit", short && h("span.fault", `Accepted plans hold ${reserved}.`)]
        : "?",
    ];
  });
  return h("div.framed", table(["Row", "Plate", "#In stock", "#Afterwards"], lines));
}

/**
 * The choice of update or add, if the inventory has some of the rows.
 * @param {Api.Preview} preview
 */
export function inStockView(preview, kind, way, choose) {
  const { length } = preview.in_stock ?? [];
  if (!length) return null;
  const title = `${counted(length, kind === "plates" ? "row" : "piece")} of this list ${length > 1 ? "are" : "is"} in stock already`;
  const choice = ([value, text]) =>
    checkField(text, "existing", value === way, {
      type: "radio",
      "aria-label": text,
      onchange: () => choose(value),
    });
  return [
    h(
      "div.banner.stack",
      { role: "radiogroup", "aria-label": title, class: !way && "bad" },
      h("strong", `${title}.`),
      WAYS[kind].map(choice),
    ),
    kind === "plates" && counts(/** @type {Api.PlateSheet} */ (preview), way),
  ];
}

/**
 * A field for each material that needs another code. Stock needs one of `codes`; a cut list,
 * which has none, may name any.
 * @param {Api.Preview} preview
 */
export function materialsView(preview, codes, renamed, rename) {
  const unfit = preview.faults.filter(({ option }) => option === "rename").map((f) => f.value);
  const unknown = codes ? preview.unknown_materials : [];
  const given = new Set(renamed.values());
  const open = [...unknown, ...unfit].filter((name) => name && !given.has(name));
  return [...new Set([...renamed.keys(), ...open])].slice(0, SHOWN).map((name) => {
    const label = `Take “${name}” as`;
    const more = { "aria-label": label, onchange: ({ target }) => rename(name, target.value) };
    const control = codes
      ? select([["", "Choose…"], ...codes], renamed.get(name), more)
      : h("input", { value: renamed.get(name) ?? "", ...more });
    const lack = unknown.includes(name) && `The inventory has no material “${name}”. `;
    return h(
      "div.banner.field",
      { class: open.includes(name) && "bad" },
      h("label", h("span", lack, label), control),
    );
  });
}
