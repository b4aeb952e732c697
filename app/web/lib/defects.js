// A piece's defects: their mark in every drawing, and the part of a dialog that edits them.

import { button, fill, focusOn, h, svg } from "./dom.js";
import { counted, rounded, size } from "./figures.js";
import { folded, sizeField } from "./forms.js";
import { sizeOrNull } from "./units.js";

/** @typedef {Api.Defect_Output} Defect */

const COLUMNS = { x: "From the left", y: "From the bottom", length: "Along", width: "Across" };
const [FRAME, TALLEST] = [500, 260];
const LEAST_SIDE = 6; // pixels: a chip must still be seen on a whole plate
const LEAST_DRAG = 3; // pixels; less is a click
const STEP = { mm: 1, cm: 0.1, m: 0.001, in: 1 / 16 }; // to which a dragged defect grows

/**
 * A box with a cross, on a piece of this `width` whose top left corner is the origin.
 * @param {Defect} defect
 */
export function defectMark(defect, width, scale, title = "") {
  const [across, down] = [defect.length, defect.width].map((side) =>
    Math.max(side * scale, LEAST_SIDE),
  );
  const x = (defect.x + defect.length / 2) * scale - across / 2;
  const y = (width - defect.y - defect.width / 2) * scale - down / 2;
  const d = `M${x} ${y}h${across}v${down}h${-across}zl${across} ${down}m0 ${-down}l${-across} ${down}`;
  return svg("path", { class: "defect", d }, title && svg("title", {}, title));
}

/** @param {Api.Plate | Api.Leftover} plate */
export const defectBadge = ({ defects }) =>
  defects.length > 0 &&
  h("span.badge", { "data-state": "flawed" }, counted(defects.length, "defect"));

/**
 * A form's values, with those of the editor as a list under `defects`.
 * @type {(values: Record<string, any>) => Api.NewLeftover & Api.NewPlate}
 */
export function withDefects(values) {
  const [others, defects] = /** @type {[any, object[]]} */ ([{}, []]);
  for (const [name, value] of Object.entries(values)) {
    const [, index, key] = /^defects\[(\d+)\]\.(\w+)$/.exec(name) ?? [];
    if (key) (defects[index] ??= {})[key] = value;
    else others[name] = value;
  }
  return { ...others, defects };
}

/** The least defect in whole steps that covers two points. */
function spanning(from, to, piece, step) {
  const [[x, length], [y, width]] = [piece.length, piece.width].map((side, axis) => {
    const low = Math.floor(Math.min(from[axis], to[axis]) / step) * step;
    const high = Math.ceil(Math.max(from[axis], to[axis]) / step) * step;
    const start = Math.max(0, Math.min(low, side - step));
    return [rounded(start), rounded(Math.min(side, Math.max(high, start + step)) - start)];
  });
  return { x, y, length, width };
}

/**
 * It draws the piece at the size in the fields `length` and `width` of `sizeFields`.
 * @param {{defects?: Defect[]}} stored
 * @param {HTMLElement} sizeFields
 * @param {string} [note]
 */
export function defectEditor(stored, sizeFields, note = "") {
  const sideField = (name) =>
    /** @type {HTMLInputElement} */ (sizeFields.querySelector(`[name=${name}]`));
  const unit = () => /** @type {Api.Unit} */ (sideField("length").dataset.unit);
  const typedOut = (defect) =>
    Object.fromEntries(Object.keys(COLUMNS).map((key) => [key, size(defect[key], unit())]));
  const typed = (stored.defects ?? []).map(typedOut);
  const [picture, list] = [svg("svg", { class: "flawed", role: "img" }), h("div.stack")];
  const hint = h("p.muted");
  let piece = { length: 0, width: 0 };
  let scale = 0;
  /** @type {number[] | null} */
  let start = null;

  /** @param {Defect} [dragged] */
  function draw(dragged) {
    const [length, width] = ["length", "width"].map(
      (name) => sizeOrNull(sideField(name).value, unit()) ?? 0,
    );
    piece = { length, width };
    picture.classList.toggle("unsized", !length || !width);
    hint.textContent =
      length && width
        ? `Drag over each flaw, or type it in ${unit()}. The length runs from left to right. ${note}`
        : "Give the length and the width first.";
    if (!length || !width) return;
    scale = Math.min(FRAME / length, TALLEST / width);
    const defects = typed
      .map((texts) => Object.entries(texts).map(([key, text]) => [key, sizeOrNull(text, unit())]))
      .filter((entries) => entries.every(([, value]) => value != null))
      .map((entries) => Object.fromEntries(entries));
    // The margin lets a drag begin beyond an edge.
    const [left, margin] = [(length * scale - FRAME) / 2, 12];
    picture.setAttribute(
      "viewBox",
      `${left - margin} ${-margin} ${FRAME + 2 * margin} ${width * scale + 2 * margin}`,
    );
    picture.ariaLabel = `The piece, with ${counted(defects.length, "defect")}`;
    fill(
      picture,
      svg("rect", { width: length * scale, height: width * scale }),
      [...defects, dragged].map((defect) => defect && defectMark(defect, width, scale)),
    );
  }

  function line(texts, index) {
    const remove = () => {
      typed.splice(index, 1);
      drawAll();
      focusOn(add);
    };
    return h(
      "div.defect-row",
      { role: "group", "aria-label": `Defect ${index + 1}`, "data-field": `defects[${index}]` },
      Object.entries(COLUMNS).map(([key, label]) =>
        sizeField(label, `defects[${index}].${key}`, texts[key], {
          required: true,
          "data-unit": unit(),
          oninput({ target }) {
            texts[key] = target.value;
            draw();
          },
        }),
      ),
      button("×", remove, "icon", `Remove defect ${index + 1}`),
    );
  }
  function drawAll() {
    fill(list, typed.map(line));
    draw();
  }
  const add = button(
    "Type a defect",
    () => {
      typed.push({ x: "", y: "", length: "", width: "" });
      drawAll();
      focusOn(list.lastElementChild?.querySelector("input"));
    },
    "small",
  );

  /** In the piece's own measures, and the pixels that one of them takes on the screen. */
  function pointer({ clientX, clientY }) {
    const box = /** @type {Element} */ (picture.querySelector("rect")).getBoundingClientRect();
    const pixels = box.width / piece.length;
    return [(clientX - box.left) / pixels, (box.bottom - clientY) / pixels, pixels];
  }
  function dragged(event) {
    if (!start) return undefined;
    const [x, y, pixels] = pointer(event);
    const isBeside = [
      [start[0], x, piece.length],
      [start[1], y, piece.width],
    ].some(([a, b, side]) => Math.max(a, b) < 0 || Math.min(a, b) > side);
    if (isBeside || Math.hypot(x - start[0], y - start[1]) * pixels < LEAST_DRAG) return undefined;
    return spanning(start, [x, y], piece, STEP[unit()]);
  }
  picture.onpointerdown = (event) => {
    if (event.button) return;
    start = pointer(event);
    picture.setPointerCapture(event.pointerId);
  };
  picture.onpointermove = (event) => start && draw(dragged(event));
  picture.onpointerup = picture.onpointercancel = (event) => {
    const defect = event.type === "pointerup" && dragged(event);
    if (defect) typed.push(typedOut(defect));
    start = null;
    drawAll();
  };
  sizeFields.addEventListener("input", () => draw());
  drawAll();
  return folded("Defects", typed.length > 0, hint, picture, list, h("div.actions", add));
}
