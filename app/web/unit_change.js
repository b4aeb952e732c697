// Giving a list that has sizes another unit.

import { convertedBands } from "./banding.js";
import { h } from "./dom.js";
import { draft, setUnit } from "./draft.js";
import { size } from "./figures.js";
import { ask } from "./forms.js";
import { LIMITS } from "./saw_limits.js";
import { converted, sizeOrNull } from "./units.js";

const SIDES = ["length", "width"];
const SAW_SIZES = ["kerf", "trim", "min_length", "min_width", "oversize", "premill", ...LIMITS];

function convertDraft(unit) {
  const from = draft.unit;
  const convert = (value) => value && converted(value, from, unit);
  function retyped(fields, keys) {
    const copy = { ...fields };
    for (const key of keys) {
      const value = sizeOrNull(fields[key], from);
      if (value) copy[key] = size(convert(value), unit);
    }
    return copy;
  }
  Object.assign(draft, {
    unit,
    rows: draft.rows.map((row) => ({
      ...retyped(row, SIDES),
      banding: convertedBands(row.banding, convert),
      oversize: convert(row.oversize),
      premill: convert(row.premill),
    })),
    plates: draft.plates.map((plate) => retyped(plate, SIDES)),
    saw: retyped(draft.saw, SAW_SIZES),
  });
}

export async function changeUnit(unit) {
  const from = draft.unit;
  const typed = draft.rows.flatMap((row) => [row.length, row.width]);
  const example = typed.map((text) => sizeOrNull(text, from)).find(Boolean);
  if (!example) return setUnit(unit);
  const [same, kept] = [converted(example, from, unit), example].map((n) => size(n, unit));
  await ask({
    title: `Change the list from ${from} to ${unit}?`,
    body: [
      h("p", {}, `If you convert, ${size(example, from)} ${from} becomes ${same} ${unit}.`),
      h("p", {}, `If you keep the numbers, it becomes ${kept} ${unit}.`),
    ],
    other: { text: "Keep the numbers", submit: () => setUnit(unit) },
    confirm: "Convert",
    submit: () => convertDraft(unit),
  });
}
