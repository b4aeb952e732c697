// Shows the view that the address names.

import { plannerView } from "./cut_list/planner.js";
import { platesView } from "./inventory/plates.js";
import { rackView } from "./inventory/rack.js";
import { reportsView } from "./inventory/reports.js";
import { batchJobView } from "./jobs/batch_job.js";
import { jobView } from "./jobs/job.js";
import { button, empty, fill, ignoreStrayClicks, refresh } from "./lib/dom.js";
import { batchingView } from "./orders/batches.js";
import { ordersView } from "./orders/orders.js";
import { planView } from "./plan/plan.js";
import { plansView } from "./plan/plans.js";
import { sawView } from "./plan/saw.js";

/** @typedef {(visit: Api.Visit) => Promise<unknown>} View */

const VIEWS = new Map(
  /** @type {[string, View][]} */ ([
    ["", plannerView],
    ["jobs/", jobView],
    ["plans", plansView],
    ["plans/", planView],
    ["saw/", sawView],
    ["orders", ordersView],
    ["batches", batchingView],
    ["batches/", batchJobView],
    ["plates", platesView],
    ["rack", rackView],
    ["reports", reportsView],
  ]),
);
// Views that have no entry of their own in the menu.
const MENU_ENTRY = new Map([
  ["jobs", "plans"],
  ["saw", "plans"],
  ["batches", "orders"],
]);

const [main] = document.getElementsByTagName("main");
/** @type {AbortController | null} */
let visit = null;
/** @type {string | null} */
let shown = null;

async function show() {
  visit?.abort();
  const { signal } = (visit = new AbortController());
  const [path, search] = location.hash.slice(2).split("?");
  const query = new URLSearchParams(search);
  const place = `${path}?${query.get("cursor")}`; // each page of a list is read from its top
  const [name, id] = path.split("/");
  const view = VIEWS.get(id ? `${name}/` : name) ?? plannerView;
  main.inert = true; // the old view must not take input while the new one loads
  const content = await view({ id, signal, query }).catch((error) =>
    empty("This could not be shown", error.message, button("Try again", refresh)),
  );
  if (signal.aborted) return;
  fill(main, content);
  main.inert = false;
  for (const link of document.querySelectorAll("nav a")) {
    link.ariaCurrent =
      link.getAttribute("href") === `#/${MENU_ENTRY.get(name) ?? name}` ? "page" : null;
  }
  document.title = `${main.querySelector("h1, h2")?.textContent} · offcut`;
  if (place !== shown) scrollTo(0, 0);
  shown = place;
  main.focus({ preventScroll: true });
}

addEventListener("hashchange", show);
// A file dropped beside its target would replace the page.
for (const type of /** @type {const} */ (["dragover", "drop"])) {
  addEventListener(
    type,
    (event) => event.dataTransfer?.types.includes("Files") && event.preventDefault(),
  );
}
ignoreStrayClicks();
show();
