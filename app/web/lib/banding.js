// Edge bands: where they lie on a drawn part, and the dialog that sets them.

import { button, h } from "./dom.js";
import { capitalised, joined, rounded, size, sizeText } from "./figures.js";
import { ask, row, selectField, sizeField, textField } from "./forms.js";
import { EDGES, terms } from "./terms.js";

/** @type {Record<string, {name: string, thickness: number | null, overlength: number}> | null} */
let lastUsed = null;
let lastUnit = "";

/** @typedef {Pick<Api.TypedLine, "length" | "width" | "banding" | "oversize" | "premill">} Milled */
const MOST_OFFERED = 8; // bands; more would push the edges out of the dialog

/** @param {string} edge Such as `length_1`, which gives "Length 1". */
const labelOf = (edge) => capitalised(edge.replace("_", " "));

/** An SVG path along the banded edges of a box. @param {Api.Banding | null} banding */
export function bandPath(banding, rotated, { x, y, width, height }) {
  const [top, bottom] = [y, y + height].map((level) => `M${x} ${level}h${width}`);
  const [left, right] = [x, x + width].map((level) => `M${level} ${y}v${height}`);
  const lines = { top, bottom, left, right };
  const sides = terms.band_sides[rotated ? "rotated" : "upright"];
  return EDGES.map((edge) => (banding?.[edge] ? lines[sides[edge]] : "")).join("");
}

/** @param {Api.Banding | null} banding */
export const bandedEdges = (banding) => EDGES.filter((edge) => banding?.[edge]).length;

/** @param {Api.Banding | null | undefined} banding */
export const convertedBands = (banding, convert) =>
  banding &&
  Object.fromEntries(
    Object.entries(banding).map(([edge, band]) => [
      edge,
      band && {
        ...band,
        thickness: band.thickness && convert(band.thickness),
        overlength: convert(band.overlength ?? 0),
      },
    ]),
  );

/** A part that is given at its cut size, after milling and banding. @param {Milled} milled */
export function finishedSize({ length, width, banding, oversize, premill }) {
  const gain = (edge) =>
    (banding?.[edge] ? (banding[edge].thickness ?? 0) - (premill ?? 0) : 0) - (oversize ?? 0);
  // A band along the length makes the part wider, not longer.
  return {
    length: rounded(length + gain("width_1") + gain("width_2")),
    width: rounded(width + gain("length_1") + gain("length_2")),
  };
}

/** The inverse of `finishedSize`. @param {Milled} part */
export function cutSize(part) {
  const gain = finishedSize({ ...part, length: 0, width: 0 });
  return { length: rounded(part.length - gain.length), width: rounded(part.width - gain.width) };
}

export const sizesField = (part) =>
  selectField(
    "The part's length and width are",
    "sizes",
    [
      ["finished", "finished sizes: take the bands off, and add what is milled off"],
      ["cut", "cut sizes already"],
    ],
    part.sizes,
  );

/**
 * Resolves with the part's new fields.
 * @param {any[]} used The bandings of other parts, to offer their bands.
 */
export function editBands(part, unit, used) {
  const fillIn =
    (bandOf) =>
    ({ target: { form } }) => {
      for (const input of form.querySelectorAll("input")) {
        const [edge, key] = input.name.split(".");
        const value = bandOf(edge)?.[key];
        input.value = sizeText(key === "overlength" ? value || "" : (value ?? ""), unit);
      }
    };
  const title = (band) => joined([band.name, thicknessNote(band, unit)], ", ");
  const bands = used.flatMap((banding) => Object.values(banding ?? {})).filter(Boolean);
  const offered = [...new Map(bands.map((band) => [title(band), band]))].slice(0, MOST_OFFERED);
  const likeFirst = (event) =>
    fillIn(() =>
      Object.fromEntries(
        ["name", "thickness", "overlength"].map((key) => [
          key,
          event.target.form.elements[`${EDGES[0]}.${key}`].value,
        ]),
      ),
    )(event);
  const sizeOf = (edge, key, value) =>
    sizeField(`${labelOf(edge)}: ${key} (${unit})`, `${edge}.${key}`, sizeText(value, unit), {
      "data-unit": unit,
    });
  const filler = (text, bandOf, label) => button(text, fillIn(bandOf), "small", label);
  return ask({
    title: `Edge bands of ${part.name || "this part"}`,
    confirm: "Set the bands",
    body: [
      h(
        "div.actions.bands",
        h("span.muted", "All edges:"),
        offered.map(([text, band]) => filler(text, () => band, `All edges: ${text}`)),
        button(`like ${labelOf(EDGES[0])}`, likeFirst, "small"),
        filler("bare", () => null),
      ),
      EDGES.map((edge) =>
        row(
          textField(`${labelOf(edge)}: band`, `${edge}.name`, part.banding?.[edge]?.name, {
            placeholder: "bare",
            autofocus: edge === EDGES[0],
          }),
          sizeOf(edge, "thickness", part.banding?.[edge]?.thickness),
          sizeOf(edge, "overlength", part.banding?.[edge]?.overlength || ""),
        ),
      ),
      sizesField(part),
      lastUsed &&
        lastUnit === unit &&
        h(
          "div",
          filler("The same bands as last time", (edge) => lastUsed?.[edge]),
        ),
    ],
    submit(values) {
      /** @type {typeof lastUsed} */
      const banding = {};
      for (const edge of EDGES) {
        const [name, thickness] = [values[`${edge}.name`], values[`${edge}.thickness`]];
        const overlength = values[`${edge}.overlength`] ?? 0;
        if (!name && (thickness != null || overlength))
          throw new Error(`${labelOf(edge)} has a size. Name its band.`);
        if (name && thickness == null && values.sizes === "finished") {
          throw new Error(`${labelOf(edge)} needs a thickness to take off the finished size.`);
        }
        if (name) banding[edge] = { name, thickness, overlength };
      }
      if (bandedEdges(banding)) [lastUsed, lastUnit] = [banding, unit];
      return { banding: bandedEdges(banding) ? banding : null, sizes: values.sizes };
    },
  });
}

/**
 * A band's thickness, unless its name ends in it already.
 * @param {Pick<Api.BandUse, "name" | "thickness">} bandUse
 */
export function thicknessNote({ name, thickness }, unit) {
  if (thickness == null) return "";
  const note = `${size(thickness, unit)} ${unit}`;
  return ` ${name}`.endsWith(` ${note}`) ? "" : note;
}
