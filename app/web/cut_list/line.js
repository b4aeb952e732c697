// What a row has besides its columns: a stack, extras, allowances for milling, and its own fields.

import { sizesField } from "../lib/banding.js";
import { h } from "../lib/dom.js";
import { joined, size, sizeText } from "../lib/figures.js";
import { Faults, ask, numberField, row, sizeField, textField } from "../lib/forms.js";
import { terms } from "../lib/terms.js";

/** @import { Row } from "../draft/row.js" */

export const MORE_FIELDS = ["stack", "extra", "value", "oversize", "premill"];

/** @type {(part: Row, unit: Api.Unit) => string} */
export const moreOf = ({ stack, extra, oversize, premill, fields }, unit) =>
  joined(
    [
      stack && `stack ${stack}`,
      extra && `${extra} extra`,
      oversize != null && `oversize ${size(oversize, unit)}`,
      premill != null && `pre-mill ${size(premill, unit)}`,
      ...Object.values(fields ?? {}),
    ],
    ", ",
  );

const allowance = (label, key, part, unit) =>
  sizeField(`${label} (${unit})`, key, sizeText(part[key], unit), {
    "data-unit": unit,
    placeholder: "the material's",
  });

/** @type {(part: Row, unit: Api.Unit) => Promise<Partial<Row> | undefined>} */
export const editMore = (part, unit) =>
  ask({
    title: `Extras, oversize and stack of ${part.name || "this part"}`,
    confirm: "Set them",
    body: [
      row(
        numberField("Extra parts allowed", "extra", part.extra || "", { placeholder: "0" }),
        numberField("Value of one extra", "value", part.value, { placeholder: "0" }),
      ),
      h(
        "p.muted",
        "Extras complete a book. With a value, they also fill what would be waste, and the quantity may be 0.",
      ),
      row(
        allowance("Oversize on each edge", "oversize", part, unit),
        allowance("Pre-mill on banded edges", "premill", part, unit),
      ),
      sizesField(part),
      textField("Stack", "stack", part.stack, {
        maxlength: terms.longest_name,
        placeholder: "none",
      }),
      h("p.muted", "Rows of one stack and one material come off the saw in the order of the list."),
      Object.entries(part.fields ?? {}).map(([name, text]) =>
        textField(name, `fields.${name}`, text, { maxlength: terms.longest_name }),
      ),
    ],
    submit(values) {
      const extra = values.extra ?? 0;
      if (!Number.isInteger(extra))
        throw new Faults([{ field: "extra", cause: "Must be a whole number." }]);
      if (values.value && !extra)
        throw new Faults([{ field: "value", cause: "Only extra parts have a value." }]);
      const { value, oversize, premill, sizes, stack } = values;
      const own = Object.keys(part.fields ?? {}).map((name) => [name, values[`fields.${name}`]]);
      const fields = Object.fromEntries(own.filter(([, text]) => text));
      return { extra, value, oversize, premill, sizes, stack, fields };
    },
  });
