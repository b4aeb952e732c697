// The table in which parts are typed. Long lists are shown a page at a time.

import { draft, removeRow, setRow, typeInto } from "../draft/draft.js";
import { isBlank } from "../draft/row.js";
import { bandPath, bandedEdges, cutSize, editBands, finishedSize } from "../lib/banding.js";
import { button, fill, focusOn, h, scrollingTable, svg } from "../lib/dom.js";
import { hasWords, sizes } from "../lib/figures.js";
import { mark, select } from "../lib/forms.js";
import { sizeOrNull } from "../lib/units.js";
import { MORE_FIELDS, editMore, moreOf } from "./line.js";

const PAGE = 50; // rows; the browser goes over all their controls at every key
const LABELS = {
  name: "Name",
  length: "Length",
  width: "Width",
  quantity: "Quantity",
  material: "Material",
};
const TURNS = [
  ["", "default"],
  ["true", "yes"],
  ["false", "no"],
];
const ICON = { x: 3, y: 3, width: 24, height: 14 };

const bandIcon = (banding) =>
  svg(
    "svg",
    { viewBox: "0 0 30 20", width: 30, height: 20, "aria-hidden": "true" },
    svg("rect", ICON),
    svg("path", { class: "band", d: bandPath(banding, false, ICON) }),
  );

function icon(column, sign, action, label) {
  const made = button(sign, action, "icon", label);
  made.dataset.column = column;
  return made;
}

export class Grid {
  search = h("input.search", {
    type: "search",
    "aria-label": "Find parts",
    placeholder: "Find parts",
    oninput: ({ target }) => this.#setSearch(target.value),
  });
  #body = h("tbody", {
    onkeydown: (event) => this.#move(event),
    onfocusin: () => (this.#stay = Symbol()),
  });
  #stay = Symbol(); // in one cell: all that is typed during it is undone at once
  #pager = h("div.actions.pager");
  #faults = new Map(); // row -> Map of column -> cause
  #search = "";
  #found = []; // the indexes of the rows that the search lets through
  #first = 0; // of those, the first on the page
  #source;

  constructor(source) {
    this.#source = source;
    const sized = ["Length", "Width", "Cut size"];
    const head = ["", "Name", ...sized, "Qty", "Material", "May turn", "Bands", "More", ""];
    const cells = head.map((text) => h("th", { scope: "col" }, text));
    const table = scrollingTable({ class: "grid", "aria-label": "Parts" }, cells, this.#body);
    this.element = h("div", table, this.#pager);
    this.draw();
  }

  draw() {
    const { rows } = draft;

    const text = (row) =>
      [row.name, row.material, row.stack, ...Object.values(row.fields ?? {})].join("\n");
    this.#found = [...rows.keys()].filter((index) => hasWords(text(rows[index]), this.#search));
    if (this.#first >= this.#found.length) this.#first = 0;
    fill(
      this.#body,
      this.#page.map((index) => this.#line(rows[index], index)),
    );
    this.#drawPager();
  }

  get #page() {
    return this.#found.slice(this.#first, this.#first + PAGE);
  }

  /** After a change to what is milled off. */
  drawCutSizes() {
    this.#page.forEach((index, place) =>
      this.#drawCutSize(draft.rows[index], this.#body.rows[place]),
    );
  }

  #drawCutSize(row, line) {
    const [length, width] = [row.length, row.width].map((typed) => sizeOrNull(typed, draft.unit));
    const cell = line.querySelector(".cut");
    if (!length || !width) return fill(cell);
    const part = { length, width, banding: row.banding, ...this.#source.millingOf(row) };
    const [cut, finished] =
      row.sizes === "cut" ? [part, finishedSize(part)] : [cutSize(part), part];
    const [sawn, done] = [cut, finished].map((piece) => sizes(piece, draft.unit));
    cell.classList.toggle("muted", sawn === done);
    fill(
      cell,
      Math.min(cut.length, cut.width) > 0 ? sawn : "nothing left",
      row.sizes === "cut" &&
        h("small", "as written", sawn !== done && ["; finishes ", h("span.number", done)]),
    );
  }

  #setSearch(text) {
    this.#search = this.search.value = text;
    this.#first = 0;
    this.draw();
  }

  /** Each fault is `{row, column, cause}`. The first one gets the focus. */
  showFaults(faults) {
    this.#faults.clear();
    for (const { row, column, cause } of faults) {
      const shown = MORE_FIELDS.includes(column) ? "more" : column;
      this.#faults.set(row, (this.#faults.get(row) ?? new Map()).set(shown, cause));
    }
    if (faults.length) this.#search = this.search.value = "";
    if (faults.length) this.#first = Math.floor(draft.rows.indexOf(faults[0].row) / PAGE) * PAGE;
    this.draw();
    focusOn(this.#body.querySelector("[aria-invalid]"));
  }

  #drawPager() {
    const { length } = this.#found;
    const last = Math.min(this.#first + PAGE, length);
    const turn = (place) => () => this.focus(this.#found[place], "name");
    const range = length ? `Rows ${this.#first + 1} to ${last} of ${length}` : "No rows";
    fill(
      this.#pager,
      (length > PAGE || this.#search) && [
        h("span.muted", range, this.#search && " found"),
        this.#first > 0 && [
          button("First", turn(0), "small"),
          button("Earlier rows", turn(this.#first - PAGE), "small"),
        ],
        last < length && [
          button("Later rows", turn(last), "small"),
          button("Last", turn(length - 1), "small"),
        ],
      ],
    );
  }

  #line(row, index) {
    const named = (column, label) => ({
      "data-column": column,
      "aria-label": `${label}, row ${index + 1}`,
    });
    const oninput = ({ target }) => this.#edit(row, target);
    const inputs = Object.entries(LABELS).map(([column, label]) => {
      const numeric = column !== "name" && column !== "material";
      return h("input", {
        ...named(column, label),
        value: row[column],
        oninput,
        autocomplete: "off",
        class: numeric && "number",
        inputmode: numeric && draft.unit !== "in" && "decimal", // a fraction needs "/" and a space
        list: column === "material" && "materials",
        placeholder: column === "quantity" && "1",
      });
    });
    const inDialog = (edit, column) => async () => {
      const fields = await edit(row, draft.unit);
      if (!fields) return;
      this.#faults.get(row)?.delete(column);
      setRow(row, fields);
      this.focus(index, column);
    };
    const besides = moreOf(row, draft.unit);
    const label = `More, row ${index + 1}: ${besides || "none"}`;
    const more = icon(
      "more",
      besides ? h("small", besides) : "…",
      inDialog(editMore, "more"),
      label,
    );
    const chooseBands = async () => editBands(row, draft.unit, await this.#source.usedBands());
    const banded = `Bands, row ${index + 1}: ${bandedEdges(row.banding) || "none"}`;
    const bands = icon("banding", bandIcon(row.banding), inDialog(chooseBands, "banding"), banded);
    const remove = () => {
      removeRow(index);
      const next = this.#found.find((found) => found >= index) ?? this.#found.at(-1);
      if (next != null) this.focus(next, "remove");
    };
    const controls = [
      ...inputs,
      select(TURNS, row.can_rotate, { ...named("can_rotate", "May turn"), oninput }),
      bands,
      more,
      icon("remove", "×", remove, `Remove row ${index + 1}`),
    ];
    const line = h(
      "tr",
      { class: isBlank(row) && "blank" },
      h("th", { scope: "row" }, index + 1),
      controls.map((control) => h("td", control)),
    );
    inputs[2].closest("td")?.after(h("td.cut"));
    this.#drawCutSize(row, line);
    for (const [column, cause] of this.#faults.get(row) ?? []) {
      const control = controls.find(({ dataset }) => dataset.column === column);
      // A fault of the whole row is one of its size. Its long cause goes where there is room.
      if (control) mark(control, cause);
      else
        mark(inputs[parseFloat(row.width) > parseFloat(row.length) ? 2 : 1], cause, line.cells[1]);
    }
    return line;
  }

  #edit(row, control) {
    const index = draft.rows.length; // of the blank row that typing into the last one adds
    typeInto(row, control.dataset.column, control.value, this.#stay);
    this.#faults.get(row)?.delete(control.dataset.column);
    this.#faults.get(row)?.delete(undefined); // that of the whole row
    control.closest("tr").classList.toggle("blank", isBlank(row));
    this.#drawCutSize(row, control.closest("tr"));
    if (index < draft.rows.length) {
      if (this.#found.push(index) <= this.#first + PAGE)
        this.#body.append(this.#line(draft.rows[index], index));
      this.#drawPager();
    }
  }

  /** Enter goes to the start of the next row, and the arrows up and down a column. */
  #move(event) {
    const { key, target } = event;
    if (!target.matches("input") || event.ctrlKey || event.metaKey || event.isComposing) return;
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[key];
    if (!step || (target.list?.options.length && key !== "Enter")) return;
    event.preventDefault();
    const index = this.#found[this.#first + target.closest("tr").sectionRowIndex + step];
    if (index != null) this.focus(index, key === "Enter" ? "name" : target.dataset.column);
  }

  /** Puts the cursor into a cell. */
  focus(index, column) {
    if (!this.#found.includes(index)) this.#setSearch("");
    const place = this.#found.indexOf(index);
    const first = Math.floor(place / PAGE) * PAGE;
    if (first !== this.#first) {
      this.#first = first;
      this.draw();
    }
    const control = this.#body.rows[place - first]?.querySelector(`[data-column=${column}]`);
    focusOn(control);
    if (control instanceof HTMLInputElement) control.select();
  }
}
