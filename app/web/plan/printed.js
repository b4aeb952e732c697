// Sizes as a plan shows them: exact, or rounded to the shop's fraction of an inch.

import { h, refresh } from "../lib/dom.js";
import { decimal, size as exactSize } from "../lib/figures.js";
import { select } from "../lib/forms.js";
import { terms } from "../lib/terms.js";

const SETTING = "offcut.fraction";
const FOOT = 12 * terms.metres.in;

/** Such as 16 for sixteenths. Null if sizes are exact. */
export const fractionFor = (unit) =>
  (unit === "in" &&
    terms.inch_fractions.find((n) => n === Number(localStorage.getItem(SETTING)))) ||
  null;

export function size(value, unit) {
  const fraction = fractionFor(unit);
  const near = fraction && Math.round(value * fraction) / fraction;
  return near && near !== value ? `≈${exactSize(near, unit)}` : exactSize(value, unit);
}

export const sizes = ({ length, width }, unit) => `${size(length, unit)} × ${size(width, unit)}`;

export const roundingNote = (unit) =>
  fractionFor(unit) && `≈ marks a size rounded to 1/${fractionFor(unit)} in`;

export function roundingField(unit) {
  if (unit !== "in") return null;
  const choices = [["", "never"], ...terms.inch_fractions.map((n) => [n, `to 1/${n}`])];
  function onchange({ target }) {
    localStorage.setItem(SETTING, target.value);
    refresh();
  }
  const field = select(choices, fractionFor(unit), { "aria-label": "Round sizes", onchange });
  return h("label.inline", h("span.muted", "Round sizes"), field);
}

/** An inch shop buys band by the foot. */
export const bandLength = (metres, unit) =>
  unit === "in" ? decimal(metres / FOOT, 1) : decimal(metres, 2);
