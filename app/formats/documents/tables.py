"""The plan as rows, for spreadsheets and other programs. Sizes are numbers in the plan's unit."""

import json
import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from app.domain.cutting.banding import finished_of
from app.domain.cutting.problem import Banding
from app.domain.units import plain
from app.formats.documents import own_data
from app.formats.documents.job import Job, Run
from app.formats.documents.options import TableName
from app.formats.documents.steps import Piece, Trim
from app.formats.figures import FOOT

Cell = str | float | None
Row = dict[str, Cell]

MOST_OWN_COLUMNS = 100  # each order may bring other names, and every row has every column

_BANDS = tuple(f"band_{edge}" for edge in Banding.model_fields)
_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class Table:
    record: str  # what one row is
    columns: tuple[str, ...]
    rows: Callable[[Job], Iterator[Row]]


def cells(row: Row, columns: tuple[str, ...]) -> list[Cell]:
    return [_clean(row.get(column)) for column in columns]


def header(columns: tuple[str, ...]) -> list[Cell]:
    return [_clean(column) for column in columns]


def tables_of(job: Job) -> dict[TableName, Table]:
    """A plan from orders has a table of them, and columns for the caller's own data."""
    tables = dict(TABLES)
    if job.stacked:
        tables["parts"] = _with(tables["parts"], "stack")
    else:
        del tables["sequence"]
    if job.unit == "in":
        tables["banding"] = _with(tables["banding"], "feet")
        tables["orders"] = _with(tables["orders"], "band_feet")
    if not job.orders:
        return {name: table for name, table in tables.items() if name != "orders"}
    parts = _with(tables["parts"], *_OF_THE_LINE)
    return tables | {
        "parts": _with_own_data(parts, [own_data.of_part(job, p.id) for p in job.listed_parts]),
        "orders": _with_own_data(tables["orders"], [*map(own_data.of_order, job.orders.values())]),
    }


def _with(table: Table, *columns: str) -> Table:
    return replace(table, columns=(*table.columns, *columns))


def _with_own_data(table: Table, data: list[dict[str, str]]) -> Table:
    """`data` has an entry for each row. What gets no column goes into `more_fields`, as JSON."""
    names = own_data.own_names(data)
    beyond = set(names[MOST_OWN_COLUMNS:])

    def rows(job: Job) -> Iterator[Row]:
        for row, own in zip(table.rows(job), data, strict=True):
            more = {name: text for name, text in own.items() if name in beyond}
            yield {
                **own,
                **row,
                "more_fields": json.dumps(more, ensure_ascii=False) if more else None,
            }

    added = (*names[:MOST_OWN_COLUMNS], *(["more_fields"] if beyond else []))
    return Table(table.record, (*table.columns, *added), rows)


def _clean(cell: Cell) -> Cell:
    if isinstance(cell, str):
        return _UNPRINTABLE.sub(" ", cell)
    return None if cell is None else plain(cell)


def _sized(job: Job, length: float, width: float) -> Row:
    return {"length": length, "width": width, "unit": job.unit, "size": job.sizes(length, width)}


def _parts(job: Job) -> Iterator[Row]:
    missing = {entry.part_id: entry for entry in job.plan.unplaced}
    patterns: defaultdict[str, list[str]] = defaultdict(list)
    extras, matched = Counter[str](), Counter[str]()
    for run in job.runs:
        for at, placed in enumerate(run.pattern.parts):
            mark = job.mark(run, at)
            extras[placed.part_id] += mark.extra
            matched[placed.part_id] += len(run.sheets) if mark.place else 0
        for part_id in {part.part_id for part in run.pattern.parts}:
            patterns[part_id].append(str(run.number))
    for part in job.listed_parts:
        finished = finished_of(part)
        edges = (part.banding or Banding()).edges
        unplaced, origin = missing.get(part.id), job.facts.origins.get(part.id)
        yield {
            "number": job.numbers[part.id],
            "id": part.id,
            "name": part.name or part.id,
            "order": job.order_key(part.id),
            "order_mark": order.mark if (order := job.order(part.id)) else None,
            "line": origin.line if origin else None,
            "material": part.material,
            **_sized(job, part.length, part.width),
            "quantity": job.placed[part.id],
            "unplaced": unplaced.quantity if unplaced else 0,
            "reason": unplaced.reason if unplaced else None,
            "patterns": " ".join(patterns[part.id]),
            "finished_length": finished[0],
            "finished_width": finished[1],
            "extra": extras[part.id],
            "matched": matched[part.id],
            "stack": part.stack,
            **{key: band.name for key, band in zip(_BANDS, edges, strict=True) if band},
        }


def _sequence(job: Job) -> Iterator[Row]:
    for run in filter(job.is_ordered, job.runs):
        for turn, at in enumerate(job.in_turn(run), 1):
            part = job.parts[run.pattern.parts[at].part_id]
            yield {
                "pattern": run.number,
                "turn": turn,
                "stack": part.stack,
                "number": job.numbers[part.id],
                "id": part.id,
                "name": part.name or part.id,
                "order": job.order_key(part.id),
                **_sized(job, part.length, part.width),
                "quantity": len(run.sheets),
            }


def _cuts(job: Job) -> Iterator[Row]:
    def fence(size: float, along_length: bool) -> Row:
        direction = "along_length" if along_length else "along_width"
        return {"direction": direction, "fence": size, "size": f"{job.size(size)} {job.unit}"}

    for run in job.runs:
        shared: Row = {
            "pattern": run.number,
            "quantity": len(run.sheets),
            "cycles": job.cycles(run),
            "book": min(job.book(run), len(run.sheets)),
            "unit": job.unit,
        }
        if job.problem.variant == "strip_packing":
            section: Row = {"kind": "section", "number": "S", "piece": "roll", "gives": "piece A"}
            yield shared | fence(run.pattern.length, False) | section
        trims = 0
        for step in job.procedure(run).steps:
            row = shared | {"piece": step.takes, "gives": _named(job, run, step.gives)}
            if isinstance(step, Trim):
                trims += 1
                row |= fence(
                    step.gives.width if step.along_length else step.gives.length, step.along_length
                )
                row |= {"kind": "trim", "number": f"T{trims}", "rest": f"{step.edge} edge"}
                yield row | {"off": step.off}
            else:
                row |= fence(step.fence, step.along_length) | {"kind": "cut", "number": step.number}
                row |= vars(run.pattern.cuts[step.number - 1])
                row["at_fence"] = step.fence_edge
                yield row | {"rest": _named(job, run, step.rest)}


def _named(job: Job, run: Run, piece: Piece) -> str:
    if piece.kind == "part":
        title = job.part_title(run.pattern.parts[piece.index].part_id)
        return f"{title} ({note})" if (note := job.note(run, piece.index)) else title
    if piece.kind == "leftover":
        return f"leftover K{piece.index + 1}"
    return f"{piece.kind} {piece.letter}".strip()


def _stock(job: Job) -> Iterator[Row]:
    roll = job.problem.variant == "strip_packing"
    for stock, sheets, cost in job.fetch_list():
        yield {
            "id": stock.id,
            "name": stock.name or stock.id,
            "code": job.tag(stock).code,
            "location": job.tag(stock).location,
            "material": stock.material,
            **_sized(job, float(cost) if roll else stock.longest, stock.width),
            "quantity": sheets,
            "cost": round(float(cost), 6) if job.is_priced(stock) and not roll else None,
        }


def _leftovers(job: Job) -> Iterator[Row]:
    for run in job.runs:
        # With codes, each piece is a row; without, a row stands for all sheets of the pattern.
        for sheet in run.sheets if job.facts.new_leftovers and run.pattern.leftovers else [None]:
            for at, piece in enumerate(run.pattern.leftovers):
                tag = job.leftover_tag(sheet or 0, at)
                yield {
                    "pattern": run.number,
                    "sheet": sheet,
                    "number": f"K{at + 1}",
                    "code": tag.code,
                    "location": tag.location,
                    "material": run.stock.material,
                    **_sized(job, piece.length, piece.width),
                    "quantity": 1 if sheet else len(run.sheets),
                }


def _banding(job: Job) -> Iterator[Row]:
    for use in job.banding():
        yield {**vars(use), "unit": job.unit, "feet": _feet(use.metres)}


def _orders(job: Job) -> Iterator[Row]:
    for order in job.orders.values():
        row: Row = order.model_dump(include={"id", "name", *_SHARE})
        row |= {"order": order.reference or order.id, "order_mark": order.mark}
        yield row | {"unit": job.unit, "band_feet": _feet(order.band_metres)}


def _feet(metres: float) -> float:
    return round(metres / FOOT, 2)


_SHARE = ("parts", "spoiled", "area", "band_metres", "material_cost")
_OF_THE_LINE = ("line", "line_id", "customer", "due", "order_name", "order_mark")
_SIZE = ("length", "width", "unit", "size", "quantity")
TABLES: dict[TableName, Table] = {
    "parts": Table(
        "part",
        (
            *("number", "id", "name", "order", "material", *_SIZE, "unplaced", "reason"),
            *("patterns", "finished_length", "finished_width", *_BANDS, "extra", "matched"),
        ),
        _parts,
    ),
    "cuts": Table(
        "cut",
        (
            *("pattern", "quantity", "cycles", "kind", "number", "piece", "direction", "fence"),
            *("unit", "size", "gives", "rest", "stage", "x1", "y1", "x2", "y2"),
            *("book", "off", "at_fence"),
        ),
        _cuts,
    ),
    "stock": Table("stock", ("id", "name", "code", "location", "material", *_SIZE, "cost"), _stock),
    "leftovers": Table(
        "leftover",
        ("pattern", "sheet", "number", "code", "location", "material", *_SIZE),
        _leftovers,
    ),
    "banding": Table("band", ("name", "thickness", "unit", "edges", "metres"), _banding),
    "orders": Table(
        "order",
        ("id", "name", "order", "customer", "due", "unit", *_SHARE, "order_name", "order_mark"),
        _orders,
    ),
    "sequence": Table(
        "turn", ("pattern", "turn", "stack", "number", "id", "name", "order", *_SIZE), _sequence
    ),
}
