// One order: its lines, and the parts that were spoiled after they were cut.

import { unitOf } from "../jobs/job.js";
import * as api from "../lib/api.js";
import { h, notify, refresh, table } from "../lib/dom.js";
import { counted, day, sizes, sum } from "../lib/figures.js";
import { Faults, ask, numberField } from "../lib/forms.js";
import { spoken } from "../lib/fronts.js";
import { getOrder, orderName } from "../lib/lists.js";

export const withExtras = (count, extras) => (extras ? `${count} + ${extras} extra` : count);

/** @param {Api.Order} order */
function caption({ customer, due }) {
  const facts = [customer, due && `due ${day(due)}`].filter(Boolean);
  return facts.length > 0 && h("p.muted", facts.join(" · "));
}

/** @param {Api.Order} order */
export async function showOrder(order) {
  const unit = await unitOf(order);
  const lines = order.parts.map((line) => [
    line.line,
    [
      line.name ?? line.id,
      line.stack && h("p.muted", `Stack ${line.stack}`),
      Object.entries(line.fields).map(([name, text]) => h("p.muted", `${name}: ${text}`)),
    ],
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
      caption(order),
      table(
        ["#Line", "Part", "Material", `#Finished (${unit})`, `#Cut size (${unit})`, ...counts],
        lines,
      ),
      blocks.length > 0 && table(["Block", "Matched fronts", ...counts], blocks),
    ],
  });
}

/** The loose parts and the blocks that count as cut. @param {Api.Order} order */
function cutPieces({ parts, matches }, unit) {
  const inBlocks = (id) =>
    sum(matches, ({ layout, cut }) => cut * layout.flat(Infinity).filter((x) => x === id).length);
  return [
    ...parts.map((line) => ({
      list: "parts",
      key: { line: line.line },
      label: `${line.name ?? line.id ?? `Line ${line.line}`}, ${sizes(line, unit)}`,
      cut: line.cut - inBlocks(line.id),
    })),
    ...matches.map(({ id, cut }) => ({ list: "matches", key: { id }, label: `Block ${id}`, cut })),
  ].filter(({ cut }) => cut > 0);
}

/** @param {Api.Order} order */
export async function reopenParts({ id }) {
  const order = await getOrder(id);
  const pieces = cutPieces(order, await unitOf(order));
  const reopened = await ask({
    title: `Spoiled parts of ${orderName(order)}`,
    confirm: "Reopen them",
    body: [
      caption(order),
      "How many of each must be cut again?",
      h(
        "div.choices",
        pieces.map(({ label, cut }, index) =>
          numberField(`${label} (${cut} cut)`, `piece-${index}`, "", { placeholder: "0" }),
        ),
      ),
    ],
    submit(values) {
      /** @type {Record<string, object[]>} */
      const spoiled = { parts: [], matches: [] };
      pieces.forEach(({ list, key, cut }, index) => {
        const field = `piece-${index}`;
        const quantity = values[field] ?? 0;
        if (!Number.isInteger(quantity) || quantity > cut)
          throw new Faults([{ field, cause: `Must be a whole number up to ${cut}.` }]);
        if (quantity) spoiled[list].push({ ...key, quantity });
      });
      if (!Object.values(values).some(Boolean)) throw new Error("Say how many are spoiled.");
      return api.post(api.at("v1/orders/{order_id}/parts/reopen", id), spoiled, api.tagOf(order));
    },
  });
  if (!reopened) return;
  const open = sum(reopened.parts, (line) => line.open);
  notify(
    open ? `${counted(open, "part")} to cut for ${orderName(order)}.` : "Extras replace them.",
  );
  refresh();
}
