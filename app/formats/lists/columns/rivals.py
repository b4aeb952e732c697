"""Two columns for one field: which difference between them needs a question."""

from statistics import median

from app.domain.units import MILLIMETRES
from app.formats.lists.columns.layout import Table
from app.formats.lists.reading import SIDES, Row
from app.formats.lists.text import numbers
from app.formats.lists.text.headers import Header

MOST_ROWS = 200  # that are compared
ROUNDING = 0.02  # between one size in two units
NEAR = 1.5  # a size with an allowance is less than so many times the size without
FIRST_WILL_DO = ("name", "id", "type", "location", "band", "material")


def is_contested(table: Table, rows: list[Row], index: int) -> bool:
    """Whether this unread column might be the one to read in place of another."""
    loser = table.headers[index]
    if loser.field not in table.places or loser.field in FIRST_WILL_DO:
        return False
    read = table.places[loser.field]
    winner = table.headers[read]
    pairs = [(row[read], row[index]) for _, row in rows[:MOST_ROWS] if row[index]]
    if winner.is_assigned or all(a.casefold() == b.casefold() for a, b in pairs):
        return False
    if loser.field in (*SIDES, "thickness"):
        ratios = [_ratio(a, winner, b, loser) for a, b in pairs]
        if any(all(abs(r / by - 1) <= ROUNDING * (by > 1) for r in ratios) for by in (10, 25.4)):
            return False
        is_converted = winner.unit != loser.unit
        if all(ratio <= 1 + (ROUNDING if is_converted else 1e-6) for ratio in ratios):
            return False
        if loser.field in SIDES and winner.rank != loser.rank:
            return _is_another_stage(table, winner, loser, median(ratios) < NEAR)
    if loser.field == "quantity" and not loser.per and (loser.unsure or loser.in_all):
        return all(b.isdecimal() for _, b in pairs)
    return winner.rank == loser.rank or loser.field in ("grain", "can_rotate")


def _is_another_stage(table: Table, winner: Header, loser: Header, is_near: bool) -> bool:
    if winner.cut:
        # Beside a plain width, a laser's "Cut length" is the way round the part.
        sides = [table.headers[table.places[side]] for side in SIDES if side in table.places]
        return not is_near and not all(side.cut for side in sides)
    if loser.of_stock or loser.in_all or (loser.finished and not winner.unsure):
        return False
    return is_near


def _ratio(first: str, of_first: Header, second: str, of_second: Header) -> float:
    """Of the larger size to the smaller."""
    a, a_unit = numbers.rough_size(first)
    b, b_unit = numbers.rough_size(second)
    if not a or not b:
        return float("inf")
    a_unit, b_unit = a_unit or of_first.unit, b_unit or of_second.unit
    if a_unit and b_unit:
        a, b = a * float(MILLIMETRES[a_unit]), b * float(MILLIMETRES[b_unit])
    return max(abs(a / b), abs(b / a))
