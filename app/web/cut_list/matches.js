// Matched fronts: their list below the parts, and the dialog that lays one block out.

import { draft, filledRows, nameOf, setMatch } from "../draft/draft.js";
import { unique } from "../draft/row.js";
import { button, fill, focusOn, h } from "../lib/dom.js";
import { counted } from "../lib/figures.js";
import { Faults, ask, numberField, row, select, textField } from "../lib/forms.js";
import { mapFronts, spoken } from "../lib/fronts.js";
import { terms } from "../lib/terms.js";

const rowsById = () => new Map(filledRows().map((row) => [row.id, row]));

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
  const rows = filledRows();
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

/** @param {number} index One past the last match for a new one. */
function editMatch(index) {
  const match = draft.matches.at(index);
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
      setMatch(index, { id, quantity, layout: fronts });
    },
  });
}

/** The draft's matches, to be sent. */
export function readMatches() {
  const rows = rowsById();
  for (const { id, layout } of draft.matches) {
    if (!layout.flat(Infinity).every((front) => rows.has(String(front))))
      throw new Error(`A front of "${id}" is no longer in the list. Edit the block, or remove it.`);
  }
  return draft.matches.map((match) => ({ ...match, layout: mapFronts(match.layout, String) }));
}

/** The list of blocks. */
export function matchList() {
  const refocus = () => focusOn(document.querySelector(".matches > button"));
  const edit = (index) => async () => (await editMatch(index)) && refocus();
  const remove = (index) => () => (setMatch(index), refocus());
  const rows = rowsById();
  const name = (id) => {
    const row = rows.get(id);
    return row ? nameOf(row) : "(removed)";
  };
  return [
    draft.matches.map((match, index) =>
      h(
        "div.spread",
        h(
          "p",
          h("strong", match.id),
          ` ${spoken(match.layout, name)} `,
          h("small", counted(match.quantity, "block")),
        ),
        h(
          "div.actions",
          button("Edit", edit(index), "small", `Edit ${match.id}`),
          button("Remove", remove(index), "small", `Remove ${match.id}`),
        ),
      ),
    ),
    rows.size > 0 && button("Match fronts…", edit(draft.matches.length), "small"),
  ];
}
