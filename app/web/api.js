// Every request of the page, downloads included, goes through `send`.

import { h } from "./dom.js";
import { ask, textField } from "./forms.js";

const KEY = "offcut.key";
const tags = new WeakMap();
/** @type {Promise<unknown> | null} */
let asking = null;

export class ApiError extends Error {
  constructor(status, problem) {
    const causes = (problem.conflicts ?? []).map(({ cause }) => cause);
    const detail = problem.detail ?? `The service answered with status ${status}.`;
    const lines = [detail, ...causes.filter((cause) => !detail.includes(cause)).slice(0, 5)];
    super(status === 412 ? "Someone else has changed this. Open it again." : lines.join(" "));
    this.status = status;
    this.code = problem.code;
    this.errors = problem.errors ?? [];
    this.conflicts = problem.conflicts ?? [];
  }
}

/** Requests that are refused together share one question. */
function askForKey(refusal) {
  asking ??= ask({
    title: "API key",
    confirm: "Continue",
    body: [
      h(
        "p.muted",
        {},
        refusal ?? "This service needs a key.",
        " The key is kept until you close this tab.",
      ),
      textField("Key", "key", "", { type: "password", required: true }),
    ],
    submit({ key }) {
      if (!/^[!-~]+$/.test(key)) throw new Error("A key has no spaces or accents. Paste it again.");
      sessionStorage.setItem(KEY, key);
    },
  }).finally(() => (asking = null));
  return asking;
}

async function send(method, path, body, tag) {
  /** @type {Record<string, string>} */
  const headers = tag ? { "If-Match": tag } : {};
  if (body && !(body instanceof FormData || body instanceof Blob)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  for (;;) {
    const key = sessionStorage.getItem(KEY);
    if (key) headers.Authorization = `Bearer ${key}`;
    const reply = await fetch(path, { method, headers, body, cache: "no-store" }).catch(() => {
      throw new ApiError(0, { detail: "The service cannot be reached. Check that it is running." });
    });
    if (reply.ok) return reply;
    const error = new ApiError(reply.status, await reply.json().catch(() => ({})));
    if (error.status !== 401 && error.code !== "insufficient_scope") throw error;
    const renewed = sessionStorage.getItem(KEY) !== key;
    if (!renewed && !(await askForKey(key && error.message))) throw error;
  }
}

async function json(method, path, body, tag) {
  const reply = await send(method, path, body, tag);
  const resource = await reply.json();
  tags.set(resource, reply.headers.get("ETag"));
  return resource;
}

/**
 * A template tag that escapes what is put into a path.
 * @type {(pieces: TemplateStringsArray, ...values: string[]) => string}
 */
export const at = (pieces, ...values) => String.raw(pieces, ...values.map(encodeURIComponent));

/** The ETag that a resource came with, if any. Edits pass it on as If-Match. */
export const tagOf = (resource) => tags.get(resource) ?? null;

/** @typedef {(path: string, body?: unknown, tag?: string | null) => Promise<any>} Change */

/** @param {string} path */
export const get = (path) => json("GET", path);
/** @type {Change} */
export const post = (path, body, tag) => json("POST", path, body, tag);
/** @type {Change} */
export const put = (path, body, tag) => json("PUT", path, body, tag);
/** @type {Change} */
export const patch = (path, body, tag) => json("PATCH", path, body, tag);
/** @type {(path: string, tag: string | null) => Promise<any>} */
export const remove = (path, tag) => json("DELETE", path, undefined, tag);

export function page(path, filters) {
  const given = Object.entries(filters).filter(([, value]) => value != null && value !== "");
  return get(`${path}?${new URLSearchParams(given)}`);
}

export async function all(path, filters = {}) {
  const items = [];
  let cursor = null;
  do {
    const found = await page(path, { ...filters, limit: 500, cursor });
    items.push(...found.items);
    cursor = found.next;
  } while (cursor);
  return items;
}

/**
 * A plain link could not carry the key, so the file is fetched and then saved.
 * @param {string} path
 */
export async function download(path) {
  const reply = await send("GET", path);
  const name = /filename="([^"]+)"/.exec(reply.headers.get("Content-Disposition") ?? "")?.[1];
  const href = URL.createObjectURL(
    new Blob([await reply.blob()], { type: "application/octet-stream" }),
  );
  h("a", { href, download: name ?? "plan" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}
