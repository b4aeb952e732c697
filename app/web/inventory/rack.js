// The rack: every leftover, drawn to one scale.

import * as api from "../lib/api.js";
import { defectBadge, defectEditor, defectMark, withDefects } from "../lib/defects.js";
import { badge, empty, fill, h, heading, svg } from "../lib/dom.js";
import { area, counted, grouped, joined, keyed, largest, sizes, sum } from "../lib/figures.js";
import { STAY, ask, checkField, dialogButton, row, selectField, textField } from "../lib/forms.js";
import { terms } from "../lib/terms.js";
import { materialsByCode } from "./materials.js";
import { changes, importStock, sideFields, sizesStand } from "./stock_entry.js";

const GRAINS = ["length", "width"].map((side) => [`along_${side}`, `along the ${side}`]);
const [WIDTH, HEIGHT] = [200, 140];
const SHOWN = 120; // of each material, until the search narrows it

/** @param {Partial<Api.Leftover>} piece */
function pieceFields(piece, unit) {
  const sides = sideFields(piece, unit);
  return [
    sides,
    row(
      selectField("Grain", "grain", GRAINS, piece.grain),
      textField("Location", "location", piece.location),
    ),
    defectEditor(piece, sides),
  ];
}

/** @param {Api.Lookup<Api.Material>} materials */
const addPiece = (materials) =>
  ask({
    title: "New leftover",
    confirm: "Put it on the rack",
    body: [
      selectField(
        "Material",
        "material",
        [...materials.values()].map(({ code, unit }) => [code, `${code} (${unit})`]),
        null,
        {
          onchange({ target: { form, value } }) {
            for (const field of form.querySelectorAll("[data-size]"))
              Object.assign(field, { inputMode: "text" }).dataset.unit = materials.get(value).unit;
            form
              .querySelector("[name=length]")
              .dispatchEvent(new Event("input", { bubbles: true }));
          },
        },
      ),
      pieceFields({}, [...materials.values()][0].unit),
    ],
    async submit(values) {
      if (!(await sizesStand("leftovers", materials.get(values.material).unit, values)))
        return STAY;
      return api.post("v1/leftovers", withDefects(values));
    },
  });

/** @param {Api.Leftover} leftover */
async function editPiece({ id }, unit) {
  const path = api.at("v1/leftovers/{leftover_id}", id);
  const piece = await api.get(path);
  return ask({
    title: `Leftover ${piece.code}`,
    confirm: "Save",
    body: [pieceFields(piece, unit), checkField("Scrap it: it is thrown away", "scrap", false)],
    async submit({ scrap, ...values }) {
      if (scrap) return api.remove(path, api.tagOf(piece));
      if (!(await sizesStand("leftovers", unit, values, piece))) return STAY;
      return api.patch(path, changes(withDefects(values), piece), api.tagOf(piece));
    },
  });
}

/** @param {Api.Leftover} piece @param {Api.Material} material */
function tile(piece, { unit, has_grain }, scale) {
  const [width, height] = [piece.length * scale, piece.width * scale];
  const [x, y] = [(WIDTH - width) / 2, (HEIGHT - height) / 2];
  const grain = [0.25, 0.5, 0.75].map((share) =>
    piece.grain === "along_length"
      ? `M${x + width * 0.1} ${y + height * share}h${width * 0.8}`
      : `M${x + width * share} ${y + height * 0.1}v${height * 0.8}`,
  );
  const age = piece.age_days ? counted(piece.age_days, "day") : "today";
  return dialogButton(
    [
      svg(
        "svg",
        { viewBox: `-2 -2 ${WIDTH + 4} ${HEIGHT + 4}`, "aria-hidden": "true" },
        svg("rect", { x, y, width, height }),
        has_grain && svg("path", { d: grain.join("") }),
        svg(
          "g",
          { transform: `translate(${x} ${y})` },
          piece.defects.map((defect) => defectMark(defect, piece.width, scale)),
        ),
      ),
      h("span.spread", h("strong", piece.code), piece.state !== "available" && badge(piece.state)),
      h("span.spread", `${sizes(piece, unit)} ${unit}`, defectBadge(piece)),
      h("small", joined([piece.location, age])),
    ],
    () => editPiece(piece, unit),
    "piece",
  );
}

/** @param {Api.Material} material @param {Api.Leftover[]} pieces */
function shelf(material, pieces, pixelsPerMetre) {
  /** @param {Api.Leftover} piece */
  const surface = (piece) => piece.length * piece.width;
  const scale = pixelsPerMetre * terms.metres[material.unit];
  const facts = `${counted(pieces.length, "piece")} · ${area(sum(pieces, surface), material.unit)}`;
  return h(
    "section.shelf",
    h("h2", material.code, " ", h("small", facts)),
    h(
      "div.pieces",
      pieces
        .sort((a, b) => surface(b) - surface(a))
        .slice(0, SHOWN)
        .map((piece) => tile(piece, material, scale)),
    ),
    pieces.length > SHOWN &&
      h("p.more.muted", `These are the ${SHOWN} largest. Search for the others.`),
  );
}

export async function rackView() {
  const [inUse, retired, pieces] = await Promise.all([
    materialsByCode({ retired: false }),
    materialsByCode({ retired: true }),
    api.all("v1/leftovers"),
  ]);
  // A retired material's pieces stay on the rack.
  const materials = keyed([...inUse.values(), ...retired.values()], ({ code }) => code);
  const longest = (side) =>
    largest(pieces, (piece) => piece[side] * terms.metres[materials.get(piece.material).unit]);
  const scale = Math.min(WIDTH / longest("length"), HEIGHT / longest("width"));
  const shelves = h("div");
  function show(search) {
    const found = pieces.filter(({ code, material, location }) =>
      [code, material, location].join("\n").toLowerCase().includes(search.trim().toLowerCase()),
    );
    const groups = grouped(found, (piece) => piece.material);
    fill(
      shelves,
      [...groups.keys()]
        .sort()
        .map((code) => shelf(materials.get(code), groups.get(code) ?? [], scale)),
      !found.length &&
        empty(
          pieces.length ? "Nothing matches" : "The rack is empty",
          "A completed plan puts its leftovers here, and the next plan uses them.",
        ),
    );
  }
  show("");
  return [
    heading(
      "Rack",
      "Every leftover, drawn to one scale.",
      pieces.length > 0 &&
        h("input.search", {
          type: "search",
          "aria-label": "Search the rack",
          placeholder: "Code, material or location",
          oninput: ({ target }) => show(target.value),
        }),
      inUse.size > 0 && [
        dialogButton("Import a list", () => importStock("leftovers", inUse)),
        dialogButton("New leftover", () => addPiece(inUse), "primary"),
      ],
    ),
    shelves,
  ];
}
