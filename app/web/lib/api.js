// Every request of the page, downloads included, goes through `send`.

import { h, notify } from "./dom.js";
import { atMost, when } from "./figures.js";
import { ask, textField } from "./forms.js";
import { faultLine, plainly } from "./wording.js";

const KEY = "offcut.key";
const UNANSWERED = "offcut.unanswered:"; // and a route: its last Idempotency-Key without a reply
const SAME_PRESS_MS = 10 * 60 * 1000; // later than this, an equal request may be a second delivery
const UNREACHABLE = "The service cannot be reached. Check that it is running.";
const STORES_NOTHING = /\/(preview|plausibility)$/;
const MOST_CAUSES = 6; // in one message
const tags = new WeakMap();
/** @type {Map<string, string>} By path, the last edit that got no reply. */
const unansweredEdits = new Map();
/** @type {Promise<unknown> | null} */
let asking = null;

export class ApiError extends Error {
  /** @param {number} status @param {Partial<Api.ErrorDocument>} problem */
  constructor(status, problem) {
    /** @type {<F extends {cause: string}>(fault: F) => F} */
    const plain = (fault) => ({ ...fault, cause: plainly(fault.cause) });
    const [errors, conflicts] = [
      problem.errors?.map(plain) ?? [],
      problem.conflicts?.map(plain) ?? [],
    ];
    const lines = atMost([...new Set([...errors, ...conflicts].map(faultLine))], MOST_CAUSES);
    const unexplained = status >= 500 ? UNREACHABLE : `The service answered with status ${status}.`;
    super(
      problem.code === "precondition_failed"
        ? "Someone else has changed this. Open it again."
        : lines.join(" ") || plainly(problem.detail ?? unexplained),
    );
    this.status = status;
    this.code = problem.code;
    this.errors = errors;
    this.conflicts = conflicts;
    /** A proxy's 502 or 504 says as little as no reply of whether the work was done. */
    this.unanswered = status === 0 || status === 408 || status >= 500;
    /** Something may have been stored that the view does not show. */
    this.outdatesView = this.unanswered || status === 412 || this.code === "stored_before";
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

/** @type {(method: string, path: any, body?: any, given?: Record<string, string>) => Promise<Response>} */
async function send(method, path, body, given) {
  const headers = { ...given };
  if (body && !(body instanceof FormData || body instanceof Blob)) {
    headers["Content-Type"] = "application/json";
    body = JSON.stringify(body);
  }
  for (;;) {
    const key = sessionStorage.getItem(KEY);
    if (key) headers.Authorization = `Bearer ${key}`;
    const reply = await fetch(path, { method, headers, body, cache: "no-store" }).catch(() => {
      throw new ApiError(0, { detail: UNREACHABLE });
    });
    if (reply.ok) return reply;
    const error = new ApiError(reply.status, await reply.json().catch(() => ({})));
    if (error.status !== 401 && error.code !== "insufficient_scope") throw error;
    const renewed = sessionStorage.getItem(KEY) !== key;
    if (!renewed && !(await askForKey(key && error.message))) throw error;
  }
}

async function read(reply) {
  const resource = await reply.json().catch(() => {
    throw new ApiError(0, { detail: "The service's reply was cut off." });
  });
  tags.set(resource, reply.headers.get("ETag"));
  return resource;
}

const ifMatch = (tag) => (tag ? { "If-Match": tag } : undefined);

/** Not `crypto.randomUUID`, which a page served over plain http does not have. */
const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

const storedBefore = (time) =>
  new ApiError(409, {
    code: "stored_before",
    detail:
      `What you sent on ${when(time)} was stored, though its reply was lost. ` +
      "Nothing more is stored now. Check that first, or press again to store this as well.",
  });

/**
 * A route keeps its Idempotency-Key, over a reload too, until the service has said what became of
 * it. So the service tells a repeat from a changed request, and stores at most one of them.
 */
async function postOnce(path, body, tag) {
  const [route] = path.split("?");
  if (STORES_NOTHING.test(route)) return read(await send("POST", path, body));
  // Plates that were stored without a reply would, after a reload, be entered as their own delivery.
  const kindred = [route, route.replace(/\/[^/]+\/receipts$/, "")].map((name) => UNANSWERED + name);
  const slot = kindred.find((name) => sessionStorage.getItem(name)) ?? kindred[0];
  const earlier = JSON.parse(sessionStorage.getItem(slot) ?? "null");
  const { key, time } = earlier ?? { key: newKey(), time: new Date().toISOString() };
  sessionStorage.setItem(slot, JSON.stringify({ key, time }));
  let reply, resource;
  try {
    reply = await send("POST", path, body, { ...ifMatch(tag), "Idempotency-Key": key });
    resource = await read(reply);
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    const reused = error.code === "idempotency_key_reused";
    // The refusal of a second request says nothing of the first.
    if (reused || !(error.unanswered || earlier)) sessionStorage.removeItem(slot);
    if (error.unanswered) error.message += " Press again: nothing is stored twice.";
    throw reused ? storedBefore(time) : error;
  }
  sessionStorage.removeItem(slot);
  if (reply.headers.has("Idempotent-Replayed")) {
    if (Date.now() - Date.parse(time) > SAME_PRESS_MS) throw storedBefore(time);
    notify("Your earlier press had gone through, so this is stored once.");
  }
  return resource;
}

/** Whether a record has all that was sent. The service fills in what was sent as null. */
const holds = (stored, sent) =>
  sent == null ||
  (typeof sent === "object"
    ? (!Array.isArray(sent) || sent.length === stored?.length) &&
      Object.entries(sent).every(([name, value]) => holds(stored?.[name], value))
    : stored === sent);

const isGone = ({ retired, state }) => retired || state === "cancelled" || state === "scrapped";

/** An edit whose reply was lost may itself be the change for which its repeat is refused. */
async function edit(method, path, body, tag) {
  const request = JSON.stringify([method, body, tag]);
  try {
    const resource = await read(await send(method, path, body, ifMatch(tag)));
    unansweredEdits.delete(path);
    return resource;
  } catch (error) {
    if (!(error instanceof ApiError)) throw error;
    if (error.unanswered) unansweredEdits.set(path, request);
    if (error.status !== 412 || !unansweredEdits.has(path)) throw error;
    const stored = await read(await send("GET", path.split("?")[0]));
    const done = method === "DELETE" ? isGone(stored) : holds(stored, body);
    if (!done || unansweredEdits.get(path) !== request) {
      error.message =
        "This has changed, perhaps by your earlier press, whose reply was lost. Open it again.";
      throw error;
    }
    unansweredEdits.delete(path);
    return stored;
  }
}

/** The next POST to this route is a new request, even if it reads like the one without a reply. */
export const forgetUnanswered = (route) => sessionStorage.removeItem(UNANSWERED + route);

/**
 * A route of the OpenAPI document, with its parameters filled in. The type remembers the route.
 * @type {<R extends Api.Route>(route: R, ...values: (string | number)[]) => {route: R}}
 */
export const at = (route, ...values) =>
  /** @type {any} */ (route.replace(/{\w+}/g, () => encodeURIComponent(values.shift() ?? "")));

/** Leaves out what is empty. @type {<P>(path: P, query: object) => P} */
export function withQuery(path, query) {
  const entries = query instanceof URLSearchParams ? [...query] : Object.entries(query);
  const given = entries.filter(([, value]) => value != null && value !== "");
  return /** @type {any} */ (`${path}?${new URLSearchParams(given)}`);
}

/** The ETag that a resource came with, if any. Edits pass it on as If-Match. */
export const tagOf = (resource) => tags.get(resource) ?? null;

/** @type {<R extends Api.Route<"GET">>(path: Api.Path<R>) => Promise<Api.Reply<"GET", R>>} */
export const get = async (path) => read(await send("GET", path));
/** @type {Api.Change<"POST">} */
export const post = postOnce;
/** @type {Api.Change<"PUT">} */
export const put = (path, body, tag) => edit("PUT", path, body, tag);
/** @type {Api.Change<"PATCH">} */
export const patch = (path, body, tag) => edit("PATCH", path, body, tag);
/** @type {<R extends Api.Route<"DELETE">>(path: Api.Path<R>, tag: string | null) => Promise<unknown>} */
export const remove = (path, tag) => edit("DELETE", path, undefined, tag);

/** @type {<R extends Api.Route<"GET">>(path: R, filters: Api.Filters<R>) => Promise<Api.Reply<"GET", R>>} */
export const page = async (path, filters) => read(await send("GET", withQuery(path, filters)));

/** @type {<R extends Api.Route<"GET">>(path: R, filters?: Api.Filters<R>) => Promise<Api.Item<R>[]>} */
export async function all(path, filters) {
  const items = [];
  let cursor = null;
  do {
    const found = await read(
      await send("GET", withQuery(path, { ...filters, limit: 500, cursor })),
    );
    items.push(...found.items);
    cursor = found.next;
  } while (cursor);
  return items;
}

/**
 * A plain link could not carry the key, so the file is fetched and then saved. Gives its headers.
 * @param {Api.Path<Api.Route<"GET">>} path
 */
export async function download(path) {
  const reply = await send("GET", path);
  const name = /filename="([^"]+)"/.exec(reply.headers.get("Content-Disposition") ?? "")?.[1];
  const href = URL.createObjectURL(
    new Blob([await reply.blob()], { type: "application/octet-stream" }),
  );
  h("a", { href, download: name ?? "plan" }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
  return reply.headers;
}
