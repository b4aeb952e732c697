// Copying a plan into the cut list, from the Problem that it solves.

import { replaceDraft } from "../draft/draft.js";
import { copyName, mayReplaceDraft } from "../draft/loading.js";
import { rowOf } from "../draft/row.js";
import { materialKey } from "../draft/spelling.js";
import { materialsByCode } from "../inventory/materials.js";
import * as api from "../lib/api.js";
import { finishedSize } from "../lib/banding.js";
import { go, h } from "../lib/dom.js";
import { grouped } from "../lib/figures.js";
import { ask } from "../lib/forms.js";
import { mapFronts } from "../lib/fronts.js";
import { LIMITS } from "../lib/saw_fields.js";
/** @import { Shop } from "./plan_data.js" */

const MILLING = ["oversize", "premill"];

const differ = (values) => new Set(values.map((value) => JSON.stringify(value))).size > 1;
const edgesOf = (trim) => (typeof trim === "object" ? Object.values(trim) : [trim]);
/** @param {Api.Problem} problem */
const materialsOf = ({ parts }) => [...new Set(parts.map(({ material }) => material))];

/** @template {"saw" | "leftovers"} K @param {Api.Problem} problem @param {K} key */
const rulesOf = (problem, key) =>
  materialsOf(problem).map((code) => problem.materials?.[code ?? ""]?.[key] ?? problem[key]);

/**
 * Each material's first plate. A leftover stands in only where there is none.
 * @param {Api.Problem} problem
 */
const platesOf = (problem) =>
  materialsOf(problem).flatMap((code) => {
    const own = problem.stock.filter(({ material, length }) => material === code && length);
    return own.find(({ can_buy }) => can_buy !== false) ?? own.slice(0, 1);
  });

/**
 * What a Problem from the API may have, and a typed plate has no field for.
 * @param {Api.Problem} problem
 */
function beyondTheList(problem) {
  const [saws, keeping] = [rulesOf(problem, "saw"), rulesOf(problem, "leftovers")];
  const plates = platesOf(problem);
  const sizes = grouped(problem.stock, ({ material }) => materialKey(material ?? ""));
  return [
    problem.variant === "knapsack" && "the aim of cutting the most value",
    problem.variant === "strip_packing" && "the roll",
    problem.goal && "the goal",
    sizes.size < problem.stock.length && "all but one plate size of each material",
    plates.some(({ quantity }) => quantity != null) && "the number of plates in stock",
    plates.some(({ defects }) => defects?.length) && "the plates' defects",
    (differ(saws) || differ(keeping)) && "the settings of all materials but the first",
    differ([saws[0], ...plates].flatMap(({ trim }) => (trim == null ? [] : edgesOf(trim)))) &&
      "trims that differ by edge or plate (the largest is taken)",
    saws[0].first_cut !== "any" && "the direction of the first cut",
    !saws[0].trimming && "the ban on trimming cuts",
    (keeping[0]?.max_per_sheet != null || keeping[0]?.first_stage_only) &&
      "the limits on which leftovers are kept",
  ].filter(Boolean);
}

/**
 * What the cost of a cut is for these plates if its field stays empty.
 * @param {Api.Problem} problem
 */
async function usualCutCost({ unit }, stock) {
  const parts = [{ length: 1, width: 1 }];
  return (await api.post("v1/problems/preview", { unit, parts, stock })).problem.saw.cut_cost;
}

/** @param {Api.Problem} problem */
async function stockOf(problem, isPriced) {
  const [[saw], [leftovers]] = [rulesOf(problem, "saw"), rulesOf(problem, "leftovers")];
  const plates = platesOf(problem);
  const trims = plates.length ? plates.map(({ trim }) => trim ?? saw.trim) : [saw.trim];
  const ownCutCost = isPriced && saw.cut_cost !== (await usualCutCost(problem, plates));
  const unlessNothing = (key) => [key, saw[key] || ""];
  return {
    plates: plates.map(({ material, length, width, cost }) => ({
      material: material ?? "",
      length: length ?? "",
      width,
      cost: (isPriced ? cost : null) ?? "",
    })),
    saw: {
      kerf: saw.kerf,
      trim: Math.max(...trims.flatMap(edgesOf)),
      stages: saw.stages ?? "",
      ...Object.fromEntries(["book", "cycle_cost", ...LIMITS].map(unlessNothing)),
      cut_cost: ownCutCost ? (saw.cut_cost ?? "") : "",
      min_length: leftovers?.min_length ?? "",
      min_width: leftovers?.min_width ?? "",
    },
    last_sheet_only: leftovers?.last_sheet_only ?? false,
  };
}

/**
 * At finished sizes, as people type them, if the bands say how thick they are.
 * @param {Record<string, number>} usual What is milled off a row that does not say.
 */
function rowFor(part, usual, unit) {
  const finished = finishedSize(part);
  const canFinish =
    Object.values(part.banding ?? {}).every((band) => !band || band.thickness != null) &&
    Math.min(finished.length, finished.width) > 0;
  const own = MILLING.map((key) => [
    key,
    (part[key] ?? 0) === usual[key] ? null : (part[key] ?? 0),
  ]);
  const line = {
    ...part,
    ...(canFinish && finished),
    ...Object.fromEntries(own),
    sizes: canFinish ? "finished" : "cut",
    quantity: part.quantity ?? 1,
    value: part.extra ? part.value : null,
  };
  return { ...rowOf(line, unit), id: null };
}

const mayLeaveOut = (lost) =>
  !lost.length ||
  ask({
    title: "The cut list cannot hold all of this plan",
    body: [
      "The copy has all its parts, and leaves out:",
      h(
        "ul",
        lost.map((what) => h("li", what)),
      ),
    ],
    confirm: "Copy the rest",
  });

/** @param {Shop} shop */
export async function copyPlan({ plan, problem, worksheet, orders, parts, unit }) {
  const fromOrders = orders.length > 0;
  // The copy of a plan from orders is cut from the inventory again, which has all the rest.
  if (!(await mayLeaveOut(fromOrders ? [] : beyondTheList(problem)))) return;
  if (!(await mayReplaceDraft())) return;
  const renamed = new Map(Object.entries(worksheet.renamed_materials));
  const codeNow = ({ material }) => renamed.get(material) ?? material;
  const materials = fromOrders ? await materialsByCode() : new Map();
  const isPriced = !fromOrders || worksheet.material_cost != null;
  const stock = await stockOf(problem, isPriced);
  const shared = (key) =>
    differ(problem.parts.map((part) => part[key])) ? 0 : (problem.parts[0][key] ?? 0);
  const milling = Object.fromEntries(MILLING.map((key) => [key, shared(key)]));
  const fields = new Map(worksheet.parts.map((line) => [line.part_id, line.fields]));
  const rows = new Map(
    problem.parts.map((part) => {
      // The stacks of several orders keep the numbers that tell them apart.
      const { stack } = orders.length > 1 ? part : parts.get(part.id);
      const line = { ...part, material: codeNow(part), stack, fields: fields.get(part.id) };
      return [part.id, rowFor(line, materials.get(line.material) ?? milling, unit)];
    }),
  );
  const only = (key) => (differ(orders.map((order) => order[key])) ? null : orders[0]?.[key]) ?? "";
  const blocks = (problem.matches ?? []).map(({ id, layout, quantity }) => ({
    id,
    quantity,
    layout: mapFronts(layout, (front) => rows.get(front)),
  }));
  /** @type {Parameters<typeof replaceDraft>[0]} */
  const list = {
    ...stock,
    plates: stock.plates.map((plate) => ({ ...plate, material: codeNow(plate) })),
    saw: { ...stock.saw, oversize: milling.oversize || "", premill: milling.premill || "" },
    unit,
    name: copyName(plan.name ?? only("name")),
    customer: only("customer"),
    rows: [...rows.values()],
    source: fromOrders ? "inventory" : "size",
    rotate: problem.parts.every(({ can_rotate }) => can_rotate),
  };
  replaceDraft(list, blocks);
  go("/");
}
