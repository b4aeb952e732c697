// Numbers as people type and read them.

export const UNITS = ["mm", "cm", "m", "in"];
export const METRES = { mm: 0.001, cm: 0.01, m: 1, in: 0.0254 };

const FRACTION = /^(?:(\d+)[ -]+)?(\d+)\/([1-9]\d*)$/;
const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)$/;

export const rounded = (number) => Math.round(number * 1e6) / 1e6;

/** Reads 12.5, 12,5 and 12 1/2. Throws an Error that says what to type. */
export function readNumber(typed) {
  const text = String(typed).trim();
  const fraction = FRACTION.exec(text);
  if (fraction) return rounded(Number(fraction[1] ?? 0) + fraction[2] / fraction[3]);
  if (/^[1-9]\d{0,2},\d{3}$/.test(text)) {
    throw new Error(`Write ${text.replace(",", "")} or ${text.replace(",", ".")}.`);
  }
  if (DECIMAL.test(text)) return Number(text.replace(",", "."));
  if (text.startsWith("-")) throw new Error("Cannot be negative.");
  throw new Error(text ? "Must be a number." : "Fill this in.");
}

/** Inches are fractions where a tape shows them exactly. */
export function size(value, unit) {
  const whole = Math.floor(value);
  let [above, below] = [(value - whole) * 64, 64];
  if (unit !== "in" || !above || !Number.isInteger(above)) return String(rounded(value));
  while (above % 2 === 0) [above, below] = [above / 2, below / 2];
  return `${whole || ""} ${above}/${below}`.trim();
}

export const sizes = ({ length, width }, unit) => `${size(length, unit)} × ${size(width, unit)}`;

export const decimal = (number, digits) =>
  number.toLocaleString("en", { minimumFractionDigits: digits, maximumFractionDigits: digits });

export const counted = (number, noun) => `${decimal(number, 0)} ${noun}${number === 1 ? "" : "s"}`;

export const area = (value, unit) =>
  unit === "in" ? `${decimal(value / 144, 1)} ft²` : `${decimal(value * METRES[unit] ** 2, 2)} m²`;

export const run = (length, unit) =>
  unit === "in" ? `${decimal(length / 12, 1)} ft` : `${decimal(length * METRES[unit], 1)} m`;

/** Rounded up, so that the claim stays true. */
export const percent = (gap) => `${Math.ceil(gap * 1000) / 10}%`;

export const when = (time) =>
  new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });

export const sum = (items, of) => items.reduce((total, item) => total + of(item), 0);

export const largest = (items, of) => items.reduce((most, item) => Math.max(most, of(item)), 0);

export function grouped(items, key) {
  const groups = new Map();
  for (const item of items) {
    if (!groups.has(key(item))) groups.set(key(item), []);
    groups.get(key(item)).push(item);
  }
  return groups;
}

/** What a Problem's objective is called, and how to write it. */
export function measure({ variant, goal, stock, unit }) {
  const length = (value) => run(value, unit);
  const surface = (value) => area(value, unit);
  const money = (value) => decimal(value, 2);
  if (variant === "knapsack") return ["Value", money];
  if (variant === "strip_packing") return ["Roll used", length];
  if (goal?.minimise === "cut_length") return ["Cut length", length];
  if (goal?.minimise === "waste") return ["Waste", surface];
  if (!stock.some((sheet) => sheet.cost != null)) return ["Stock used", surface];
  // An inventory without prices charges each sheet its area.
  if (stock.some(({ cost, length, width }) => cost === rounded(length * width)))
    return ["Stock charged", surface];
  return [goal?.minimise === "net_cost" ? "Net cost" : "Cost", money];
}
