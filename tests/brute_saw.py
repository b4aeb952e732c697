"""The best tiny plan by the first three ranks, with books, extras and matches, by trying all."""

from collections import Counter
from fractions import Fraction
from typing import NamedTuple

from app.domain.cutting.problem import Part, Problem
from app.domain.units import exact
from tests.brute import Counts, Cutter, subsets


class Rank(NamedTuple):
    objective: Fraction
    cycles: int  # 0 without a book
    extra_value: Fraction


def best_rank(problem: Problem) -> Rank | None:
    """Of one material and no leftovers. None if not everything can be cut."""
    parts, saw = _with_blocks(problem), problem.saw
    most = tuple(part.quantity + part.extra for part in parts)
    cutter, book = Cutter(parts, saw), saw.book or 1
    best: dict[Counts, tuple[Fraction, int]] = {(0,) * len(parts): (Fraction(0), 0)}
    for sheet in problem.stock:
        x0, y0, x1, y1 = problem.usable_box(sheet)
        loads = [c for c in subsets(most) if any(c) and cutter.can_cut(c, (x1 - x0, y1 - y0))]
        supply = sum(most) if sheet.quantity is None else min(sheet.quantity, sum(most))
        by_sheets = [dict(best)] + [{} for _ in range(supply)]
        for used, reached in enumerate(by_sheets):
            for done, (price, cycles) in reached.items():
                best[done] = min(best.get(done, (price, cycles)), (price, cycles))
                for height in range(1, min(book, supply - used) + 1):
                    rank = (price + height * sheet.price + exact(saw.cycle_cost), cycles + 1)
                    later = by_sheets[used + height]
                    for load in loads:
                        more = tuple(a + height * b for a, b in zip(done, load, strict=True))
                        if all(a <= b for a, b in zip(more, most, strict=True)):
                            later[more] = min(later.get(more, rank), rank)
    ranks = []
    for done, (price, cycles) in best.items():
        surplus = [n - part.quantity for n, part in zip(done, parts, strict=True)]
        if min(surplus) >= 0:
            value = sum(n * exact(part.value or 0) for n, part in zip(surplus, parts, strict=True))
            ranks.append(Rank(price, cycles if saw.book else 0, value))
    return min(ranks, key=lambda r: (r.objective, r.cycles, -r.extra_value), default=None)


def _with_blocks(problem: Problem) -> list[Part]:
    """Each match is one more part, and its members are wanted so much the less."""
    parts, kerf = {part.id: part for part in problem.parts}, exact(problem.saw.kerf)
    matched: Counter[str] = Counter()

    def size(layout: list | str, axis: int, copies: int) -> list[Fraction]:
        if isinstance(layout, str):
            matched[layout] += copies
            return [exact(parts[layout].length), exact(parts[layout].width)]
        sizes = [size(child, 1 - axis, copies) for child in layout]
        along = sum(one[axis] for one in sizes) + kerf * (len(sizes) - 1)
        return [along, max(one[1 - axis] for one in sizes)][:: -1 if axis else 1]

    blocks = []
    for match in problem.matches or []:
        length, width = map(float, size(match.layout, 0, match.quantity))
        blocks.append(Part(id=match.id, length=length, width=width, quantity=match.quantity))
    return blocks + [
        part.model_copy(update={"quantity": part.quantity - matched[part.id]})
        for part in problem.parts
    ]
