// Edge bands: where they lie on a drawn part, and the dialog that sets them.

import { button, h } from "./dom.js";
import { ask, numberField, row, selectField, textField } from "./forms.js";

const EDGES = {
  length_1: "Length 1",
  length_2: "Length 2",
  width_1: "Width 1",
  width_2: "Width 2",
};
let lastUsed = null;

/** An SVG path along the banded edges of a box. A rotated part is turned anticlockwise. */
export function bandPath(banding, rotated, { x, y, width, height }) {
  const [top, bottom] = [y, y + height].map((level) => `M${x} ${level}h${width}`);
  const [left, right] = [x, x + width].map((level) => `M${level} ${y}v${height}`);
  const sides = rotated ? [right, left, bottom, top] : [bottom, top, left, right];
  return Object.keys(EDGES)
    .map((edge, index) => (banding?.[edge] ? sides[index] : ""))
    .join("");
}

export const bandedEdges = (banding) => Object.keys(EDGES).filter((edge) => banding?.[edge]).length;

export const withThickness = (banding, convert) =>
  banding &&
  Object.fromEntries(
    Object.entries(banding).map(([edge, band]) => [
      edge,
      band && { ...band, thickness: band.thickness && convert(band.thickness) },
    ]),
  );

export function editBands(part, unit) {
  const repeat = ({ target: { form } }) => {
    for (const input of form.querySelectorAll("input")) {
      const [edge, key] = input.name.split(".");
      input.value = lastUsed[edge]?.[key] ?? "";
    }
  };
  return ask({
    title: `Edge bands of ${part.name || "this part"}`,
    confirm: "Set the bands",
    body: [
      Object.entries(EDGES).map(([edge, label]) =>
        row(
          textField(`${label}: band`, `${edge}.name`, part.banding?.[edge]?.name, {
            placeholder: "bare",
          }),
          numberField(
            `${label}: thickness (${unit})`,
            `${edge}.thickness`,
            part.banding?.[edge]?.thickness,
          ),
        ),
      ),
      selectField(
        "The part's length and width are",
        "sizes",
        [
          ["finished", "finished sizes: take the bands off"],
          ["cut", "cut sizes already"],
        ],
        part.sizes,
      ),
      lastUsed && h("div", {}, button("The same bands as last time", repeat, "small")),
    ],
    submit(values) {
      const banding = {};
      for (const edge of Object.keys(EDGES)) {
        const [name, thickness] = [values[`${edge}.name`], values[`${edge}.thickness`]];
        if (!name && thickness != null)
          throw new Error(`${EDGES[edge]} has a thickness. Name its band.`);
        if (name && thickness == null && values.sizes === "finished") {
          throw new Error(`${EDGES[edge]} needs a thickness to take off the finished size.`);
        }
        if (name) banding[edge] = { name, thickness };
      }
      Object.assign(part, {
        banding: bandedEdges(banding) ? (lastUsed = banding) : null,
        sizes: values.sizes,
      });
    },
  });
}
