// Matched fronts: their list below the parts, and the dialog that lays one block out.

import { draft, isBlank } from "../draft/draft.js";
import { button, fill, focusOn, h } from "../lib/dom.js";
import { counted } from "../lib/figures.js";
import { Faults, ask, numberField, row, select, textField } from "../lib/forms.js";
import { mapFronts, spoken } from "../lib/fronts.js";
import { terms } from "../lib/terms.js";

/** @import { Match, Row } from "../draft/draft.js" */

const ROOM_FOR_A_NUMBER = 12; // kept free at the end of a name, to make it unique

const rowsById = () =>
  new Map(draft.rows.filter((row) => !isBlank(row)).map((row) => [row.id, row]));

/** @param {Row} row */
const nameOf = (row) => row.name.trim() || `Row ${draft.rows.indexOf(row) + 1}`;

/** @type {(name: string, taken: unknown[]) => string} */
function unique(name, taken) {
  const stem = [...name].slice(0, terms.longest_name - ROOM_FOR_A_NUMBER).join("");
  let free = stem;
  for (let number = 2; taken.includes(free); number++) free = `${stem} ${number}`;
  return free;
}

/**
 * A row gets its id from its name, because the service's refusals quote it.
 * @param {Row} row
 */
export const idOf = (row) =>
  (row.id ||= unique(nameOf(row), [
    ...draft.rows.map(({ id }) => id),
    ...draft.matches.flatMap(({ layout }) => layout.flat(Infinity)),
  ]));

/** Without its empty places. */
const pruned = (layout) =>
  layout.flatMap((child) => {
    if (!Array.isArray(child)) return child ? [child] : [];
    const kept = pruned(child);
    return kept.length > 1 || Array.isArray(kept[0]) ? [kept] : kept;
  });

/** The places of a block, as on a cabinet whose grain runs down. It changes `layout`, of rows. */
function layoutEditor(layout) {
  const element = h("div.block");
  const rows = draft.rows.filter((row) => !isBlank(row));
  const choices = [
    ["", "(none)"],
    ...rows.map((row, index) => [index, `${nameOf(row)}, ${row.length} × ${row.width}`]),
  ];
  const opened = Symbol("a new place");

  function draw() {
    let [places, newest] = [0, 0];
    const add = (text, change) => button(text, () => (change(), draw()), "small");
    function place(list, index) {
      places += 1;
      if (list[index] === opened) [list[index], newest] = [null, places];
      return select(choices, rows.indexOf(list[index]), {
        "aria-label": `Front ${places}`,
        onchange: ({ target }) => (list[index] = rows[target.value]),
      });
    }
    const group = (list, across) =>
      h(
        across ? "div.across" : "div.along",
        {},
        list.map((child, index) =>
          Array.isArray(child) ? group(child, !across) : place(list, index),
        ),
        add(across ? "Add beside" : "Add below", () =>
          list.push(list === layout ? [opened] : opened),
        ),
      );
    fill(element, group(layout, false));
    focusOn(element.querySelector(`[aria-label="Front ${newest}"]`));
  }
  draw();
  return element;
}

/** @param {Match} [match] */
function editMatch(match) {
  const rows = rowsById();
  const others = draft.matches.filter((other) => other !== match).map(({ id }) => id);
  const layout = (match ? mapFronts(match.layout, (id) => rows.get(id)) : [null, null]).map(
    (step) => (Array.isArray(step) ? step : [step]),
  );
  return ask({
    title: "Matched fronts",
    confirm: "Set the block",
    body: [
      row(
        textField("Name of the block", "id", match?.id ?? unique("Fronts", others), {
          required: true,
          maxlength: terms.longest_name,
        }),
        numberField("How many blocks", "quantity", match?.quantity ?? 1, { required: true }),
      ),
      h(
        "p.muted",
        {},
        "The grain runs down, along each front's length. The fronts count towards their rows' quantities.",
      ),
      layoutEditor(layout),
    ],
    submit({ id, quantity }) {
      if (others.includes(id))
        throw new Faults([{ field: "id", cause: "Another block has this name." }]);
      if (!Number.isInteger(quantity) || !quantity)
        throw new Faults([{ field: "quantity", cause: "Must be a whole number from 1." }]);
      const fronts = pruned(layout);
      if (fronts.flat(Infinity).length < 2) throw new Error("Choose at least two fronts.");
      const edited = { id, quantity, layout: mapFronts(fronts, idOf) };
      if (match) Object.assign(match, edited);
      else draft.matches.push(edited);
    },
  });
}

/** The draft's matches, to be sent. */
export function readMatches() {
  const rows = rowsById();
  for (const { id, layout } of draft.matches) {
    if (!layout.flat(Infinity).every((front) => rows.has(front)))
      throw new Error(`A front of "${id}" is no longer in the list. Edit the block, or remove it.`);
  }
  return draft.matches;
}

/** The list of blocks. `changed` must draw it again. */
export function matchList(changed) {
  const then = (change) => async () => {
    if (!(await change())) return;
    changed();
    focusOn(document.querySelector(".matches > button"));
  };
  const rows = rowsById();
  const name = (id) => {
    const row = rows.get(id);
    return row ? nameOf(row) : "(removed)";
  };
  return [
    draft.matches.map((match, index) =>
      h(
        "div.spread",
        {},
        h(
          "p",
          {},
          h("strong", {}, match.id),
          ` ${spoken(match.layout, name)} `,
          h("small", {}, counted(match.quantity, "block")),
        ),
        h(
          "div.actions",
          {},
          button(
            "Edit",
            then(() => editMatch(match)),
            "small",
            `Edit ${match.id}`,
          ),
          button(
            "Remove",
            then(() => draft.matches.splice(index, 1)),
            "small",
            `Remove ${match.id}`,
          ),
        ),
      ),
    ),
    rows.size > 0 &&
      button(
        "Match fronts…",
        then(() => editMatch()),
        "small",
      ),
  ];
}
