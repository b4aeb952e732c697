// The dialog that reads parts from a file or pasted text. Nothing is taken until its preview has no fault.

import { addRows, draft, hasRows, setDraft, setPlate } from "../draft/draft.js";
import { rowOf } from "../draft/row.js";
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
      const step = Symbol("the import");
      if (!hasRows()) await keepNumbersIn(unit, step);
      const inList = (typed) => size(converted(typed, unit, draft.unit), draft.unit);
      // A typed plate has one size: that of its material's first board.
      for (const { material, length, width, cost } of [...boards].reverse()) {
        const board = { length: inList(length), width: inList(width), cost: cost ?? "" };
        setPlate(material ?? "", board);
      }
      // An id must be unique in its order, also when a list is added twice.
      const ids = new Set(draft.rows.map(({ id }) => id));
      // Finished sizes stay so, as the material, with its allowances, may be chosen only later.
      const finished = new Set(finished_rows);
      /** @type {(part: Api.ListedPart) => Parameters<typeof rowOf>[0]} */
      const asListed = (part) =>
        finished.has(part.row) ? { ...part, ...finishedSize(part), sizes: "finished" } : part;
      const rows = parts.map((part) => ({
        ...convertedRow(rowOf(asListed(part), unit), unit, draft.unit),
        id: ids.has(part.id) ? null : part.id,
      }));

      if (unit !== draft.unit)
        notify(`The sizes are converted from ${unit} to the list's ${draft.unit}.`);
      const fileName = reader.file?.name.replace(/\.\w+$/, "").slice(0, terms.longest_name);
      setDraft({ name: draft.name || (fileName ?? "") });
      addRows(rows, step);
    },
  });
}
