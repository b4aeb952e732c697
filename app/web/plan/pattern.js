// Draws one pattern to scale, with as much lettering as fits each piece.

import { bandPath } from "../lib/banding.js";
import { defectMark } from "../lib/defects.js";
import { svg } from "../lib/dom.js";
import { joined, largest, ordinal, rounded, sum } from "../lib/figures.js";
import { marked, partTitle } from "./order_labels.js";
import { sizes } from "./printed.js";
/** @import { Placed, Shop } from "./plan_data.js" */

const FONT = 12;
const TONES = 6;
const ruler = /** @type {CanvasRenderingContext2D} */ (
  document.createElement("canvas").getContext("2d")
);
ruler.font = `${FONT}px ${getComputedStyle(document.documentElement).fontFamily}`;

const widthOf = (text) => ruler.measureText(text).width * 1.04;

function shortened(text, room) {
  if (widthOf(text) <= room) return text;
  const letters = [...text].slice(0, Math.floor(room / 3));
  while (letters.length && widthOf(`${letters.join("")}…`) > room) letters.pop();
  return letters.length > 3 ? `${letters.join("")}…` : null;
}

/** The fullest of the wordings that fits the box, level or upright. */
function lettering(
  { x, y, width, height },
  { name, size, turn = "", stack = "", briefs = /** @type {string[]} */ ([]) },
) {
  const note = joined([turn, stack], ": ");
  const wordings = [
    ...(turn
      ? [
          () => [name, size, note],
          () => [`${name} · ${size}`, note],
          () => [`${name} · ${size} · ${note}`],
          (room) => [shortened(name, room), shortened(note, room)],
          (room) => [shortened(`${note} · ${name}`, room)],
          () => [turn],
        ]
      : [
          () => [name, size],
          () => [`${name} · ${size}`],
          (room) => [shortened(name, room), size],
          (room) => [shortened(name, room)],
        ]),
    ...briefs.map((brief) => () => [brief]),
  ];
  for (const wording of wordings) {
    for (const [along, across, angle] of [
      [width, height, 0],
      [height, width, -90],
    ]) {
      const lines = wording(along - 6);
      if (
        lines.length * (FONT + 1) > across ||
        !lines.every((line) => line && widthOf(line) <= along - 6)
      )
        continue;
      return svg(
        "g",
        { transform: `translate(${x + width / 2} ${y + height / 2}) rotate(${angle})` },
        lines.map((line, index) =>
          svg(
            "text",
            { class: index > 0 && "size", y: (index - (lines.length - 1) / 2) * (FONT + 1) },
            line,
          ),
        ),
      );
    }
  }
  return null;
}

/** The length and width of a match's block. */
function blockSize(layout, parts, kerf, across = false) {
  const children = layout.map((child) =>
    Array.isArray(child) ? blockSize(child, parts, kerf, !across) : parts.get(child),
  );
  const inLine = (side) => sum(children, (child) => child[side] + kerf) - kerf;
  const abreast = (side) => largest(children, (child) => child[side]);
  return across
    ? { length: abreast("length"), width: inLine("width") }
    : { length: inLine("length"), width: abreast("width") };
}

/** Each front of a block with its corner, in the order of the layout. */
function fronts(layout, parts, kerf, { x, y }, across = false) {
  const sizeOf = (child) =>
    Array.isArray(child) ? blockSize(child, parts, kerf, !across) : parts.get(child);
  return layout.flatMap((child) => {
    const found = Array.isArray(child) ? fronts(child, parts, kerf, { x, y }, !across) : [{ x, y }];
    if (across) y += sizeOf(child).width + kerf;
    else x += sizeOf(child).length + kerf;
    return found;
  });
}

/**
 * A Problem that an earlier release stored has no such field.
 * @param {Api.Pattern} pattern @param {Shop} shop
 */
export const defectsOf = (pattern, { stock }) => stock.get(pattern.stock_id).defects ?? [];

/**
 * By a part's index in the pattern, its place in a block as the printout has it, such as M1.2.
 * @param {Api.Pattern} pattern @param {Shop} shop
 */
export function placesOf(pattern, shop) {
  const { kerf } = shop.sawFor(pattern);
  const key = ({ x, y }) => `${rounded(x)} ${rounded(y)}`;
  const places = new Map(
    pattern.matches.flatMap((block, number) =>
      fronts(shop.matches.get(block.match_id).layout, shop.parts, kerf, block).map(
        (front, index) => [key(front), `M${number + 1}.${index + 1}`],
      ),
    ),
  );
  return pattern.parts.map((placed) => places.get(key(placed)));
}

/** Such as "3rd off, stack A". Nothing on a sheet without stacks. @param {Placed} placed */
export const turnInWords = ({ turn }, { stack }) =>
  turn && `${ordinal(turn)} off${stack ? `, stack ${stack}` : ""}`;

/**
 * `frame` is the drawing's width in pixels, and `scale` the pixels to one unit.
 * @param {Api.Pattern} pattern @param {Shop} shop
 */
export function drawPattern(pattern, shop, { frame, scale, codes, label }) {
  const { parts, matches, unit, discarded } = shop;
  const [kerf, places] = [shop.sawFor(pattern).kerf, placesOf(pattern, shop)];
  const box = ({ x, y, length, width }) => ({
    x: x * scale,
    y: (pattern.width - y - width) * scale,
    width: length * scale,
    height: width * scale,
  });
  const sheet = box({ ...pattern, x: 0, y: 0 });
  /** @param {Placed} placed */
  const drawPart = (placed, index) => {
    const part = parts.get(placed.part_id);
    const name = joined([places[index], part.name.replace(/\s+/g, " ")], " ");
    const brief = places[index] ?? `#${part.number}`;
    const { x, y, width, height } = box(placed);
    const inset = Math.min(2, width / 4, height / 4);
    const inner = {
      x: x + inset,
      y: y + inset,
      width: width - 2 * inset,
      height: height - 2 * inset,
    };
    return svg(
      "g",
      {
        class: `part ${part.order?.tone ?? `tone-${part.number % TONES}`}`,
        "data-part": part.number,
      },
      svg(
        "title",
        {},
        `${part.number}. ${partTitle(part)}, ${sizes(part, unit)}${part.finished ? `, finished ${part.finished}` : ""}${placed.rotated ? ", turned" : ""}${places[index] ? `, ${places[index]}` : ""}`,
        placed.turn && `, ${turnInWords(placed, part)}`,
      ),
      svg("rect", box(placed)),
      part.banding &&
        svg("path", { class: "band", d: bandPath(part.banding, placed.rotated, inner) }),
      lettering(box(placed), {
        name: marked(name, part.order),
        size: sizes(part, unit),
        turn: placed.turn && ordinal(placed.turn),
        stack: part.stack?.replace(/\s+/g, " "),
        briefs: [marked(brief, part.order), part.order?.mark ?? brief],
      }),
    );
  };
  const drawLeftover = (piece, position) =>
    svg(
      "g",
      { class: discarded.has(codes[position]) ? "discarded" : "leftover" },
      svg("title", {}, `Leftover, ${sizes(piece, unit)}`),
      svg("rect", box(piece)),
      lettering(box(piece), {
        name: discarded.has(codes[position]) ? "Thrown away" : (codes[position] ?? "Leftover"),
        size: sizes(piece, unit),
      }),
    );
  /** @param {Api.PlacedMatch} placedMatch */
  const drawBlock = ({ match_id, x, y }) =>
    svg("rect", {
      class: "matched",
      ...box({ x, y, ...blockSize(matches.get(match_id).layout, parts, kerf) }),
    });
  const viewBox = `${(sheet.width - frame) / 2 - 1} -1 ${frame + 2} ${sheet.height + 2}`;
  return svg(
    "svg",
    { class: "pattern", viewBox, role: "img", "aria-label": label, "font-size": FONT },
    svg("rect", { class: "sheet", ...sheet }),
    pattern.parts.map(drawPart),
    pattern.leftovers.map(drawLeftover),
    pattern.matches.map(drawBlock),
    defectsOf(pattern, shop).map((defect) =>
      defectMark(defect, pattern.width, scale, `Defect, ${sizes(defect, unit)}`),
    ),
  );
}
