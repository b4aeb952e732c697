// Sizes that are typed with a unit, or carried into another.

import { readNumber, rounded, size as asText } from "./figures.js";
import { terms } from "./terms.js";

export const UNIT_NAMES = { mm: "millimetres", cm: "centimetres", m: "metres", in: "inches" };
const INCH_MARK = /\s*(?:in\.?|inch(?:es)?|["″”“]|['′’]{2})$/i;
const WRITTEN_UNIT = new RegExp(`\\s*(mm|cm|m)$|${INCH_MARK.source}`, "i");
const FEET = /^([^'′’a-z]+?)\s*(?:['′’](?!['′’])|ft\.?|feet|foot)[\s-]*(.*)$/i;
const ROUNDING = 0.5e-6; // the most by which `rounded` moves a size

/** @type {(size: number, from: Api.Unit, to: Api.Unit) => number} */
export function converted(size, from, to) {
  const ratio = terms.metres[from] / terms.metres[to];
  // 2000 mm must come back from inches as 2000, and not as 1999.999988.
  const plain = Math.round(size * ratio * 1000) / 1000;
  return Math.abs(plain - size * ratio) < ROUNDING * ratio ? plain : rounded(size * ratio);
}

/** @type {(typed: string | number, unit: Api.Unit) => number} */
export function readSize(typed, unit) {
  const text = String(typed).trim();
  const [, feet, rest] = FEET.exec(text) ?? [];
  if (feet) {
    const inches = rest ? readNumber(rest.replace(INCH_MARK, "")) : 0;
    return converted(12 * readNumber(feet) + inches, "in", unit);
  }
  const written = WRITTEN_UNIT.exec(text);
  if (!written?.index) return readNumber(text);
  const from = /** @type {Api.Unit} */ (written[1]?.toLowerCase() ?? "in");
  return converted(readNumber(text.slice(0, written.index)), from, unit);
}

/** @type {(typed: string | number | undefined, unit: Api.Unit) => number | null} */
export function sizeOrNull(typed, unit) {
  try {
    return readSize(typed ?? "", unit);
  } catch {
    return null;
  }
}

/**
 * A copy in which the sizes under these keys are written in another unit. What is no size stays.
 * @type {<T extends object>(fields: T, keys: string[], from: Api.Unit, to: Api.Unit) => T}
 */
export function retyped(fields, keys, from, to) {
  const copy = { ...fields };
  for (const key of keys) {
    const value = sizeOrNull(fields[key], from);
    if (value) copy[key] = asText(converted(value, from, to), to);
  }
  return copy;
}

/**
 * Common sizes, to start from.
 * @param {Api.Unit} unit
 */
export function usual(unit) {
  if (unit === "in")
    return { length: 96, width: 48, kerf: 0.125, trim: 0.25, min_length: 16, min_width: 6 };
  /** @param {number} size */
  const mm = (size) => rounded((size * terms.metres.mm) / terms.metres[unit]);
  return {
    length: mm(2800),
    width: mm(2070),
    kerf: mm(4),
    trim: mm(10),
    min_length: mm(400),
    min_width: mm(150),
  };
}
