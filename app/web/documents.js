// The downloads of a plan, with the options of its printouts.

import * as api from "./api.js";
import { button, h } from "./dom.js";
import { ask, numberField, row, selectField, textField } from "./forms.js";
import { terms } from "./terms.js";

const NAMES = {
  labels: "Labels",
  xlsx: "Excel",
  letter: "Letter",
  roll: "a roll (labels)",
};
/** @param {string} choice */
const named = (choice) => [choice, NAMES[choice] ?? choice.toUpperCase()];

// The page itself shows the drawing, so the printouts come first.
const FORMATS = [...terms.formats.filter((format) => format !== "svg"), "svg"].map(named);
const PAPERS = [["", "to suit the unit"], ...terms.papers.map(named)];

function save(plan, format, options = {}) {
  const query = new URLSearchParams(Object.entries(options).filter(([, value]) => value != null));
  return api.download(`${api.at`v1/plans/${plan.id}/export/${format}`}?${query}`);
}

const withOptions = (plan, unit) =>
  ask({
    title: "Download with options",
    confirm: "Download",
    body: [
      row(selectField("Document", "format", FORMATS, "pdf"), selectField("Paper", "paper", PAPERS)),
      row(
        numberField("From sheet", "first_sheet", "", { placeholder: "1" }),
        numberField("To sheet", "last_sheet", "", { placeholder: plan.summary.sheets }),
      ),
      h("h3", {}, "Saw cycles"),
      row(
        numberField(`Highest stack (${unit})`, "stack_height"),
        numberField(`Sheet thickness (${unit})`, "thickness", "", {
          placeholder: "the material's",
        }),
      ),
      h("h3", {}, "Labels"),
      row(
        numberField("Places already used", "skip_labels", "", { placeholder: "0" }),
        textField("Label on the roll (mm)", "roll_size", "", { placeholder: terms.roll_size }),
      ),
    ],
    submit: ({ format, ...options }) => save(plan, format, options),
  });

export const downloads = (plan, unit) =>
  h(
    "div.actions",
    { role: "group", "aria-label": "Download" },
    h("span.muted", {}, "Download"),
    FORMATS.map(([format, name]) => button(name, () => save(plan, format), "small")),
    button("Options…", () => withOptions(plan, unit), "small"),
  );
