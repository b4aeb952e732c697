// Edge bands: where they lie on a drawn part, and the dialog that sets them.

import { button, h } from "./dom.js";
import { capitalised, rounded } from "./figures.js";
import { ask, numberField, row, selectField, textField } from "./forms.js";
import { EDGES, terms } from "./terms.js";

/** @type {Record<string, {name: string, thickness: number | null, overlength: number}> | null} */
let lastUsed = null;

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

export function editBands(part, unit) {
  const repeat = ({ target: { form } }) => {
    for (const input of form.querySelectorAll("input")) {
      const [edge, key] = input.name.split(".");
      input.value = lastUsed?.[edge]?.[key] ?? "";
    }
  };
  return ask({
    title: `Edge bands of ${part.name || "this part"}`,
    confirm: "Set the bands",
    body: [
      EDGES.map((edge) =>
        row(
          textField(`${labelOf(edge)}: band`, `${edge}.name`, part.banding?.[edge]?.name, {
            placeholder: "bare",
          }),
          numberField(
            `${labelOf(edge)}: thickness (${unit})`,
            `${edge}.thickness`,
            part.banding?.[edge]?.thickness,
          ),
          numberField(
            `${labelOf(edge)}: overlength (${unit})`,
            `${edge}.overlength`,
            part.banding?.[edge]?.overlength || "",
          ),
        ),
      ),
      sizesField(part),
      lastUsed && h("div", {}, button("The same bands as last time", repeat, "small")),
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
      Object.assign(part, {
        banding: bandedEdges(banding) ? (lastUsed = banding) : null,
        sizes: values.sizes,
      });
    },
  });
}
