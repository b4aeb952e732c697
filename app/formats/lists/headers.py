"""What a column's header means, in six languages and in the dialects of other programs."""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import lru_cache

from app.domain.units import Unit
from app.formats.lists.reading import Kind

EDGES = ("length_1", "length_2", "width_1", "width_2")
_SHARED = ("length", "width", "size", "thickness", "unit", "quantity", "material", "name", "id")
_ROW = ("enabled", "type", "grain")
FIELDS: dict[Kind, tuple[str, ...]] = {
    "orders": (
        *(*_SHARED, *_ROW, "can_rotate", *EDGES, "band_thickness", "finished"),
        *("extra", "value", "oversize", "premill"),
    ),
    "plates": (*_SHARED, "enabled", "cost", "location"),
    "leftovers": (*_SHARED, "enabled", "grain", "location"),
}

UNITS: dict[str, Unit] = {
    **dict.fromkeys(("mm", "millimeter", "millimeters", "millimetre", "millimetres"), "mm"),
    **dict.fromkeys(("milimetros", "millimetri"), "mm"),
    **dict.fromkeys(("cm", "centimeter", "centimeters", "centimetre", "centimetres"), "cm"),
    **dict.fromkeys(("zentimeter", "centimetros", "centimetri"), "cm"),
    **dict.fromkeys(("m", "meter", "meters", "metre", "metres", "metros", "metri"), "m"),
    **dict.fromkeys(("in", "inch", "inches", "zoll", "pouce", "pouces", "po", "pulgadas"), "in"),
    **dict.fromkeys(("pollici", "polegadas"), "in"),
}

# Where two columns claim one field, the one from the earlier group (before a bar) is read.
_WORDS = {
    "length": "length, lange, laenge, longueur, largo, longitud, lunghezza, comprimento"
    " | len, l, lg, long, lung, lungh, compr, comp",
    "width": "width, breite, largeur, ancho, anchura, larghezza, largura | w, b, wid, larg, largh",
    "height": "height, hohe, hoehe, hauteur, alto, altura, altezza | h",
    "size": "size, dimensions, masse, abmessung, abmessungen, format, medidas, dimensioni, misure,"
    " dimensoes, dimensiones",
    "thickness": "thickness, dicke, starke, staerke, epaisseur, espesor, grosor, spessore,"
    " espessura | thick, thk, t, ep, sp, esp",
    "unit": "unit, einheit, unite, unidad, unita, unidade, uom",
    "quantity": "quantity, qty, count, anzahl, stuckzahl, stueckzahl, menge, quantite, qte,"
    " cantidad, quantita, qta, quantidade, qtd, qtde | pcs, pieces, copies, amount, stuck, stueck,"
    " stk, anz, nb, nbre, cant, piezas, unidades, uds, pezzi, pz, pecas, qt, q, q ty, q ta, quant,"
    " qnt, qnty, on hand, in stock, bestand, sheets, no of pieces, number of pieces",
    "material": "material, material name, material code, werkstoff, materialname, materiau,"
    " matiere, materiale, nom matiere, nom de la matiere, nombre del material, nome materiale,"
    " nome del materiale, nome do material | mat, dekor, decor",
    "name": "name, names, label, designation, bezeichnung, nom, nome, designacion, designazione,"
    " designacao, denominacion, benennung | part, teil, bauteil, piece, pieza, pezzo, peca,"
    " libelle, etiqueta, etichetta, component, panel | description, beschreibung, descripcion,"
    " descrizione, descricao, item",
    "id": "id, reference, ref, referenz, referencia, riferimento, code, codigo, codice, sku"
    " | no, nr, pos, n, rep, repere, part number, part no, item no",
    "can_rotate": "can rotate, rotate, rotation, rotatable, allow rotation, may rotate, drehbar,"
    " drehen, pivoter, pivotable, rotacion, rotar, girar, rotazione, ruotabile, ruota, rotacao,"
    " rodar",
    "grain": "grain, grain direction, has grain, maserung, faserrichtung, fil, sens du fil, veta,"
    " venatura, veio, fibra",
    "enabled": "enabled, active, include, aktiv, actif, activo, attivo, ativo",
    "type": "material type, materialtyp, materialart, type de matiere, type matiere, tipo de"
    " material, tipo materiale, tipo di materiale | type, typ, tipo",
    "cost": "cost, price, unit price, unit cost, preis, kosten, prix, cout, precio, coste, costo,"
    " prezzo, preco, custo",
    "location": "location, rack, lagerort, lagerplatz, regal, emplacement, ubicacion, posizione,"
    " ubicazione, localizacao, local",
    "band_thickness": "band thickness, edge thickness, banding thickness, edging thickness,"
    " kantenstarke, kantendicke, epaisseur chant, espesor canto, spessore bordo, espessura fita",
    "finished": "include edging thickness",
    "extra": "extra, extras, overs, qty over, extra qty, extra quantity, mehrmenge, ubermenge,"
    " uebermenge, quantite supplementaire, cantidad extra, quantita extra, quantidade extra"
    " | spare, spares",
    "value": "extra value, value, wert, valeur, valor, valore",
    "oversize": "oversize, aufmass, ubermass, uebermass, surcote, sobremedida, sovramisura",
    "premill": "premill, pre mill, premilling, pre milling, fugemass, fuegemass, vorfrasen,"
    " prefraisage, prefresado, prefresatura, pre fresagem",
    "nombre": "nombre",
    "other": "notes, note, comment, area, weight, tags, bemerkung, order, auftrag",
}
_MEANINGS = {
    word.strip(): (field, rank)
    for field, groups in _WORDS.items()
    for rank, group in enumerate(groups.split("|"))
    for word in group.split(",")
}
_CUT = re.compile(
    r"\b(?:raw|cut|cutting|rough|brute?|brut[ao]|grezz[ao]|(?:de )?(?:corte|coupe|debit)"
    r"|(?:di )?taglio)\b|\b(?:roh|zuschnitts?)"
)
_FINISHED = re.compile(r"\b(?:finished|finish|final|finale|finie?|finit[ao]|acabad[ao])\b|\bfertig")
_FILLER = re.compile(r"^(?:part|panel|sheet|plate|board|total) (?=.)| (?:each|eur|usd|gbp|chf)$")
_BAND = re.compile(
    r"\b(?:edge ?band(?:ing)?|edge|edging|band|banding|eb|kante|umleimer|chant|canto|bordo|borda"
    r"|fita|orla)\b"
)
_SIDES = {
    "length_1": "ymin, bottom, front, unten, vorne, bas, avant, inferior, inferiore",
    "length_2": "ymax, top, back, oben, hinten, haut, arriere, superior, superiore",
    "width_1": "xmin, left, links, gauche, izquierdo, sinistro, esquerda",
    "width_2": "xmax, right, rechts, droit, droite, derecho, destro, direita",
}
_EDGE_OF = {word: edge for edge, words in _SIDES.items() for word in words.split(", ")}
_FOREIGN_UNIT = re.compile(r"\b(?:ft|feet|foot|yd|dm|px)\b")


@dataclass(frozen=True)
class Header:
    field: str | None = None
    rank: int = 0  # the lower, the surer
    unit: Unit | None = None
    cut: bool = False  # it says that this is a cut size
    foreign_unit: bool = False


@lru_cache(maxsize=4096)
def plain_words(text: str) -> str:
    """In lower case, without accents and punctuation."""
    letters = unicodedata.normalize("NFKD", text.replace("º", "")).casefold()
    bare = "".join(letter for letter in letters if not unicodedata.combining(letter))
    return " ".join(re.findall(r"[^\W\d_]+|\d+", bare))


def read_headers(cells: list[str]) -> list[Header]:
    """Some words take their meaning from the other headers."""
    headers = [_header(cell) if 0 < len(cell) <= 200 else Header() for cell in cells]
    found = {header.field for header in headers}
    french = any(plain_words(cell[:200]).startswith(("longueur", "largeur")) for cell in cells)
    missing = [side for side in ("length", "width") if side not in found]
    means: dict[str | None, str | None] = {
        "height": missing[0] if missing else "thickness",
        "nombre": "quantity" if french else "name",
    }
    if len(missing) < 2:
        means["size"] = "other"
    return [
        replace(header, field=means[header.field], rank=header.rank + 30)
        if header.field in means
        else header
        for header in headers
    ]


def has_sizes(headers: list[Header]) -> bool:
    fields = {header.field for header in headers}
    return {"length", "width"} <= fields or ("size" in fields and len(fields - {None}) > 1)


def _header(text: str) -> Header:
    text = text.replace("（", "(").replace("［", "[")
    if text == "#":
        return Header("id", 10)
    if text in EDGES:
        return Header(text)
    whole = plain_words(re.sub(r"(?<=[a-z])(?=[A-Z][a-z])", " ", text))
    words = whole.split()
    unit: Unit | None = "in" if text.rstrip(")] ").endswith(('"', "″")) else None
    if named := [word for word in words[1:] if word in UNITS]:
        unit = UNITS[named[-1]]  # the last, for "length in mm"
    outside = plain_words(re.split(r"[(\[]", text)[0])
    for candidate in (whole, outside):
        first, *rest = candidate.split() or [""]
        if named:
            rest = [word for word in rest if word not in UNITS and word not in ("en", "em")]
        name = " ".join([first, *rest])
        if edge := _edge(name):
            return Header(edge, unit=unit)
        bare = " ".join(_FINISHED.sub("", _CUT.sub("", name)).split())
        if meaning := _MEANINGS.get(bare) or _MEANINGS.get(_FILLER.sub("", bare)):
            cut = bool(_CUT.search(whole))
            rank = meaning[1] + (0 if cut else 20 if _FINISHED.search(whole) else 10)
            return Header(meaning[0], rank, unit, cut, bool(_FOREIGN_UNIT.search(whole)))
    return Header(unit=unit)


def _edge(name: str) -> str | None:
    rest = " ".join(_BAND.sub("", name).split())
    side, _, number = rest.rpartition(" ")
    field = _MEANINGS.get(side, ("", 0))[0]
    banded = rest != name
    if number in ("1", "2") and field in ("length", "width") and (banded or len(side) == 1):
        return f"{field}_{number}"
    return _EDGE_OF.get(rest) if banded else None


def names_a_band(text: str) -> bool:
    return bool(_BAND.search(plain_words(text[:200])))
