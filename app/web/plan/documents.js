// The downloads of a plan, with the options of its printouts.

import * as api from "../lib/api.js";
import { button, h, notify } from "../lib/dom.js";
import { ask, numberField, row, selectField, textField } from "../lib/forms.js";
import { terms } from "../lib/terms.js";
import { fractionFor } from "./printed.js";

const NAMES = {
  labels: "Labels",
  xlsx: "Excel",
  letter: "Letter",
  roll: "a roll (labels)",
};
/** @param {string} choice */
const named = (choice) => [choice, NAMES[choice] ?? choice.toUpperCase()];

// The page itself shows the drawing, so the printouts come first. PTX has a dialog of its own.
const FORMATS = [
  ...terms.formats.filter((format) => format !== "svg" && format !== "ptx"),
  "svg",
].map(named);
const DIALECTS = [
  ["full", "full: with every trim and all waste"],
  ["pieces", "pieces: the saw adds trims and waste"],
];
const LAST_DIALECT = "offcut.dialect"; // a shop's saw reads one, day after day
const PAPERS = [["", "to suit the unit"], ...terms.papers.map(named)];

/** @param {Api.StoredPlan} plan */
async function save(plan, unit, format, given = {}) {
  const path = api.at("v1/plans/{plan_id}/export/{format}", plan.id, format);
  const headers = await api.download(
    api.withQuery(path, { ...given, fraction: fractionFor(unit) }),
  );
  const warning = headers.get("X-Warning");
  if (warning) notify(decodeURIComponent(warning), "bad");
}

/** @param {Api.StoredPlan} plan */
const sheetFields = (plan) =>
  row(
    numberField("From sheet", "first_sheet", "", { placeholder: "1" }),
    numberField("To sheet", "last_sheet", "", { placeholder: plan.summary.sheets }),
  );

const stackFields = (unit) =>
  row(
    numberField(`Highest stack (${unit})`, "stack_height"),
    numberField(`Sheet thickness (${unit})`, "thickness", "", { placeholder: "the material's" }),
  );

const forTheSaw = (plan, unit) =>
  ask({
    title: "PTX file for a panel saw",
    confirm: "Download",
    body: [
      selectField("Dialect", "dialect", DIALECTS, localStorage.getItem(LAST_DIALECT)),
      sheetFields(plan),
      stackFields(unit),
      h(
        "p.muted",
        "No saw has loaded such a file yet. Compare the first with the printout before you cut.",
      ),
    ],
    submit(options) {
      localStorage.setItem(LAST_DIALECT, options.dialect);
      return save(plan, unit, "ptx", options);
    },
  });

const withOptions = (plan, unit) =>
  ask({
    title: "Download with options",
    confirm: "Download",
    body: [
      row(selectField("Document", "format", FORMATS, "pdf"), selectField("Paper", "paper", PAPERS)),
      sheetFields(plan),
      h("h3", "Saw cycles"),
      stackFields(unit),
      h("h3", "Labels"),
      row(
        numberField("Places already used", "skip_labels", "", { placeholder: "0" }),
        textField("Label on the roll (mm)", "roll_size", "", { placeholder: terms.roll_size }),
      ),
      row(
        textField("Fields to show", "label_fields", "", {
          placeholder: "customer, fields.cabinet",
        }),
        textField("The code holds", "label_code", "", { placeholder: "id" }),
      ),
    ],
    submit: ({ format, ...options }) => save(plan, unit, format, options),
  });

export const downloads = (plan, unit) =>
  h(
    "div.actions",
    { role: "group", "aria-label": "Download" },
    h("span.muted", "Download"),
    FORMATS.map(([format, name]) => button(name, () => save(plan, unit, format), "small")),
    button("PTX…", () => forTheSaw(plan, unit), "small"),
    button("Options…", () => withOptions(plan, unit), "small"),
  );
