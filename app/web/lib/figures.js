// Numbers as people type and read them.

import { terms } from "./terms.js";

const FRACTION = /^(?:(\d+)[ -]+)?(\d+)\/([1-9]\d*)$/;
const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;
// A name may hold inch marks, so a quote after a digit ends it only before what follows names.
const NAME_OR_SIZE =
  /(?<!\S)".*?(?:(?<!\d)"|"(?=[,.:)]| \(| (?:is|a|has) |$))|(?<![\w.])(\d+\.\d+)(?!\w)/g;

/** @param {number} number */
export const rounded = (number) => Math.round(number * 1e6) / 1e6;

/**
 * Reads 12.5, 12,5, 12 1/2 and 12½. Throws an Error that says what to type.
 * @param {string | number} typed
 */
export function readNumber(typed) {
  const text = String(typed)
    .replace(/[¼-¾⅐-⅞]/, " $&")
    .replace(/[¼-¾⅐-⅞]|\s/g, (sign) => sign.normalize("NFKC"))
    .replace("⁄", "/")
    .trim();
  const fraction = FRACTION.exec(text);
  if (fraction)
    return rounded(Number(fraction[1] ?? 0) + Number(fraction[2]) / Number(fraction[3]));
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`);
  }
  if (DECIMAL.test(text)) return Number(text.replace(",", "."));
  if (text.startsWith("-")) throw new Error("Cannot be negative.");
  throw new Error(text ? "Must be a number." : "Fill this in.");
}

/**
 * Inches are fractions where a tape shows them exactly.
 * @param {number} value
 * @param {Api.Unit} unit
 */
export function size(value, unit) {
  const whole = Math.floor(value);
  let [above, below] = [(value - whole) * terms.finest_inch_fraction, terms.finest_inch_fraction];
  if (unit !== "in" || !above || !Number.isInteger(above)) return String(rounded(value));
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${whole || ""} ${above}/${below}`.trim();
}

/**
 * A size as a field shows it. What is not a number stays as it was typed.
 * @type {(value: unknown, unit: Api.Unit) => unknown}
 */
export const sizeText = (value, unit) => (typeof value === "number" ? size(value, unit) : value);

/**
 * A message of the service about sizes, with its inches as fractions. Quoted names stay.
 * @type {(message: string, unit: Api.Unit) => string}
 */
export const withFractions = (message, unit) =>
  unit === "in"
    ? message.replace(NAME_OR_SIZE, (text, digits) => (digits ? size(Number(digits), unit) : text))
    : message;

/** @type {(piece: {length: number, width: number}, unit: Api.Unit) => string} */
export const sizes = ({ length, width }, unit) => `${size(length, unit)} × ${size(width, unit)}`;

/** @type {(number: number, digits: number) => string} */
export const decimal = (number, digits) =>
  number.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

/** @type {(number: number, noun: string) => string} */
export const counted = (number, noun) => `${decimal(number, 0)} ${noun}${number === 1 ? "" : "s"}`;

const ORDINALS = new Intl.PluralRules("en", { type: "ordinal" });

/** @param {number} number */
export const ordinal = (number) =>
  number + ({ one: "st", two: "nd", few: "rd" }[ORDINALS.select(number)] ?? "th");

/** @type {(value: number, unit: Api.Unit) => string} */
export const area = (value, unit) =>
  unit === "in"
    ? `${decimal(value / 144, 1)} ft²`
    : `${decimal(value * terms.metres[unit] ** 2, 2)} m²`;

/** @type {(length: number, unit: Api.Unit) => string} */
export const run = (length, unit) =>
  unit === "in" ? `${decimal(length / 12, 1)} ft` : `${decimal(length * terms.metres[unit], 1)} m`;

/**
 * Rounded up, so that the claim stays true.
 * @param {number} gap
 */
export const percent = (gap) => `${Math.ceil(gap * 1000) / 10}%`;

/** @param {string} text */
export const capitalised = (text) => text.charAt(0).toUpperCase() + text.slice(1);

/** @param {string} time */
export const when = (time) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

/** @param {string} date Such as 2027-03-31, which is that day in every zone. */
export const day = (date) =>
  new Date(date).toLocaleDateString(undefined, { dateStyle: "medium", timeZone: "UTC" });

/** @type {<T>(items: T[], of: (item: T) => number) => number} */
export const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

/** @type {<T>(items: T[], of: (item: T) => number) => number} */
export const largest = (items, of) => items.reduce((most, item) => Math.max(most, of(item)), 0);

/** @type {<T, K>(items: T[], key: (item: T) => K) => Map<K, T[]>} */
export function grouped(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

/**
 * An objective or a bound, written as the server's measure of it says.
 * @param {number} value
 * @param {Api.Measure} measure
 * @param {Api.Unit} unit
 */
export function amount(value, { dimension }, unit) {
  if (dimension === "money") return decimal(value, 2);
  return dimension === "area" ? area(value, unit) : run(value, unit);
}

/** @param {number | null} amount */
export const money = (amount) => (amount == null ? "no price" : decimal(amount, 2));

/** @param {string[]} lines @param {number} most */
export const atMost = (lines, most) =>
  lines.length > most ? [...lines.slice(0, most), `And ${lines.length - most} more.`] : lines;

/** @type {<T, K = string>(items: T[], key: (item: T) => K) => Api.Lookup<T, K>} */
export const keyed = (items, key) =>
  /** @type {any} */ (new Map(items.map((item) => [key(item), item])));

/** Without what is empty. @param {unknown[]} facts */
export const joined = (facts, by = " · ") => facts.filter(Boolean).join(by);

/** @type {(text: string, search: string) => boolean} */
export function hasWords(text, search) {
  const words = search.toLowerCase().split(/\s+/);
  return words.every((word) => text.toLowerCase().includes(word));
}
