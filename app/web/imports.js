// The dialogs that read a file or pasted text. Nothing is taken until its preview has no fault.

import { finishedSize } from "./banding.js";
import { draft, hasRows, isBlank, plateFor, rowOf, setUnit } from "./draft.js";
import { size } from "./figures.js";
import { ask, selectField, textField } from "./forms.js";
import { AUTO } from "./import_choices.js";
import { Reader } from "./import_reader.js";
import { terms } from "./terms.js";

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
      if (hasRows() && unit !== draft.unit) {
        throw new Error(
          `These parts are in ${unit}, and the cut list is in ${draft.unit}. Start a new list for them.`,
        );
      }
      setUnit(unit);
      // A typed plate has one size: that of its material's first board.
      for (const { material, length, width, cost } of [...boards].reverse()) {
        const board = { length: size(length, unit), width: size(width, unit), cost: cost ?? "" };
        Object.assign(plateFor(material ?? ""), board);
      }
      // An id must be unique in its order, also when a list is added twice.
      const ids = new Set(draft.rows.map(({ id }) => id));
      // Finished sizes stay so, as the material, with its allowances, may be chosen only later.
      const finished = new Set(finished_rows);
      const asListed = (part) =>
        finished.has(part.row) ? { ...part, ...finishedSize(part), sizes: "finished" } : part;
      const rows = parts.map((part) => ({
        ...rowOf(asListed(part), unit),
        id: ids.has(part.id) ? null : part.id,
      }));
      draft.rows = [...draft.rows.filter((row) => !isBlank(row)), ...rows];
      draft.name ||= reader.file?.name.replace(/\.\w+$/, "").slice(0, terms.longest_name) ?? "";
    },
  });
}

/** Stores plates or leftovers, all or none. */
export function importStock(kind, materials) {
  const codes = [...materials.values()]
    .filter(({ retired }) => !retired)
    .map(({ code }) => code)
    .sort();
  const fields = selectField("Material, if none is named", "material", [["", "none"], ...codes]);
  const reader = new Reader(kind, "", { fields, codes });
  return ask({
    title: `Import ${kind}`,
    kind: "wide",
    confirm: `Store the ${kind}`,
    body: reader.element,
    submit: () => reader.store(),
  });
}
