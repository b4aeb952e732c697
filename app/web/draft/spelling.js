// Which names are one material. An import has the same rule, in app/formats/lists/materials.py.

import { grouped } from "../lib/figures.js";

/**
 * Capitals first, so that ß and ss meet.
 * @param {string} name
 */
export const materialKey = (name) =>
  name
    .normalize("NFKC")
    .toUpperCase()
    .toLowerCase()
    .trim()
    .replace(/\s+/g, " ")
    .replace(/(?<!^)\.+$/, "");

/**
 * For each of these names, the material that it stands for: one of the inventory's `codes`, or
 * else the commonest spelling. The inventory may hold both `Oak` and `oak`; then each is itself.
 * @type {(names: string[], codes: string[]) => Map<string, string>}
 */
export function spellings(names, codes) {
  const stored = grouped(codes, materialKey);
  const counts = grouped(names, (name) => name);
  const count = (name) => counts.get(name)?.length ?? 0;
  const meant = new Map();
  for (const [key, alike] of grouped([...counts.keys()], materialKey)) {
    const [commonest] = [...alike].sort((a, b) => count(b) - count(a));
    const known = stored.get(key) ?? [];
    for (const name of alike)
      meant.set(name, known.includes(name.trim()) ? name.trim() : (known[0] ?? commonest.trim()));
  }
  return meant;
}
