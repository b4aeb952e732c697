"""What is refused before any solving: the faults that no single field shows."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from app.domain.errors import Fault, Refused
from app.domain.fit import no_stock_for, racks, show_trim
from app.domain.problem import Part, Problem, Stock
from app.domain.units import show

MOST_FAULTS = 50


def admit(problem: Problem) -> None:
    """Raise Refused unless the problem is well formed and every part fits a sheet.

    Too few sheets, even none, are no fault: that gives a partial plan.
    """
    _refuse(chain(_malformations(problem), _misfits(problem)))


def well_formed(problem: Problem) -> None:
    """Raise Refused if the problem contradicts itself. Parts may still lack a sheet."""
    _refuse(_malformations(problem))


def _refuse(found: Iterator[Fault]) -> None:
    faults = list(islice(found, MOST_FAULTS))
    if more := sum(1 for _ in found):
        faults.append(Fault((), f"Faults not listed: {more}. Correct these first."))
    if faults:
        raise Refused(faults)


def _malformations(problem: Problem) -> Iterator[Fault]:
    yield from _duplicate_ids("parts", problem.parts)
    yield from _duplicate_ids("stock", problem.stock)
    yield from _knapsack_fields(problem)
    yield from _missing_costs(problem)
    yield from _ruinous_trims(problem)


def _duplicate_ids(field: str, rows: Sequence[Part | Stock]) -> Iterator[Fault]:
    first_use: dict[str, int] = {}
    for index, row in enumerate(rows):
        first = first_use.setdefault(row.id, index)
        if first != index:
            yield Fault(
                (field, index, "id"),
                f'The id "{row.id}" is a duplicate: {field}[{first}] has it too. '
                "Give each its own id, or merge them and add up the quantities.",
            )


def _knapsack_fields(problem: Problem) -> Iterator[Fault]:
    for index, part in enumerate(problem.parts):
        if part.quantity is None:
            yield Fault(
                ("parts", index, "quantity"),
                f'Part "{part.id}" has a null quantity, which only knapsack allows. '
                "Say how many to cut.",
            )
        if part.value is not None:
            yield Fault(
                ("parts", index, "value"),
                f'Part "{part.id}" has a value, which only knapsack uses. Leave it out.',
            )


def _missing_costs(problem: Problem) -> Iterator[Fault]:
    priced = next((sheet for sheet in problem.stock if sheet.cost is not None), None)
    if priced is None:
        return
    for index, sheet in enumerate(problem.stock):
        if sheet.cost is None:
            yield Fault(
                ("stock", index, "cost"),
                f'Stock "{sheet.id}" has no cost, but "{priced.id}" has one. '
                "Give a cost for all stock or for none.",
            )


def _ruinous_trims(problem: Problem) -> Iterator[Fault]:
    for index, sheet in enumerate(problem.stock):
        x0, y0, x1, y1 = problem.usable_box(sheet)
        if x0 >= x1 or y0 >= y1:
            yield Fault(
                _trim_field(problem, index),
                f"A trim of {show_trim(problem.trim_for(sheet))} leaves nothing of stock "
                f'"{sheet.id}" ({show(sheet.length)} × {show(sheet.width)}). '
                "Reduce the trim or remove that stock.",
            )


def _trim_field(problem: Problem, index: int) -> tuple[str | int, ...]:
    """Where the trim of this stock row was set."""
    sheet = problem.stock[index]
    if sheet.trim is not None:
        return ("stock", index, "trim")
    if sheet.material is not None and problem.saw_for(sheet.material) is not problem.saw:
        return ("materials", sheet.material, "saw", "trim")
    return ("saw", "trim")


def _misfits(problem: Problem) -> Iterator[Fault]:
    by_material = racks(problem, problem.stock)
    reported: set[str | None] = set()
    for index, part in enumerate(problem.parts):
        rack = by_material.get(part.material)
        if rack is not None:
            if rack.sheet_for(part) is None:
                yield Fault(("parts", index), rack.why_not(part))
        elif part.material not in reported:
            reported.add(part.material)
            field = ("parts", index, "material") if problem.stock else ("stock",)
            yield Fault(field, no_stock_for(part))
