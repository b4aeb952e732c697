// The materials, each with its plates.

import * as api from "../lib/api.js";
import { defectBadge, defectEditor, withDefects } from "../lib/defects.js";
import { empty, h, heading, table } from "../lib/dom.js";
import { decimal, grouped, joined, size, sizes } from "../lib/figures.js";
import { Faults, STAY, ask, dialogButton, numberField, row, textField } from "../lib/forms.js";
import { limitsInWords } from "../lib/saw_fields.js";
import { sizeOrNull, usual } from "../lib/units.js";
import { renameMaterial, retireMaterial, retiredMaterials } from "./material_upkeep.js";
import { addMaterial, editMaterial, materialsByCode } from "./materials.js";
import { changes, importStock, sideFields, sizesStand } from "./stock_entry.js";

/** @param {Partial<Api.Plate>} plate */
function plateFields(plate, unit) {
  const sides = sideFields(plate, unit, ` (${unit})`);
  return [
    sides,
    row(
      numberField("In stock", "quantity", plate.quantity, { placeholder: "no limit" }),
      numberField("Price", "cost", plate.cost),
    ),
    row(textField("Name", "name", plate.name), textField("Location", "location", plate.location)),
    defectEditor(plate, sides, "Only a single sheet can have defects, so In stock must be 1."),
  ];
}

/** @param {Api.Plate} plate @param {Api.Receipt} receipt */
const bookDelivery = (plate, receipt) =>
  api.post(api.at("v1/plates/{plate_id}/receipts", plate.id), receipt);

/** @param {Api.Plate} plate */
const takesDeliveries = ({ quantity, defects }) => !(quantity && defects.length);

/**
 * Without a grain, it does not matter which side is called the length.
 * @param {Api.Plate[]} plates
 */
const ofSize = (plates, { length, width }, hasGrain) =>
  plates.filter(
    (plate) =>
      (plate.length === length && plate.width === width) ||
      (!hasGrain && plate.length === width && plate.width === length),
  );

/**
 * The row that these sheets belong in: nothing that was typed sets them apart from it.
 * @param {Api.Plate[]} alike
 */
const rowFor = (alike, typed) =>
  alike.find(
    (plate) =>
      takesDeliveries(plate) &&
      !typed.defects.length &&
      ["cost", "name", "location"].every((key) => [null, plate[key]].includes(typed[key])),
  );

/** @param {Api.Material} material */
export async function addPlates({ code, unit, has_grain }) {
  const plates = await api.all("v1/plates", { material: code });
  const { length, width } =
    plates.find(({ available }) => available === 0) ?? plates[0] ?? usual(unit);
  const hint = h(
    "p.muted",
    { hidden: !plates.length },
    "This size is in the inventory, so the sheets are booked as a delivery. Another price, name or location, or a defect, gives them a row of their own.",
  );
  function oninput({ target: { form } }) {
    const [length, width] = ["length", "width"].map((side) =>
      sizeOrNull(form.querySelector(`[name=${side}]`).value, unit),
    );
    hint.hidden = !ofSize(plates, { length, width }, has_grain).length;
  }
  return ask({
    title: `New plates of ${code}`,
    confirm: "Save the plates",
    body: [h("div.stack", { oninput }, plateFields({ length, width }, unit)), hint],
    async submit(values) {
      const typed = withDefects(values);
      const alike = ofSize(plates, typed, has_grain);
      const known = rowFor(alike, typed);
      if (known) {
        const refuse = (cause) => new Faults([{ field: "quantity", cause }]);
        if (known.quantity == null)
          throw refuse("This size is in stock without limit. To count its sheets, edit its row.");
        if (!typed.quantity) throw refuse("Say how many sheets came.");
        return bookDelivery(known, { quantity: typed.quantity });
      }
      if (!alike.length && !(await sizesStand("plates", unit, typed))) return STAY;
      const cost = typed.cost ?? alike.find((plate) => plate.cost != null)?.cost;
      return api.post("v1/plates", { ...typed, cost, material: code });
    },
  });
}

/** @param {Api.Plate} plate */
async function editPlate({ id }, unit) {
  const path = api.at("v1/plates/{plate_id}", id);
  const plate = await api.get(path);
  return ask({
    title: `Plates of ${plate.material}`,
    confirm: "Save",
    body: plateFields(plate, unit),
    async submit(values) {
      if (!(await sizesStand("plates", unit, values, plate))) return STAY;
      return api.patch(path, changes(withDefects(values), plate), api.tagOf(plate));
    },
  });
}

/** @param {Api.Plate} plate */
const receive = (plate, unit) =>
  ask({
    title: `Delivery of ${plate.material}, ${sizes(plate, unit)}`,
    confirm: "Book the delivery",
    body: row(
      numberField("Sheets", "quantity", "", { required: true }),
      textField("Delivery note", "note"),
    ),
    unit,
    submit: ({ quantity, note }) => bookDelivery(plate, { quantity, note }),
  });

/** @param {Api.Plate} plate */
async function retire({ id }, unit) {
  const path = api.at("v1/plates/{plate_id}", id);
  const plate = await api.get(path);
  return ask({
    title: "Retire these plates?",
    confirm: "Retire",
    body: `The sheets of ${plate.material}, ${sizes(plate, unit)}, are written off.`,
    unit,
    submit: () => api.remove(path, api.tagOf(plate)),
  });
}

/** @param {Api.Material} material @param {Api.Plate[]} plates */
function materialCard(material, plates) {
  const { code, name, unit, thickness, has_grain, saw, leftovers } = material;
  const facts = [
    name,
    thickness && `${size(thickness, unit)} ${unit} thick`,
    has_grain ? "with grain" : "no grain",
    `kerf ${size(saw.kerf, unit)}`,
    (saw.book ?? 1) > 1 && `books of up to ${saw.book}`,
    material.stack_height && `stacks of up to ${size(material.stack_height, unit)}`,
    ...limitsInWords(saw, unit),
    material.oversize && `oversize ${size(material.oversize, unit)}`,
    material.premill && `pre-mill ${size(material.premill, unit)}`,
    leftovers
      ? `keeps leftovers from ${sizes({ length: leftovers.min_length, width: leftovers.min_width }, unit)}`
      : "keeps no leftovers",
  ];
  const rows = plates.map((plate) => [
    [h("strong", sizes(plate, unit)), " ", plate.name, " ", defectBadge(plate)],
    plate.location,
    plate.quantity ?? "no limit",
    plate.reserved,
    plate.cost != null && decimal(plate.cost, 2),
    h(
      "div.actions",
      plate.quantity != null &&
        takesDeliveries(plate) &&
        dialogButton("Delivery", () => receive(plate, unit), "small"),
      dialogButton("Edit", () => editPlate(plate, unit), "small"),
      dialogButton("Retire", () => retire(plate, unit), "small"),
    ),
  ]);
  return h(
    "section.card.flush.material",
    h(
      "header",
      h("div", h("h2", code), h("p.muted", joined(facts))),
      h(
        "div.actions",
        dialogButton("Settings", () => editMaterial(code)),
        dialogButton("Rename", () => renameMaterial(code)),
        dialogButton("Retire material", () => retireMaterial(code)),
        dialogButton("Add plates", () => addPlates(material)),
      ),
    ),
    rows.length > 0 &&
      table([`Size (${unit})`, "Location", "#In stock", "#Reserved", "#Price", ""], rows),
  );
}

export async function platesView() {
  const [materials, retired, plates] = await Promise.all([
    materialsByCode({ retired: false }),
    api.all("v1/materials", { retired: true }),
    api.all("v1/plates", { retired: false }),
  ]);
  const byMaterial = grouped(plates, (plate) => plate.material);
  return [
    heading(
      "Plates",
      "The bought sheets of each material.",
      materials.size > 0 && dialogButton("Import a list", () => importStock("plates", materials)),
      dialogButton("New material", () => addMaterial(), "primary"),
    ),
    [...materials.keys()]
      .sort()
      .map((code) => materialCard(materials.get(code), byMaterial.get(code) ?? [])),
    !materials.size &&
      empty(
        "No materials yet",
        "A material holds its saw settings and its plates. Plans made from it reserve sheets and put their leftovers on the rack.",
      ),
    retiredMaterials(retired),
  ];
}
