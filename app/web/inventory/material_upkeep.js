// Renaming a material, retiring it and bringing it back.

import { amendTie, draft, renameInDraft } from "../draft/draft.js";
import * as api from "../lib/api.js";
import { button, h, refresh, table } from "../lib/dom.js";
import { ask, dialogButton, folded } from "../lib/forms.js";
import { getOrder } from "../lib/lists.js";
import { codeField, materialsByCode } from "./materials.js";

const pathOf = (code) => api.at("v1/materials/{code}", code);

/** The ETag of the order that the cut list is tied to. */
const tiedTag = () => draft.order && getOrder(draft.order.id).then(api.tagOf, () => null);

export async function renameMaterial(old) {
  const [materials, tagBefore] = await Promise.all([materialsByCode(), tiedTag()]);
  return ask({
    title: `Rename ${old}`,
    confirm: "Rename",
    body: [
      codeField(old),
      h(
        "p.muted",
        "Its plates, leftovers and orders take the new code. Plans keep the old one, and those that are not yet accepted must be revised.",
      ),
    ],
    async submit({ code }) {
      await api.post(api.at("v1/materials/{code}/rename", old), { code });
      renameInDraft(old, code, [...materials.keys()]);
      // The new code changes the order too, which is no edit by someone else.
      if (draft.order && draft.order.tag === tagBefore)
        amendTie({ tag: (await tiedTag()) ?? tagBefore });
    },
  });
}

export const retireMaterial = (code) =>
  ask({
    title: `Retire ${code}?`,
    confirm: "Retire",
    body: "It takes no new stock and no new orders. Its plates and leftovers stay on the books, and you can bring it back.",
    submit: () => api.remove(pathOf(code), null),
  });

async function bringBack(code) {
  const material = await api.get(pathOf(code));
  await api.put(pathOf(code), material, api.tagOf(material));
  refresh();
}

/** @param {Api.Material[]} materials */
export function retiredMaterials(materials) {
  const rows = materials.map(({ code, name }) => [
    h("strong", code),
    name,
    h(
      "div.actions",
      dialogButton("Rename", () => renameMaterial(code), "small"),
      button("Bring back", () => bringBack(code), "small", `Bring back ${code}`),
    ),
  ]);
  return rows.length > 0 && folded("Retired materials", false, table(["Code", "Name", ""], rows));
}
