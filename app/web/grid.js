// The table in which parts are typed. Long lists are shown a page at a time.

import { bandPath, bandedEdges, editBands } from "./banding.js";
import { button, fill, focusOn, h, svg } from "./dom.js";
import { blankRow, draft, isBlank } from "./draft.js";
import { mark, select } from "./forms.js";
import { MORE_FIELDS, editMore, moreOf } from "./line.js";

const PAGE = 200;
const LEAST_ROWS = 6;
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

export class Grid {
  #body = h("tbody", { onkeydown: (event) => this.#move(event) });
  #pager = h("div.actions.pager");
  #faults = new Map(); // row -> Map of column -> cause
  #first = 0;
  #changed;

  constructor(changed) {
    this.#changed = changed;
    const head = [
      "",
      "Name",
      "Length",
      "Width",
      "Qty",
      "Material",
      "May turn",
      "Bands",
      "More",
      "",
    ];
    this.element = h(
      "div",
      {},
      h(
        "div.scroll",
        {},
        h(
          "table.grid",
          { "aria-label": "Parts" },
          h(
            "thead",
            {},
            h(
              "tr",
              {},
              head.map((text) => h("th", { scope: "col" }, text)),
            ),
          ),
          this.#body,
        ),
      ),
      this.#pager,
    );
    this.draw();
  }

  draw() {
    const { rows } = draft;
    while (rows.length < LEAST_ROWS || !isBlank(rows[rows.length - 1])) rows.push(blankRow());
    if (this.#first >= rows.length) this.#first = 0;
    const page = rows.slice(this.#first, this.#first + PAGE);
    fill(
      this.#body,
      page.map((row, index) => this.#line(row, this.#first + index)),
    );
    this.#drawPager();
  }

  /** Each fault is `{row, column, cause}`. The first one gets the focus. */
  showFaults(faults) {
    this.#faults.clear();
    for (const { row, column, cause } of faults) {
      const shown = MORE_FIELDS.includes(column) ? "more" : column;
      this.#faults.set(row, (this.#faults.get(row) ?? new Map()).set(shown, cause));
    }
    if (faults.length) this.#first = Math.floor(draft.rows.indexOf(faults[0].row) / PAGE) * PAGE;
    this.draw();
    focusOn(this.#body.querySelector("[aria-invalid]"));
  }

  #drawPager() {
    const last = Math.min(this.#first + PAGE, draft.rows.length);
    const turn = (pages) => () => this.#focus(this.#first + pages * PAGE, "name");
    fill(
      this.#pager,
      draft.rows.length > PAGE && [
        h("span.muted", {}, `Rows ${this.#first + 1} to ${last} of ${draft.rows.length}`),
        this.#first > 0 && button("Earlier rows", turn(-1), "small"),
        last < draft.rows.length && button("Later rows", turn(1), "small"),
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
      if (!(await edit(row, draft.unit))) return;
      this.#faults.get(row)?.delete(column);
      this.draw();
      this.#focus(index, column);
      this.#changed();
    };
    const besides = moreOf(row, draft.unit);
    const more = button(
      besides ? h("small", {}, besides) : "…",
      inDialog(editMore, "more"),
      "icon",
      `More, row ${index + 1}: ${besides || "none"}`,
    );
    more.dataset.column = "more";
    const bands = button(
      bandIcon(row.banding),
      inDialog(editBands, "banding"),
      "icon",
      `Bands, row ${index + 1}: ${bandedEdges(row.banding) || "none"}`,
    );
    const remove = button(
      "×",
      () => {
        draft.rows.splice(index, 1);
        this.draw();
        this.#focus(Math.min(index, draft.rows.length - 1), "remove");
        this.#changed();
      },
      "icon",
      `Remove row ${index + 1}`,
    );
    [bands.dataset.column, remove.dataset.column] = ["banding", "remove"];
    const controls = [
      ...inputs,
      select(TURNS, row.can_rotate, { ...named("can_rotate", "May turn"), oninput }),
      bands,
      more,
      remove,
    ];
    const line = h(
      "tr",
      { class: isBlank(row) && "blank" },
      h("th", { scope: "row" }, index + 1),
      controls.map((control) => h("td", {}, control)),
    );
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
    row[control.dataset.column] = control.value;
    this.#faults.get(row)?.delete(control.dataset.column);
    this.#faults.get(row)?.delete(undefined); // that of the whole row
    control.closest("tr").classList.toggle("blank", isBlank(row));
    if (!isBlank(draft.rows[draft.rows.length - 1])) {
      const index = draft.rows.push(blankRow()) - 1;
      if (index < this.#first + PAGE) this.#body.append(this.#line(draft.rows[index], index));
      this.#drawPager();
    }
    this.#changed();
  }

  /** Enter goes to the start of the next row, and the arrows up and down a column. */
  #move(event) {
    const { key, target } = event;
    if (!target.matches("input") || event.ctrlKey || event.metaKey || event.isComposing) return;
    const step = { Enter: 1, ArrowDown: 1, ArrowUp: -1 }[key];
    if (!step || (target.list?.options.length && key !== "Enter")) return;
    event.preventDefault();
    const index = this.#first + target.closest("tr").sectionRowIndex + step;
    if (draft.rows[index]) this.#focus(index, key === "Enter" ? "name" : target.dataset.column);
  }

  #focus(index, column) {
    const first = Math.floor(index / PAGE) * PAGE;
    if (first !== this.#first) {
      this.#first = first;
      this.draw();
    }
    const control = this.#body.rows[index - first].querySelector(`[data-column=${column}]`);
    focusOn(control);
    if (control instanceof HTMLInputElement) control.select();
  }
}
