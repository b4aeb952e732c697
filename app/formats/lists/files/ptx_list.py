"""A PTX file as a list: its parts or its boards, as the rows and columns of any other table."""

import re
from collections import defaultdict
from collections.abc import Container, Iterator
from dataclasses import dataclass, field
from decimal import Decimal

from app.domain.cutting.problem import EdgeTrim
from app.domain.units import LARGEST_SIZE, MILLIMETRES, Unit, exact
from app.formats.lists.reading import (
    Kind,
    ListedSaw,
    ListFault,
    Numeral,
    Unreadable,
    quoted,
)
from app.formats.lists.text import numbers
from app.formats.lists.text.headers import EDGES, Header
from app.formats.ptx import records
from app.formats.ptx.sizes import priced_area
from app.formats.ptx.text import as_code, text_of

Fields = dict[str, str]

_FIRST_RECORD = re.compile(r'^[ \t]*"?(?:PARTS_REQ|BOARDS)"? *([,;\t]) *"?\d+"? *\1', re.M)
_PLAIN = re.compile(r"\d{1,9}(?:\.\d{1,9})?")
_UNITS: dict[str, Unit] = {"0": "mm", "1": "in"}
_ACROSS = "2"  # the GRAIN of a part or a board, if it runs along the width
_OFFCUTS = ("1", "2")  # a board's TYPE: entered by hand, or made by the optimiser
_BY_SHEET = "1"  # a board's COST_METHOD
_KERFS = ("KERF_RIP", "KERF_XCT")
_TRIMS = dict(zip(("bottom", "top", "left", "right"), records.TRIMS, strict=True))
_SHARED = {"LENGTH": "length", "WIDTH": "width", "MATERIAL": "material", "THICK": "thickness"}
_COLUMNS: dict[Kind, dict[str, str]] = {
    "orders": {
        "CODE": "id",
        "DESC": "name",
        **_SHARED,
        "QTY_REQ": "quantity",
        "QTY_OVER": "extra",
        "GRAIN": "grain",
        **dict(zip(records.EDGES, EDGES, strict=True)),
    },
    "plates": {
        "CODE": "name",
        **_SHARED,
        "QTY_STOCK": "quantity",
        "COST": "cost",
        "BIN": "location",
    },
    "leftovers": {"CODE": "id", **_SHARED, "QTY_STOCK": "quantity", "BIN": "location"},
}


def separator_in(text: str) -> str | None:
    """None if the text is no PTX. It is a comma, unless a spreadsheet has saved the file."""
    record = _FIRST_RECORD.search(text.replace("\r", "\n"))
    return record[1] if record else None


def is_ptx(rows: list[list[str]]) -> bool:
    """Also of a workbook's rows."""
    return any(
        cells[0] in ("PARTS_REQ", "BOARDS") and cells[1].isdecimal() and cells[2].isdecimal()
        for cells in rows
        if len(cells) > 2
    )


@dataclass
class PtxList:
    titles: list[str]
    headers: list[Header]
    has_plates: bool
    unit: Unit
    rows: dict[int, list[str]] = field(default_factory=dict)  # by their line in the file
    saws: dict[str, ListedSaw | None] = field(default_factory=dict)  # by the material's name
    priced_by_sheet: set[int] = field(default_factory=set)  # lines
    notes: dict[str, None] = field(default_factory=dict)
    faults: list[ListFault] = field(default_factory=list)

    def cost_of_sheet(
        self, line: int, rate: float, length: float, width: float, unit: Unit
    ) -> float | None:
        """A COST of 0 is how the format says that there is no price."""
        if line in self.priced_by_sheet:
            return rate or None
        area = exact(length) * exact(width) * (MILLIMETRES[unit] / MILLIMETRES[self.unit]) ** 2
        return float(round(exact(rate) * area / priced_area(self.unit), 2)) if rate else None


def read(lines: list[list[str]], kind: Kind, unit: Unit | None) -> PtxList:
    """`unit` serves a file without a HEADER. Raises Unreadable."""
    return _Reader(lines, kind, unit).listed


class _Reader:
    def __init__(self, lines: list[list[str]], kind: Kind, unit: Unit | None) -> None:
        self.records: defaultdict[str, list[tuple[int, Fields]]] = defaultdict(list)
        for line, cells in enumerate(lines, 1):
            if cells and cells[0] in records.FIELDS and cells[0] != "CUTS":
                fields = records.fields_of(cells[0], [*map(text_of, cells)])
                self.records[cells[0]].append((line, fields))
        stated = self._unit()
        self.unit = stated or unit or "mm"
        columns = _COLUMNS[kind]
        headers = [
            Header(
                name, unit=stated if name in ("length", "width", "thickness") else None, cut=True
            )
            for name in columns.values()
        ]
        has_plates = any(board["TYPE"] not in _OFFCUTS for _, board in self.records["BOARDS"])
        self.kind = kind
        self.listed = PtxList(list(columns), headers, has_plates, self.unit)
        self.materials = self._by_index("MATERIALS", "MAT_INDEX")
        used = self.records["PARTS_REQ"] + self.records["BOARDS"]
        self.has_one_material = len({fields["MAT_INDEX"] for _, fields in used}) == 1
        for line, fields in self._parts() if kind == "orders" else self._boards(kind):
            if (material := self._material(line, fields)) is not None:
                row = fields | material
                self.listed.rows[line] = [_cell(title, row.get(title, "")) for title in columns]
        if not self.listed.rows and not self.listed.faults:
            what = "parts" if kind == "orders" else f"{kind} among its BOARDS"
            raise Unreadable(f"The PTX file has no {what}.")

    def _note(self, text: str) -> None:
        self.listed.notes[text] = None

    def _fault(self, line: int, cause: str) -> None:
        self.listed.faults.append(ListFault(row=line, cause=cause))

    def _unit(self) -> Unit | None:
        stated = None
        for line, header in self.records["HEADER"]:
            unit = _UNITS.get(header["UNITS"])
            if header["UNITS"] and (unit is None or stated not in (None, unit)):
                cause = f"The HEADER has UNITS {quoted(header['UNITS'])}. A file is all in"
                raise Unreadable(f"{cause} millimetres (0) or all in inches (1).", row=line)
            stated = unit or stated
        return stated

    def _by_index(self, kind: str, index: str) -> dict[tuple[str, str], tuple[int, Fields]]:
        found: dict[tuple[str, str], tuple[int, Fields]] = {}
        for line, fields in self.records[kind]:
            first = found.setdefault(_key(fields, index), (line, fields))[0]
            if first != line:
                self._fault(line, f"Row {first} has the {index} {quoted(fields[index])} already.")
        return found

    def _parts(self) -> Iterator[tuple[int, Fields]]:
        self._note("This is a PTX file, so its sizes are cut sizes.")
        parts = self._by_index("PARTS_REQ", "PART_INDEX")
        labels = self._by_index("PARTS_INF", "PART_INDEX")
        if len(jobs := {job for job, _ in parts}) > 1:
            self._note(f"The file has {len(jobs):,} jobs, which are read as one list.")
        if self.records["PATTERNS"]:
            self._note("Its patterns are not read: the parts are planned anew.")
        for key, (line, part) in parts.items():
            label = labels[key][1] if key in labels else {}
            fields = label | part | {"DESC": label.get("DESC") or part["CODE"]}
            if label.get("PROD_INFO", "").startswith(records.MATCHED):
                self._note("Matched fronts are read as single parts. Match them again.")
            if part["GRAIN"] == _ACROSS:
                self._note(
                    "Parts with GRAIN 2 are turned, so that their length is along the grain."
                )
                bottom, top, left, right = (label.get(edge, "") for edge in records.EDGES)
                fields |= dict(zip(records.EDGES, (left, right, top, bottom), strict=True))
                fields |= {"LENGTH": part["WIDTH"], "WIDTH": part["LENGTH"], "GRAIN": "1"}
            yield line, fields

    def _boards(self, kind: Kind) -> Iterator[tuple[int, Fields]]:
        for line, board in self._by_index("BOARDS", "BRD_INDEX").values():
            is_offcut = board["TYPE"] in _OFFCUTS
            if is_offcut != (kind == "leftovers"):
                other = "offcuts" if is_offcut else "whole boards"
                self._note(f"The {other} among the BOARDS are not read as {kind}.")
                continue
            if board["GRAIN"] == _ACROSS:
                self._note(
                    "Boards with GRAIN 2 have their grain along the width. They are turned, so "
                    "that it runs along their length, and parts with a grain follow it."
                )
                board = board | {"LENGTH": board["WIDTH"], "WIDTH": board["LENGTH"]}
            yield line, board if is_offcut else self._plate(line, board)

    def _plate(self, line: int, board: Fields) -> Fields:
        if board["COST_METHOD"] == _BY_SHEET:
            self.listed.priced_by_sheet.add(line)
        elif board["COST"].strip("0.,"):
            area = "foot" if self.unit == "in" else "metre"
            self._note(f"A board's COST is taken as per square {area}, unless COST_METHOD is 1.")
        return board | {"QTY_STOCK": ""} if board["QTY_STOCK"] == str(records.MOST) else board

    def _material(self, line: int, fields: Fields) -> Fields | None:
        index = fields["MAT_INDEX"]
        if not self.materials and index.isdecimal():
            return {} if self.has_one_material else {"MATERIAL": f"Material {index}"}
        if (found := self.materials.get(_key(fields, "MAT_INDEX"))) is None:
            cause = f"No MATERIALS record has the MAT_INDEX {quoted(index)}."
            advice = "" if index.isdecimal() else " Put quotation marks around text with a comma."
            self._fault(line, cause + advice)
            return None
        line, material = found
        # A code is in upper case, and where the description is the same word it has the spelling.
        code, words = material["CODE"], material["DESC"]
        name = words if words and as_code(words) == code else code or f"Material {index}"
        if name not in self.listed.saws:
            self.listed.saws[name] = saw = self._saw(line, material)
            if self.kind == "orders" and (lacking := left_open(saw)):
                self._note(f"The file gives no {lacking} for {quoted(name)}, so your own applies.")
        return {"MATERIAL": name, "THICK": material["THICK"]}

    def _saw(self, line: int, material: Fields) -> ListedSaw | None:
        """An empty field leaves the setting to the receiver."""
        if not any(material[name] for name in (*_KERFS, *records.TRIMS, "BOOK")):
            return None

        def value(name: str) -> float:
            number = _number(material[name] or "0")
            if number is None or number > LARGEST_SIZE or (name == "BOOK" and number % 1):
                self._fault(line, f"{quoted(material[name])} is no {name} of a material.")
                return 0
            return numbers.convert(number, self.unit, self.unit)

        stated = {"kerf": any(material[name] for name in _KERFS)}
        stated |= {edge: bool(material[name]) for edge, name in _TRIMS.items()}
        return ListedSaw.model_validate(
            {
                "unit": self.unit,
                "kerf": max(map(value, _KERFS)),
                "trim": EdgeTrim(**{edge: value(name) for edge, name in _TRIMS.items()}),
                "book": int(value("BOOK")) or None,
                "unstated": [name for name, is_stated in stated.items() if not is_stated],
            }
        )


def left_open(saw: ListedSaw | None, given: Container[str] = ()) -> str:
    """In words, the kerf and the trims that neither the file nor `given` has."""
    unstated = saw.unstated if saw else ("kerf", *_TRIMS)
    edges = [edge for edge in _TRIMS if edge in unstated and "trim" not in given]
    trims = ["trim"] if len(edges) == len(_TRIMS) else [f"{edge} trim" for edge in edges]
    return " or ".join(["kerf"] * ("kerf" in unstated and "kerf" not in given) + trims)


def _key(fields: Fields, index: str) -> tuple[str, str]:
    return fields["JOB_INDEX"].lstrip("0"), fields[index].lstrip("0")


def _cell(title: str, text: str) -> str:
    """The format has a decimal point, so 1.200 is never twelve hundred."""
    is_number = title in ("LENGTH", "WIDTH", "THICK", "COST") and _PLAIN.fullmatch(text)
    return Numeral(text) if is_number else text


def _number(text: str) -> Decimal | None:
    digits = text.replace(",", ".")  # as a spreadsheet may have saved it
    return Decimal(digits) if _PLAIN.fullmatch(digits) else None
