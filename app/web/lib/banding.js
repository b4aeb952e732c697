// Edge bands: where they lie on a drawn part, and the dialog that sets them.

import { button, h } from "./dom.js";
import { capitalised, rounded, size, sizeText } from "./figures.js";
import { ask, row, selectField, sizeField, textField } from "./forms.js";
import { EDGES, terms } from "./terms.js";

/** @type {Record<string, {name: string, thickness: number | null, overlength: number}> | null} */
let lastUsed = null;
let lastUnit = "";

const MOST_OFFERED = 8; // bands; more would push the edges out of the dialog

/** @param {string} edge Such as `length_1`, which gives "Length 1". */
const labelOf = (edge) => capitalised(edge.replace("_", " "));

/** An SVG path along the banded edges of a box. */
export function bandPath(banding, rotated, { x, y, width, height }) {
  const [top, bottom] = [y, y + height].map((level) => `M${x} ${level}h${width}`);
  const [left, right] = [x, x + width].map((level) => `M${level} ${y}v${height}`);
  const lines = { top, bottom, left, right };
  const sides = terms.band_sides[rotated ? "rotated" : "upright"];
  return EDGES.map((edge) => (banding?.[edge] ? lines[sides[edge]] : "")).join("");
}

export const bandedEdges = (banding) => EDGES.filter((edge) => banding?.[edge]).length;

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

/** A part that is given at its cut size, after milling and banding. */
export function finishedSize({ length, width, banding, oversize, premill }) {
  const gain = (edge) =>
    (banding?.[edge] ? (banding[edge].thickness ?? 0) - (premill ?? 0) : 0) - (oversize ?? 0);
  // A band along the length makes the part wider, not longer.
  return {
    length: rounded(length + gain("width_1") + gain("width_2")),
    width: rounded(width + gain("length_1") + gain("length_2")),
  };
}

/** The inverse of `finishedSize`. */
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

/** @param {any[]} used The bandings of other parts, to offer their bands. */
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
  const title = (band) => [band.name, thicknessNote(band, unit)].filter(Boolean).join(", ");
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
  const inUnit = { "data-unit": unit };
  return ask({
    title: `Edge bands of ${part.name || "this part"}`,
    confirm: "Set the bands",
    body: [
      h(
        "div.actions.bands",
        {},
        h("span.muted", {}, "All edges:"),
        offered.map(([text, band]) =>
          button(
            text,
            fillIn(() => band),
            "small",
            `All edges: ${text}`,
          ),
        ),
        button(`like ${labelOf(EDGES[0])}`, likeFirst, "small"),
        button(
          "bare",
          fillIn(() => null),
          "small",
        ),
      ),
      EDGES.map((edge) =>
        row(
          textField(`${labelOf(edge)}: band`, `${edge}.name`, part.banding?.[edge]?.name, {
            placeholder: "bare",
            autofocus: edge === EDGES[0],
          }),
          sizeField(
            `${labelOf(edge)}: thickness (${unit})`,
            `${edge}.thickness`,
            sizeText(part.banding?.[edge]?.thickness, unit),
            inUnit,
          ),
          sizeField(
            `${labelOf(edge)}: overlength (${unit})`,
            `${edge}.overlength`,
            sizeText(part.banding?.[edge]?.overlength || "", unit),
            inUnit,
          ),
        ),
      ),
      sizesField(part),
      lastUsed &&
        lastUnit === unit &&
        h(
          "div",
          {},
          button(
            "The same bands as last time",
            fillIn((edge) => lastUsed?.[edge]),
            "small",
          ),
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
      Object.assign(part, {
        banding: bandedEdges(banding) ? banding : null,
        sizes: values.sizes,
      });
    },
  });
}

/** A band's thickness, unless its name ends in it already. */
export function thicknessNote({ name, thickness }, unit) {
  if (thickness == null) return "";
  const note = `${size(thickness, unit)} ${unit}`;
  return ` ${name}`.endsWith(` ${note}`) ? "" : note;
}
