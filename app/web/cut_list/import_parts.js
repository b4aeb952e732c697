// The dialog that reads parts from a file or pasted text. Nothing is taken until its preview has no fault.

import { draft, hasRows, isBlank, plateFor, rowOf } from "../draft/draft.js";
import { AUTO } from "../imports/choices.js";
import { Reader } from "../imports/reader.js";
import { finishedSize } from "../lib/banding.js";
import { notify } from "../lib/dom.js";
import { size } from "../lib/figures.js";
import { ask, selectField, textField } from "../lib/forms.js";
import { terms } from "../lib/terms.js";
import { converted } from "../lib/units.js";
import { convertedRow, keepNumbersIn } from "./unit_change.js";

/** Adds the parts of a file or a text to the draft. */
export function importParts(list) {
  const fields = [
    selectField("Sizes are", "sizes", [AUTO, "finished", "cut"]),
    textField("Band thickness", "band_thickness", ""),
    selectField("Vertical grain is along", "vertical", [AUTO, "length", "width"]),
  ];
  const reader = new Reader("orders", list, { fields, always: { usual_unit: draft.unit } });
  return ask({
    title: "Import a cut list",
    kind: "wide",
    confirm: "Add to the cut list",
    body: reader.element,
    async submit() {
      const { parts, unit, boards, finished_rows } = await reader.taken();
      if (!hasRows()) await keepNumbersIn(unit);
      const inList = (typed) => size(converted(typed, unit, draft.unit), draft.unit);
      // A typed plate has one size: that of its material's first board.
      for (const { material, length, width, cost } of [...boards].reverse()) {
        const board = { length: inList(length), width: inList(width), cost: cost ?? "" };
        Object.assign(plateFor(material ?? ""), board);
      }
      // An id must be unique in its order, also when a list is added twice.
      const ids = new Set(draft.rows.map(({ id }) => id));
      // Finished sizes stay so, as the material, with its allowances, may be chosen only later.
      const finished = new Set(finished_rows);
      const asListed = (part) =>
        finished.has(part.row) ? { ...part, ...finishedSize(part), sizes: "finished" } : part;
      const rows = parts.map((part) => ({
        ...convertedRow(rowOf(asListed(part), unit), unit, draft.unit),
        id: ids.has(part.id) ? null : part.id,
      }));
      draft.rows = [...draft.rows.filter((row) => !isBlank(row)), ...rows];
      if (unit !== draft.unit)
        notify(`The sizes are converted from ${unit} to the list's ${draft.unit}.`);
      draft.name ||= reader.file?.name.replace(/\.\w+$/, "").slice(0, terms.longest_name) ?? "";
    },
  });
}
