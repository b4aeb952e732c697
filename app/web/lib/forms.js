// Fields that show their own errors, and the dialog that holds a form.

import { button, fill, guarded, h, messageOf, refresh } from "./dom.js";
import { readNumber } from "./figures.js";
import { readSize } from "./units.js";
import { faultLine, inFractions, plainly } from "./wording.js";

// A date field takes any year up to 275760, and "27" as the year 27.
const [FIRST_DAY, LAST_DAY] = ["1900-01-01", "9999-12-31"];

let marks = 0;

/** Writes the cause below a control, until it is edited. */
export function mark(control, cause, place = control.closest(".field, td")) {
  unmark(control);
  const note = h("span.fault", { id: `fault-${++marks}` }, cause);
  control.setAttribute("aria-invalid", "true");
  control.setAttribute("aria-describedby", note.id);
  place.append(note);
  control.closest("details")?.setAttribute("open", "");
  control.addEventListener("input", () => unmark(control), { once: true });
}

function unmark(control) {
  document.getElementById(control.getAttribute("aria-describedby"))?.remove();
  control.removeAttribute("aria-invalid");
  control.removeAttribute("aria-describedby");
}

export const unmarkAll = (form) => form.querySelectorAll("[aria-invalid]").forEach(unmark);

/** Faults found before sending, in the shape of the API's own. */
export class Faults extends Error {
  constructor(errors) {
    super(errors[0].cause);
    this.errors = errors;
  }
}

const labelled = (label, control) => h("div.field", h("label", h("span", label), control));

/** @typedef {(label: string, name: string, value?: unknown, more?: object) => HTMLElement} Field */

/** @type {Field} */
export const textField = (label, name, value, more = {}) =>
  labelled(label, h("input", { name, value: value ?? "", autocomplete: "off", ...more }));

/** @type {Field} */
export const dateField = (label, name, value) =>
  textField(label, name, value, { type: "date", max: LAST_DAY });

/** @type {Field} */
export const numberField = (label, name, value, more = {}) =>
  textField(label, name, value, { inputmode: "decimal", "data-number": true, ...more });

/**
 * It may be typed with a unit. Its own is `data-unit`, or else the one chosen in its form.
 * @type {Field}
 */
export const sizeField = (label, name, value, more = {}) =>
  numberField(label, name, value, {
    "data-size": true,
    // A fraction needs "/" and a space.
    inputmode: (more["data-unit"] ?? "in") !== "in" && "decimal",
    ...more,
  });

/** Each choice is a value, or `[value, text]`. */
export const select = (choices, value, attributes) =>
  h(
    "select",
    attributes,
    choices.map((choice) => {
      const [key, text] = Array.isArray(choice) ? choice : [choice, choice];
      return h("option", { value: key, selected: String(key) === String(value ?? "") }, text);
    }),
  );

export const selectField = (label, name, choices, value, more = {}) =>
  labelled(label, select(choices, value, { name, "aria-label": label, ...more }));

/** @type {Field} */
export const checkField = (label, name, checked, more = {}) =>
  h(
    "div.field.check",
    h("label", h("input", { type: "checkbox", name, checked, ...more }), h("span", label)),
  );

export const row = (...fields) => h("div.row", fields);

/** Fields that most shops leave alone. */
export const folded = (title, open, ...fields) =>
  h("details", { open }, h("summary", title), h("div.stack", fields));

/** The values of a form by name; an empty field is null. */
export function readForm(form) {
  const values = {};
  const errors = [];
  for (const control of form.querySelectorAll("[name]")) {
    const text = control.matches("input") ? control.value.trim() : control.value;
    try {
      if (control.validity.badInput) throw new Error("Complete this, or clear it.");
      if (control.type === "checkbox") values[control.name] = control.checked;
      else if (!text && control.required) throw new Error("Fill this in.");
      else if (!text) values[control.name] = null;
      else if (control.type === "date" && (text.length > LAST_DAY.length || text < FIRST_DAY))
        throw new Error("Write the year with four digits.");
      else if ("size" in control.dataset)
        values[control.name] = readSize(text, control.dataset.unit ?? form.elements.unit.value);
      else values[control.name] = "number" in control.dataset ? readNumber(text) : text;
    } catch (error) {
      errors.push({ field: control.name, cause: messageOf(error) });
    }
  }
  if (errors.length) throw new Faults(errors);
  return values;
}

/** Puts each fault at the control or the group of its name. Returns the lines that have no such place. */
export function placeFaults(form, error) {
  const lines = [];
  for (const { field, cause } of error.errors ?? []) {
    const control = [...form.querySelectorAll("[name]")].find(({ name }) => name === field);
    const group = [...form.querySelectorAll("[data-field]")].find(
      ({ dataset }) => dataset.field === field,
    );
    if (control) mark(control, cause);
    else if (group) mark(group.querySelector("input"), cause, group);
    else lines.push(faultLine({ field, cause }));
  }
  form.querySelector("[aria-invalid]")?.focus();
  return error.errors?.length ? lines : [error.message];
}

/** @param {string[]} lines */
export const alertBox = (lines) =>
  lines.length > 0 &&
  h(
    "div.banner.bad",
    { role: "alert" },
    lines.map((line) => h("p", plainly(line))),
  );

export const STAY = Symbol("the person went back to the form");

const asBlock = (part) => (part && typeof part === "string" ? h("p", part) : part);

const unitOf = (form) =>
  form.querySelector("[data-unit]")?.dataset.unit ?? form.elements.unit?.value;

/**
 * A modal form. Resolves with what `submit` returns, or with undefined if it is dismissed.
 * It stays open if `submit` returns `STAY`.
 * @param {object} dialog
 * @param {string} dialog.title
 * @param {unknown} dialog.body Each string in it is a paragraph.
 * @param {string} [dialog.confirm] The button that submits. Without it, the dialog only shows.
 * @param {(values: Record<string, any>, form: HTMLFormElement) => unknown} [dialog.submit]
 * @param {{text: string, submit: () => unknown} | false} [dialog.other] A second way to go on.
 * @param {Api.Unit} [dialog.unit] Of the sizes in a refusal. Default: the fields'.
 * @param {string} [dialog.dismiss]
 * @param {"narrow" | "wide"} [dialog.kind]
 * @returns {Promise<any>}
 */
export function ask({
  title,
  body,
  confirm,
  submit,
  other,
  unit,
  dismiss = confirm ? "Cancel" : "Close",
  kind = "narrow",
}) {
  return new Promise((resolve) => {
    const trouble = h("div");
    let viewIsOutdated = false;
    const send = (action) => async () => {
      unmarkAll(form);
      fill(trouble);
      try {
        const result = await action?.(readForm(form), form);
        if (result === STAY) return;
        resolve(result ?? true);
        viewIsOutdated = false;
        dialog.close();
      } catch (error) {
        viewIsOutdated ||=
          error instanceof Error && "outdatesView" in error && !!error.outdatesView;
        fill(trouble, alertBox(placeFaults(form, inFractions(error, unit ?? unitOf(form)))));
      }
    };
    const form = h(
      "form",
      { novalidate: true, onsubmit: guarded(send(submit)) },
      h("h2", title),
      h("div.body", [body].flat().map(asBlock)),
      trouble,
      h(
        "div.actions",
        button(dismiss, () => dialog.close()),
        other && button(other.text, send(other.submit)),
        confirm && h("button.primary", confirm),
      ),
    );
    const onclose = () => {
      dialog.remove();
      resolve(undefined);
      if (viewIsOutdated) refresh();
    };
    const dialog = h(`dialog.${kind}`, { "aria-label": title, onclose }, form);
    document.body.append(dialog);
    dialog.showModal();
  });
}

/** @type {typeof button} For a dialog that changes what the view shows. */
export const dialogButton = (text, dialog, ...look) =>
  button(text, async (event) => (await dialog(event)) && refresh(), ...look);
