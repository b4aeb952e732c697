// The layout of a block of matched fronts: a tree of lists.

/** @type {(layout: readonly any[], change: (front: any) => unknown) => any[]} */
export const mapFronts = (layout, change) =>
  layout.map((child) => (Array.isArray(child) ? mapFronts(child, change) : change(child)));

/** Such as "Drawer, then Door beside Door". */
export function spoken(layout, name, depth = 0) {
  const words = layout.map((child) =>
    Array.isArray(child) ? spoken(child, name, depth + 1) : name(child),
  );
  const text = words.join(depth % 2 ? " beside " : ", then ");
  return depth > 1 ? `(${text})` : text;
}
