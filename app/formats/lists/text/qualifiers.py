"""The words that stand beside a header's main word, in all languages. Written as in `languages`."""

from app.formats.lists.text.languages import Words

QUALIFIERS: Words = {
    # They change nothing: "Pane width" is the width.
    "of_part": "part, parts, panel, panels, piece, pieces, pane, panes, item, items, component*,"
    " element*, product, detail, unit, flat, pattern, bounding, box, bbox, rect*, body, glass,"
    " metal, door, outer, outside, teil*, bauteil*, werkstück*, glas, scheibe*, pieza*, pezz*,"
    " peça*, panneau*, pannell*, onderde*, детал*, formatk*, díl*, parça*, blanks, cuts",
    "link": "of, the, to, for, in, on, is, has, be, by, de, del, della, la, el, le, du, des, di,"
    " da, do, der, van, en, em, по, po, s, n, value, maß, maat, required, req, reqd, needed,"
    " ordered, wanted, make, soll, flag, yn, y, bool, deg, degrees, czy, dec,"
    " decimal, frac, fraction, fractional",
    # A size of something else, which serves only where the list gives no other.
    "of_stock": "sheet, stock, board, plate, material, slab, parent, source, platte*, tafel*,"
    " tablero, chapa, plaat, plaque, lastra, лист*, плит*, płyt*",
    # A size or a count of something that is not sawn.
    "of_feature": "hole*, groove*, dado*, rebate*, rabbet*, slot*, notch*, tenon*, flange*, bend*,"
    " kerf, blade, toler*, tol, max*, min, minimum, offset*, gap,"
    " opening, reveal, hinge*, screw*, drill*, pierce*, cutout*, path, contour, weld*, bevel*,"
    " pallet*, pack*, origin, start, end, coord*, waste, scrap, done, shipped, delivered,"
    " produced, completed, rejected, face, surface, nut, falz, bohr*, loch*, rainure*, ranura*,"
    " паз*, отверст*",
    "allowance": "allowance*, trim, margin*, overcut, zugabe, aufmaß, припуск*",
    "per": "per, each, pro, je, par, por, на",
    "in_all": "total, totale, totaal, gesamt*, общ*, всего, łączn*, celkem, toplam",
    "with": "with, incl*, inkl*, after, mit, avec, con, com, met, с, z",
    "without": "without, excl*, exkl*, less, minus, before, ohne, sans, sin, senza, sem, zonder,"
    " без, bez",
    "sets": "sets, multiplier, factor, faktor, sätze",
    "allowed": "allow*, permit*, can, may, able, ok, enable*, possible, erlaubt, zulässig, darf,"
    " möglich, autoris*, permis*, peut, puede, pode, consent*, ammess*, mag, toegestaan, kan,"
    " можно, разреш*, dozwol*, można, povol*",
    "locked": "lock*, fix*, keep, respect*, follow*, matter*, sensitive, important, critical,"
    " restrict*, constrain*, enforce*, fest, beachten, gesperrt, sperre*, bloq*, blocc*, fij*,"
    " fiss*, vast, учит*, фикс*",
    "denied": "no, not, non, don t, dont, never, cannot, prevent*, forbid*, prohib*, disabl*,"
    " disallow*, nicht, kein*, verbot*, ne, pas, interdit*, não, niet, не, нельзя, запре*, nie,"
    " zakaz*",
    "ignored": "ignor*, free, any, egal, frei, libre, liber*, vrij",
    # In the cells of a column on rotation.
    "free": "allowed, allow, permitted, free, any, either, both, rotate, rotatable, ok, erlaubt,"
    " frei, drehbar, egal, libre, libera, vrij",
    "held": "locked, lock, fixed, not allowed, forbidden, never, no rotation, fest, gesperrt,"
    " nicht drehbar, fixe, fijo, fissa, vast",
    "note": "note, notes, comment*, remark*, memo, bemerkung*, notiz, remarque*, nota, notas, obs,"
    " observaciones, opmerking*, примечание, uwagi, poznámka",
    "kind": "type, kind, spec*, grade, sort, art, sorte, typ, tipo, soort, тип, вид, марка, rodzaj",
    "direction": "direction, dir, orientation, axis, run*, richtung, sens, sentido, senso, verso,"
    " direzione, dirección, richting, направлени*, kierunek, směr",
    "side": "side, seite, lado, lato, zijde, сторона, bok, extent, measure, axis",
    # Under these, a column may number the rows or count the parts.
    "count": "no, n, nr, num, number, numéro, nummer, número, номер",
}
