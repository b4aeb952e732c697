// Turns the typed list into a job: as a Problem, or as an order of the inventory.

import * as api from "./api.js";
import { withThickness } from "./banding.js";
import { draft } from "./draft.js";
import { METRES, readNumber, rounded } from "./figures.js";
import { Faults } from "./forms.js";
import { startJob } from "./job.js";
import { planOrders } from "./lists.js";
import { namedMaterials } from "./stock.js";

/** The rows as order lines. With `materials`, each must be one of them. */
export function readLines(rows, materials) {
  const errors = [];
  const lines = rows.map((row, index) => {
    const refuse = (column, cause) =>
      void errors.push({ field: `parts[${index}].${column}`, cause });
    function number(column, typed) {
      try {
        const value = readNumber(typed);
        if (column === "quantity" && !Number.isInteger(value))
          return refuse(column, "Must be a whole number.");
        return value || refuse(column, "Must be greater than 0.");
      } catch (error) {
        return refuse(column, error.message);
      }
    }
    const line = {
      id: row.id ?? null,
      name: row.name.trim() || null,
      length: number("length", row.length),
      width: number("width", row.width),
      quantity: number("quantity", row.quantity.trim() || "1"),
      material: row.material.trim() || (materials && draft.material) || null,
      can_rotate: row.can_rotate ? row.can_rotate === "true" : null,
      banding: row.banding,
      sizes: row.sizes,
    };
    if (materials && !materials.has(line.material)) {
      refuse(
        "material",
        line.material ? "Not in the inventory. Create it, or type another." : "Choose a material.",
      );
    }
    return line;
  });
  if (errors.length) throw new Faults(errors);
  return lines;
}

/** A Problem takes cut sizes, so the bands come off here. A band along the length adds width. */
function partOf({ sizes, ...line }, index) {
  const less = (size, ...edges) =>
    sizes === "cut"
      ? size
      : rounded(edges.reduce((rest, edge) => rest - (line.banding?.[edge]?.thickness ?? 0), size));
  return {
    ...line,
    id: String(index + 1),
    name: line.name ?? `Part ${index + 1}`,
    length: less(line.length, "width_1", "width_2"),
    width: less(line.width, "length_1", "length_2"),
    can_rotate: line.can_rotate ?? draft.rotate,
  };
}

export function planOnTypedPlates(lines, values) {
  const stock = namedMaterials().map((code, index) => ({
    id: `plate-${index + 1}`,
    name: code || "Plate",
    material: code || null,
    ...Object.fromEntries(
      ["length", "width", "cost"].map((key) => [key, values[`stock[${index}].${key}`]]),
    ),
  }));
  const [min_length, min_width] = [values["leftovers.min_length"], values["leftovers.min_width"]];
  return startJob({
    problem: {
      unit: draft.unit,
      parts: lines.map(partOf),
      stock,
      saw: {
        kerf: values["saw.kerf"],
        trim: values["saw.trim"],
        stages: Number(values["saw.stages"]) || null,
      },
      // Without a handling area, two scraps would be worth as much as the one piece they came from.
      leftovers:
        min_length == null && min_width == null
          ? null
          : { min_length, min_width, handling_area: rounded(min_length * min_width) },
      time_limit: Number(draft.time_limit),
    },
  });
}

function inUnit(unit, line) {
  if (unit === draft.unit) return line;
  const convert = (size) => rounded((size * METRES[draft.unit]) / METRES[unit]);
  return {
    ...line,
    length: convert(line.length),
    width: convert(line.width),
    banding: withThickness(line.banding, convert),
  };
}

/** Planning the same list again changes its order, and does not make a second one. */
export async function storeOrder(lines, materials) {
  const body = {
    name: draft.name.trim() || null,
    parts: lines.map((line) => inUnit(materials.get(line.material).unit, line)),
  };
  const path = draft.order && api.at`v1/orders/${draft.order.id}`;
  const order = path
    ? await api.patch(path, body, draft.order.tag)
    : await api.post("v1/orders", body);
  draft.order = { id: order.id, tag: api.tagOf(order) };
  return order.id;
}

export const planFromInventory = async (lines, materials) =>
  planOrders([await storeOrder(lines, materials)]);
