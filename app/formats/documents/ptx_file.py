"""The plan as a PTX file, which a panel saw loads and prints its labels from."""

import csv
import io
from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

from app.domain.checking.rules import PlacedBlock
from app.domain.cutting.banding import finished_of
from app.domain.cutting.matches import blocks_of
from app.domain.cutting.problem import Banding, Stock
from app.domain.cutting.replay import Box, Millionths
from app.domain.inventory.naming import moment, order_name
from app.domain.planning.worksheet import OrderShare
from app.domain.units import show, to_micro
from app.formats.documents.job import Job, Run
from app.formats.lettering import one_line
from app.formats.part_marks import order_line
from app.formats.ptx import records
from app.formats.ptx.cuts import Row, Tree, Trims
from app.formats.ptx.records import LONGEST_CODE, LONGEST_TITLE, MOST, WASTE, Fields
from app.formats.ptx.sizes import Sizes, cannot_hold, priced_area
from app.formats.ptx.text import Codes, field

Record = tuple[str, Fields]

_PORTIONS = "Choose a first and a last sheet to get the file in portions."
_LOADING = "Defects: cut from the bottom left of the printout"
_STATES = {"proposed": "Not accepted yet", "released": "Withdrawn: do not cut"}


class _Label(NamedTuple):
    """The saw has one label for each record, so each place in a match is a part of its own."""

    part_id: str
    match_id: str = ""
    place: int = 0  # from 1, in the order of the match's layout


def write(job: Job) -> bytes:
    if not job.runs:
        raise cannot_hold("The plan cuts no sheet, so there is nothing for the saw to load.")
    file = io.StringIO()
    csv.writer(file).writerows(records.cells_of(*record) for record in _File(job).records())
    return file.getvalue().encode("ascii")


class _File:
    def __init__(self, job: Job) -> None:
        self.job, self.sizes, self.micro = job, Sizes(job.unit), Millionths()
        self.blocks = blocks_of(job.problem)
        self.materials: dict[str | None, list[Run]] = {}
        self.boards: dict[tuple[str, float], list[Run]] = {}  # a roll's sections differ in length
        self.made: Counter[_Label] = Counter()
        labels = {run.number: self._labels(run) for run in job.runs}
        for run in job.runs:
            self.materials.setdefault(run.stock.material, []).append(run)
            self.boards.setdefault((run.stock.id, run.pattern.length), []).append(run)
            for label in labels[run.number].values():
                self.made[label] += len(run.sheets)
        self.material_index = {code: at for at, code in enumerate(self.materials, 1)}
        in_order = sorted(self.made, key=lambda label: (job.numbers[label.part_id], label))
        self.part_index = {label: at for at, label in enumerate(in_order, 1)}
        _check_count("PATTERNS", len(job.runs), "patterns")
        _check_count("PARTS_REQ", len(self.made), "different parts")
        _check_count("OFFCUTS", sum(len(run.pattern.leftovers) for run in job.runs), "leftovers")

        self.trees: dict[int, Tree] = {}
        offcuts = 0
        for run in job.runs:
            frees = {box: str(self.part_index[label]) for box, label in labels[run.number].items()}
            for piece in run.pattern.leftovers:
                offcuts += 1
                frees[self.micro.box(piece)] = f"X{offcuts}"
            blocks = {block.box for block in self._blocks(run)}
            self.trees[run.number] = Tree(job.problem, run.stock, run.pattern, frees, blocks)
        self.trims = {code: self._least_trims(runs) for code, runs in self.materials.items()}
        with_waste = job.options.dialect == "full"
        self.rows = {
            run.number: self.trees[run.number].rows(self.trims[run.stock.material], with_waste)
            for run in job.runs
        }

    def records(self) -> Iterator[Record]:
        yield from self._head()
        yield from self._parts()
        yield from map(self._label_data, self.part_index)
        yield from self._boards()
        yield from self._materials()
        yield from self._offcuts()
        yield from self._patterns()

    def _blocks(self, run: Run) -> list[PlacedBlock]:
        return [
            PlacedBlock(self.blocks[placed.match_id], self.micro[placed.x], self.micro[placed.y])
            for placed in run.pattern.matches
        ]

    def _labels(self, run: Run) -> dict[Box, _Label]:
        labels = {self.micro.box(placed): _Label(placed.part_id) for placed in run.pattern.parts}
        for placed in self._blocks(run):
            for place, (part, box, _) in enumerate(placed.parts, 1):
                labels[box] = _Label(part.id, placed.block.match.id, place)
        return labels

    def _least_trims(self, runs: list[Run]) -> Trims:
        """A material has one set of trims. A pattern with larger ones has rows for them."""
        a, b, c, d = map(min, zip(*(self.trees[run.number].trims for run in runs), strict=True))
        return a, b, c, d

    def _sized(self, length: float, width: float, what: str) -> Fields:
        return {
            "LENGTH": self.sizes.exact(to_micro(length), f"the length of {what}"),
            "WIDTH": self.sizes.exact(to_micro(width), f"the width of {what}"),
        }

    def _book(self, run: Run) -> int:
        limits = (self.job.stack(run), self.job.problem.saw_for(run.stock.material).book)
        return min(MOST, min(filter(None, limits), default=1))

    def _head(self) -> Iterator[Record]:
        job = self.job
        orders = job.orders_in(label.part_id for label in self.part_index)
        made = f"Plan {moment(job.facts.made)}" if job.facts.made else "Cutting plan"
        name = " ".join(dict.fromkeys(map(_order_code, orders))) or made
        yield (
            "HEADER",
            {
                "VERSION": records.VERSION,
                "TITLE": field(name, LONGEST_TITLE),
                "UNITS": int(self.sizes.unit == "in"),
                "ORIGIN": 0,
                "TRIM_TYPE": 1,
            },
        )
        sheets = f"Sheets {job.runs[0].sheets[0]} to {job.runs[-1].sheets[-1]}"
        words = ". ".join(filter(None, (sheets, _STATES.get(job.facts.state or ""))))
        named = ", ".join(order.name for order in orders if order.name and order.reference)
        customers = ", ".join(dict.fromkeys(order.customer for order in orders if order.customer))
        entered = min((order.created_at.astimezone().date() for order in orders), default=None)
        due = min((order.due for order in orders if order.due), default=None)
        yield (
            "JOBS",
            {
                "NAME": Codes().new(name),
                "DESC": field(". ".join(filter(None, (words, named))), LONGEST_CODE),
                "ORD_DATE": f"{entered:%d/%m/%Y}" if entered else "",
                "CUT_DATE": f"{due:%d/%m/%Y}" if due else "",
                "CUSTOMER": field(customers, records.LONGEST_CUSTOMER),
                "STATUS": 1,
            },
        )

    def _parts(self) -> Iterator[Record]:
        codes, matched = Codes(), Counter[str]()
        for label, made in self.made.items():
            matched[label.part_id] += made if label.place else 0
        for label, index in self.part_index.items():
            part, made = self.job.parts[label.part_id], self.made[label]
            what = f'part "{one_line(part.name or part.id)}"'
            required, over = made, 0
            if not label.place and part.quantity is not None:
                required = min(made, part.quantity - matched[part.id])
                over = min(MOST, max(part.extra, made - required))
            yield (
                "PARTS_REQ",
                {
                    "PART_INDEX": index,
                    "CODE": codes.new(part.name or part.id),
                    "MAT_INDEX": self.material_index[part.material],
                    **self._sized(part.length, part.width, what),
                    "QTY_REQ": required,
                    "QTY_OVER": over,
                    "QTY_UNDER": 0,
                    "GRAIN": int(bool(label.place) or not part.can_rotate),
                    "QTY_PROD": _quantity(made, what),
                },
            )

    def _label_data(self, label: _Label) -> Record:
        part = self.job.parts[label.part_id]
        length, width = (self.sizes.remark(to_micro(side)) for side in finished_of(part))
        bands = zip(records.EDGES, (part.banding or Banding()).edges, strict=True)
        places = len(self.blocks[label.match_id].places) if label.place else 0
        order = self.job.order(part.id)
        return "PARTS_INF", {
            "PART_INDEX": self.part_index[label],
            "DESC": field(part.name or part.id),
            "LABEL_QTY": 1,
            "FIN_LENGTH": length,
            "FIN_WIDTH": width,
            "ORDER": field(_order_code(order)) if order else "",
            "ROOM": field(order_line(order)) if order else "",
            **{edge: field(band.name) for edge, band in bands if band},
            "PRODUCT": field(label.match_id),
            "PROD_INFO": f"{records.MATCHED} {label.place} of {places}" if places else "",
            # What our own labels' codes hold. Respelt, it would scan as something else.
            "BARCODE1": part.id if field(part.id) == part.id else "",
        }

    def _boards(self) -> Iterator[Record]:
        codes, job = Codes(), self.job
        for index, runs in enumerate(self.boards.values(), 1):
            stock, pattern, tag = runs[0].stock, runs[0].pattern, job.tag(runs[0].stock)
            used, supply = sum(len(run.sheets) for run in runs), job.problem.supply_of(stock)
            what = f'stock "{job.stock_title(stock)}"'
            yield (
                "BOARDS",
                {
                    "BRD_INDEX": index,
                    "CODE": codes.new(tag.code or stock.name or stock.id),
                    "MAT_INDEX": self.material_index[stock.material],
                    **self._sized(pattern.length, pattern.width, what),
                    "QTY_STOCK": min(MOST, supply or MOST),
                    "QTY_USED": _quantity(used, what),
                    "COST": self._cost_by_area(stock),
                    "STK_FLAG": 0,
                    "INFORMATION": _LOADING if stock.defects else "",
                    "GRAIN": int(job.has_grain(stock.material)),
                    "TYPE": int(tag.code is not None),
                    "BIN": field(tag.location, LONGEST_CODE),
                },
            )

    def _cost_by_area(self, stock: Stock) -> str:
        problem = self.job.problem
        if not self.job.is_priced(stock) or problem.variant == "strip_packing":
            return ""
        return show(round(float(self.job.price(stock) / stock.area * priced_area(problem.unit)), 4))

    def _materials(self) -> Iterator[Record]:
        codes, job = Codes(), self.job
        for code, runs in self.materials.items():
            saw, sawing = job.problem.saw_for(code), job.facts.materials.get(code or "")
            of = f' for "{one_line(code)}"' if code else ""
            kerf = self.sizes.exact(to_micro(saw.kerf), f"the kerf{of}")
            trims = (self.sizes.exact(trim, f"a trim{of}") for trim in self.trims[code])
            thickness = (sawing.thickness if sawing else None) or job.options.thickness
            phases = (row.function % WASTE for run in runs for row in self.rows[run.number])
            yield (
                "MATERIALS",
                {
                    "MAT_INDEX": self.material_index[code],
                    "CODE": codes.new(code or "material", spaces=False),
                    "DESC": field(code, LONGEST_CODE),
                    "THICK": self.sizes.remark(to_micro(thickness)) if thickness else "",
                    "BOOK": max(map(self._book, runs)),
                    "KERF_RIP": kerf,
                    "KERF_XCT": kerf,
                    **dict(zip(records.TRIMS, trims, strict=True)),
                    **dict.fromkeys(("TRIM_HEAD", "TRIM_FRCT", "TRIM_VRCT"), "0.0"),
                    "RULE1": max(phases, default=1),
                    "RULE2": 0,
                    "RULE3": int(saw.first_cut != "along_length"),
                },
            )

    def _offcuts(self) -> Iterator[Record]:
        codes, job = Codes(), self.job
        pieces = ((run, *each) for run in job.runs for each in enumerate(run.pattern.leftovers))
        for index, (run, position, piece) in enumerate(pieces, 1):
            # One record stands for all sheets of a pattern, where each piece has its own code.
            code = job.leftover_tag(run.sheets[0], position).code if len(run.sheets) == 1 else None
            yield (
                "OFFCUTS",
                {
                    "OFC_INDEX": index,
                    "CODE": codes.new(code or f"P{run.number}-K{position + 1}"),
                    "MAT_INDEX": self.material_index[run.stock.material],
                    **self._sized(piece.length, piece.width, f"a leftover of pattern {run.number}"),
                    "OFC_QTY": len(run.sheets),
                    "GRAIN": int(job.has_grain(run.stock.material)),
                },
            )

    def _patterns(self) -> Iterator[Record]:
        board_index = {key: at for at, key in enumerate(self.boards, 1)}
        for index, run in enumerate(self.job.runs, 1):
            sheets, book, is_turned = (
                len(run.sheets),
                self._book(run),
                self.trees[run.number].is_turned,
            )
            yield (
                "PATTERNS",
                {
                    "PTN_INDEX": index,
                    "BRD_INDEX": board_index[run.stock.id, run.pattern.length],
                    "TYPE": int(is_turned),
                    "QTY_RUN": sheets,
                    "QTY_CYCLES": -(-sheets // book),
                    "MAX_BOOK": book,
                },
            )
            rows = self.rows[run.number]
            if self.job.options.dialect == "full":
                strips = run.pattern.width if is_turned else run.pattern.length
                rows = [Row(0, to_micro(strips)), *rows]
            if len(rows) > (most := records.MOST_RECORDS["CUTS"]):
                raise cannot_hold(
                    f"PTX holds {most:,} cuts in a pattern, but pattern {run.number} has "
                    f"{len(rows):,}. Plan on smaller sheets."
                )
            is_ordered, turn = self.job.is_ordered(run), 1
            for number, row in enumerate(rows, 1):
                sequence = turn if is_ordered and row.function else 0  # 0: the saw decides
                turn += row.repeats
                place: Fields = {"PTN_INDEX": index, "CUT_INDEX": number, "SEQUENCE": sequence}
                yield "CUTS", {**place, **self._cut(run, row)}

    def _cut(self, run: Run, row: Row) -> Fields:
        return {
            "FUNCTION": row.function,
            "DIMENSION": self.sizes.exact(row.size, f"a cut of pattern {run.number}"),
            "QTY_RPT": row.repeats,
            "PART_INDEX": row.frees or 0,
            "QTY_PARTS": max(1, row.repeats) * len(run.sheets) if row.frees else 0,
            "COMMENT": "" if row.function else "MAIN",
        }


def _order_code(order: OrderShare) -> str:
    """The saw's own software may look an order up by its reference, so that comes first."""
    return order.reference or order_name(order)


def _check_count(kind: str, count: int, what: str) -> None:
    if count > (most := records.MOST_RECORDS[kind]):
        raise cannot_hold(f"PTX holds {most:,} {what}, but the plan has {count:,}. {_PORTIONS}")


def _quantity(count: int, what: str) -> int:
    if count > MOST:
        raise cannot_hold(
            f"PTX holds quantities up to {MOST:,}, but the plan cuts {count:,} of {what}. "
            f"{_PORTIONS}"
        )
    return count
