// Builds elements. A string child always becomes a text node, so users' text stays text.

const PHONE_COLUMNS = 4; // a table with more folds each row into labelled values on a phone

/** @typedef {Record<string, unknown>} Attributes */

/**
 * The element that `h` makes of a tag such as "p.note".
 * @template {string} T
 * @typedef {HTMLElementTagNameMap[(T extends `${infer Name}.${string}` ? Name : T) & TagName]} Made
 */
/** @typedef {keyof HTMLElementTagNameMap} TagName */

const PROPERTIES = new Set(["value", "checked", "selected"]);

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function dress(element, attributes, children) {
  element.append(...present(children));
  for (const [name, value] of Object.entries(attributes)) {
    if (value == null || value === false) continue;
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (PROPERTIES.has(name)) element[name] = value;
    else element.setAttribute(name, value === true ? "" : value);
  }
  return element;
}

/**
 * `h("p.note", {title}, "text")`: the tag, with classes after dots. The attributes are optional.
 * @template {TagName | `${TagName}.${string}`} T
 * @param {T} tag
 * @param {unknown[]} children
 * @returns {Made<T>}
 */
export function h(tag, ...children) {
  const attributes = children[0]?.constructor === Object ? children.shift() : {};
  const [name, ...classes] = tag.split(".");
  const element = dress(document.createElement(name), attributes, children);
  if (classes.length) element.classList.add(...classes);
  return element;
}

/** @type {(name: keyof SVGElementTagNameMap, attributes: Attributes, ...children: unknown[]) => SVGElement} */
export const svg = (name, attributes, ...children) =>
  dress(document.createElementNS("http://www.w3.org/2000/svg", name), attributes, children);

export const fill = (element, ...children) => element.replaceChildren(...present(children));

/** Gives the keyboard's focus to the element, if there is one. */
export const focusOn = (element) => element instanceof HTMLElement && element.focus();

/** @param {unknown} error */
export const messageOf = (error) => (error instanceof Error ? error.message : String(error));

/**
 * @param {string} text
 * @param {"good" | "bad"} kind
 */
export function notify(text, kind = "good") {
  const notice = h(`p.notice.${kind}`, { role: kind === "bad" && "alert" }, text);
  fill(document.getElementById("notices"), notice);
  setTimeout(() => notice.remove(), kind === "bad" ? 12000 : 4000);
}

/** An event handler that ignores a second press while it runs, and shows what went wrong. */
export function guarded(action) {
  let running = false;
  return async (event) => {
    if (event.type === "submit") event.preventDefault();
    if (running) return;
    // Not `disabled`, which would throw the keyboard's focus off the button.
    const pressed = event.submitter ?? event.currentTarget;
    running = true;
    pressed.setAttribute("aria-busy", "true");
    try {
      await action(event);
    } catch (error) {
      notify(messageOf(error), "bad");
    } finally {
      running = false;
      pressed.removeAttribute("aria-busy");
    }
  };
}

/**
 * @param {unknown} text
 * @param {(event: any) => unknown} action
 * @param {"plain" | "primary" | "small" | "link" | "icon" | "piece"} kind
 * @param {string | null} label
 */
export const button = (text, action, kind = "plain", label = null) =>
  h(`button.${kind}`, { type: "button", onclick: guarded(action), "aria-label": label }, text);

/**
 * The first click of two may remove a row or close a dialog, which brings another button under
 * the pointer. Only one that is drawn anew in its own place, such as Next, takes the second.
 * Nor is a form sent twice, since its first answer may be a warning that the second would pass.
 */
export function ignoreStrayClicks() {
  /** @type {Element | null} */
  let first = null;
  /** @param {MouseEvent} event */
  function check(event) {
    const pressed = event.target instanceof Element ? event.target.closest("button, a") : null;
    if (event.detail <= 1) first = pressed;
    if (!pressed || event.detail <= 1) return;
    const takesRepeats =
      pressed === first
        ? !pressed.matches("form .primary")
        : !pressed.matches("td *, .icon, .piece, [aria-label]") &&
          pressed.textContent === first?.textContent;
    if (takesRepeats) return;
    event.preventDefault();
    event.stopPropagation();
  }
  addEventListener("click", check, { capture: true });
}

export const badge = (state) => h("span.badge", { "data-state": state }, state);

export const heading = (title, note, ...actions) =>
  h("div.heading", h("div", h("h1", title), note && h("p.muted", note)), h("div.actions", actions));

export const empty = (title, text, ...actions) =>
  h("div.card.empty", h("h2", title), h("p.muted", text), h("div.actions", actions));

export const scrollingTable = (attributes, head, body) =>
  h("div.scroll", h("table", attributes, h("thead", h("tr", head)), body));

/**
 * A heading that starts with "#" marks a column of numbers.
 * @param {string[]} headings
 * @param {unknown[][]} rows
 */
export function table(headings, rows) {
  const kind = (column) => (headings[column].startsWith("#") ? "number" : null);
  const labels = headings.map((text) => text.replace("#", ""));
  const head = labels.map((text, column) => h("th", { scope: "col", class: kind(column) }, text));
  const body = rows.map((cells) =>
    h(
      "tr",
      cells.map((cell, column) =>
        h("td", { class: kind(column), "data-label": labels[column] }, cell),
      ),
    ),
  );
  return scrollingTable(
    { class: headings.length > PHONE_COLUMNS && "folding" },
    head,
    h("tbody", body),
  );
}

/** @param {string} path */
export function go(path) {
  if (location.hash === `#${path}`) refresh();
  else location.hash = path;
}

export const refresh = () => dispatchEvent(new Event("hashchange"));

export const figure = (label, value, note, kind = "plain") =>
  h(`div.figure.${kind}`, h("span", label), h("strong", value), note && h("small", note));

/** @param {unknown[]} lines */
export const paragraphs = (lines) => lines.map((line) => h("p", line));
