// Completing a plan: the planner says what went otherwise.

import * as api from "../lib/api.js";
import { h } from "../lib/dom.js";
import { counted, grouped, sum } from "../lib/figures.js";
import { Faults, ask, checkField, numberField, textField } from "../lib/forms.js";
import { marked, orderCaption, partTitle } from "./order_labels.js";
import { sizes } from "./printed.js";
/** @import { Shop } from "./plan_data.js" */

/** @typedef {{part_id: string, match_id?: string, placed: number}[]} Spoilable */

const section = (title, fields) =>
  fields.length > 0 && h("details", h("summary", title), h("div.choices", fields));

/** @param {Api.SheetRun} sheetRun @param {number} index @param {Shop["stock"]} stock */
function uncutField({ first_sheet, last_sheet, stock_id }, index, stock) {
  const name = stock.get(stock_id).name ?? stock_id;
  return first_sheet === last_sheet
    ? checkField(`Sheet ${first_sheet}, ${name}`, `sheets.${index}`, false)
    : numberField(
        `Sheets ${first_sheet} to ${last_sheet}, ${name}: how many, from the last`,
        `sheets.${index}`,
        "",
        { placeholder: "0" },
      );
}

/**
 * What can be spoiled: a part's loose copies, and its copies in each match.
 * @param {Api.Worksheet} worksheet
 */
function spoilable({ parts, matches }) {
  const fronts = grouped(
    matches.flatMap(({ match_id, part_ids, placed }) =>
      [...grouped(part_ids, (id) => id)].map(([part_id, copies]) => ({
        part_id,
        match_id,
        placed: placed * copies.length,
      })),
    ),
    (front) => front.part_id,
  );
  return parts
    .flatMap(({ part_id, placed }) => {
      const matched = fronts.get(part_id) ?? [];
      return [{ part_id, placed: placed - sum(matched, (front) => front.placed) }, ...matched];
    })
    .filter(({ placed }) => placed);
}

/** @param {Api.SpoiledPart} spoiledPart @param {Shop["parts"]} parts */
const nameOf = ({ part_id, match_id }, parts) =>
  parts.get(part_id).name + (match_id ? ` of ${match_id}` : "");

/**
 * Under the order that each belongs to, if there are several.
 * @param {Spoilable} placed @param {Shop["parts"]} parts
 */
function spoiledFields(placed, parts, unit) {
  return placed.flatMap((entry, index) => {
    const part = parts.get(entry.part_id);
    const { order } = part;
    const isFirst = order !== parts.get(placed[index - 1]?.part_id)?.order;
    const title = marked(`#${part.number} ${nameOf(entry, parts)}`, order);
    return [
      order?.mark && isFirst && h("h3", marked(orderCaption(order), order)),
      numberField(`${title}, ${sizes(part, unit)} (${entry.placed} cut)`, `parts.${index}`, "", {
        placeholder: "0",
      }),
    ];
  });
}

/** @type {(values: any, worksheet: Api.Worksheet, parts: Spoilable) => Api.Completion} */
function report(values, { sheets, new_leftovers }, parts) {
  const errors = [];
  function count(field, most) {
    const number = Number(values[field]);
    if (Number.isInteger(number) && number <= most) return number;
    errors.push({ field, cause: `Must be a whole number up to ${most}.` });
    return 0;
  }
  const uncut = new Set(
    sheets.flatMap(({ first_sheet, last_sheet }, index) =>
      Array.from(
        { length: count(`sheets.${index}`, last_sheet - first_sheet + 1) },
        (_, back) => last_sheet - back,
      ),
    ),
  );
  const spoiled = parts.map(({ part_id, match_id, placed }, index) => ({
    part_id,
    match_id,
    quantity: count(`parts.${index}`, placed),
  }));
  if (errors.length) throw new Faults(errors);
  return {
    uncut_sheets: [...uncut],
    spoiled_parts: spoiled.filter(({ quantity }) => quantity),
    discarded_leftovers: new_leftovers
      .filter(({ code, sheet }) => values[code] && !(sheet && uncut.has(sheet)))
      .map(({ code }) => code),
    location: values.location,
  };
}

/** @param {Shop} shop */
export function complete({ plan, worksheet, parts, stock, unit }) {
  const placed = spoilable(worksheet);
  const pieces = worksheet.new_leftovers;
  return ask({
    title: "Complete the plan",
    confirm: "Book it as cut",
    body: [
      `This takes ${counted(plan.summary.sheets, "sheet")} from stock and puts ${counted(pieces.length, "leftover")} on the rack.`,
      pieces.length > 0 &&
        textField("Where the leftovers go", "location", "", { placeholder: "Rack B" }),
      h("h3", "Did anything go otherwise?"),
      section("Parts were spoiled", spoiledFields(placed, parts, unit)),
      section(
        "Sheets were not cut",
        worksheet.sheets.map((run, index) => uncutField(run, index, stock)),
      ),
      section(
        "Leftovers were thrown away",
        pieces.map((piece) =>
          checkField(
            `${piece.code}, ${sizes(piece, unit)}, from sheet ${piece.sheet}`,
            piece.code,
            false,
          ),
        ),
      ),
      h(
        "p.muted",
        "Spoiled parts, and those of uncut sheets, are open again on their orders.",
        worksheet.matches.length > 0 && " A spoiled front reopens its whole block.",
      ),
    ],
    submit: (values) =>
      api.post(
        api.at("v1/plans/{plan_id}/complete", plan.id),
        report(values, worksheet, placed),
        api.tagOf(plan),
      ),
  });
}

/**
 * What was reported, in sentences.
 * @param {Required<Api.Completion>} completion @param {Shop["parts"]} parts
 */
export function reported({ uncut_sheets, spoiled_parts, discarded_leftovers }, parts) {
  const spoiled = spoiled_parts.map(
    (part) =>
      `${part.quantity} × ${partTitle({ ...parts.get(part.part_id), name: nameOf(part, parts) })}`,
  );
  return Object.entries({
    Spoiled: spoiled,
    "Sheets not cut": uncut_sheets,
    "Thrown away": discarded_leftovers,
  })
    .filter(([, items]) => items.length)
    .map(([title, items]) => `${title}: ${items.join(", ")}.`);
}
