"""The true optimum of a tiny problem, by trying every cut. Shares no logic with the solver.

It works on real sizes and real kerfs, as the saw does: no padding, no scaling, no bounds.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import cache
from itertools import product

from app.domain.cutting.problem import Part, Problem, Saw, Stock
from app.domain.units import MICRO, to_micro

Counts = tuple[int, ...]  # a multiset of parts: how many of each
Size = tuple[int, int]  # along x and along y, in millionths
X, Y = 0, 1  # a cut along the width divides x; a cut along the length divides y


def subsets(counts: Counts) -> Iterator[Counts]:
    return product(*(range(count + 1) for count in counts))


def minus(counts: Counts, taken: Counts) -> Counts:
    return tuple(count - n for count, n in zip(counts, taken, strict=True))


class Cutter:
    """Decides whether one saw can cut a multiset of these parts from a piece."""

    def __init__(self, parts: list[Part], saw: Saw) -> None:
        self.saw = saw
        self.kerf = to_micro(saw.kerf)
        self.shapes: list[set[Size]] = []
        for part in parts:
            size = (to_micro(part.length), to_micro(part.width))
            self.shapes.append({size, size[::-1]} if part.can_rotate else {size})
        self.areas = [to_micro(part.length) * to_micro(part.width) for part in parts]
        self.yields = cache(self._yields)
        self.rows = cache(self._rows)

    def can_cut(self, counts: Counts, size: Size) -> bool:
        """Whether an uncut sheet of this usable size yields all these parts."""
        axes = {"along_length": [Y], "along_width": [X], "any": [X, Y]}[self.saw.first_cut]
        return any(self.yields(counts, size, 1, axis) for axis in axes)

    def _yields(self, counts: Counts, size: Size, stage: int, axis: int) -> bool:
        """The same for a piece that was made by a cut of `stage`, which divided `axis`."""
        if not any(counts):
            return True
        if not self._has_room(counts, size):
            return False
        lone_shapes = self.shapes[counts.index(1)] if sum(counts) == 1 else set()
        if size in lone_shapes or self._divides(counts, size, stage, axis):
            return True
        if self.saw.stages is None:
            return self._divides(counts, size, stage, 1 - axis)  # no need to count stages
        if stage < self.saw.stages:
            return self._divides(counts, size, stage + 1, 1 - axis)
        return self.saw.trimming and any(shape[axis] == size[axis] for shape in lone_shapes)

    def _has_room(self, counts: Counts, size: Size) -> bool:
        area = sum(count * area for count, area in zip(counts, self.areas, strict=True))
        return area <= size[X] * size[Y] and all(
            any(length <= size[X] and width <= size[Y] for length, width in shapes)
            for count, shapes in zip(counts, self.shapes, strict=True)
            if count
        )

    def _divides(self, counts: Counts, size: Size, stage: int, axis: int) -> bool:
        """Whether some cut that divides `axis` leaves two pieces that yield the parts."""

        def side(parts: Counts, extent: int) -> bool:
            piece = (extent, size[Y]) if axis == X else (size[X], extent)
            return self.yields(parts, piece, stage, axis)

        # The two sides can swap places, so the first part may as well lie before the cut.
        first = next(index for index, count in enumerate(counts) if count)
        for before in subsets(counts):
            if before[first]:
                # The earliest cut that serves one side leaves the most for the other.
                cuts = (at for at in self.rows(before, axis) if at < size[axis])
                at = next((at for at in cuts if side(before, at)), None)
                if at is not None and side(minus(counts, before), size[axis] - at - self.kerf):
                    return True
        return False

    def _rows(self, counts: Counts, axis: int) -> list[int]:
        """How long a row of some of these parts can be: the only places worth a cut."""
        ends = {-self.kerf}
        for count, shapes in zip(counts, self.shapes, strict=True):
            for _ in range(count):
                ends |= {end + self.kerf + shape[axis] for end in ends for shape in shapes}
        return sorted(end for end in ends if end > 0)


@dataclass(frozen=True)
class Optimum:
    cost: Fraction | None  # the least at which all parts are cut; None in a shortage
    part_area: Fraction  # the most that can be placed


def optimum(problem: Problem) -> Optimum:
    """Solve `cutting_stock`, one material at a time."""
    cost, part_area, complete = Fraction(0), Fraction(0), True
    for material in {part.material for part in problem.parts}:
        parts = [part for part in problem.parts if part.material == material]
        stock = [sheet for sheet in problem.stock if sheet.material == material]
        wanted = tuple(part.quantity for part in parts)
        costs = cheapest(problem, Cutter(parts, problem.saw_for(material)), wanted, stock)
        complete = complete and wanted in costs
        cost += costs.get(wanted, 0)
        part_area += max(
            sum(n * part.area for n, part in zip(counts, parts, strict=True)) for counts in costs
        )
    return Optimum(cost if complete else None, part_area)


def cheapest(
    problem: Problem, cutter: Cutter, wanted: Counts, stock: list[Stock]
) -> dict[Counts, Fraction]:
    """Every subset of `wanted` that the stock can yield, with its least cost."""
    costs = {(0,) * len(wanted): Fraction(0)}
    for sheet in stock:
        x0, y0, x1, y1 = problem.usable_box(sheet)
        loads = {c for c in subsets(wanted) if any(c) and cutter.can_cut(c, (x1 - x0, y1 - y0))}
        price = sheet.price
        sheets = sum(wanted) if sheet.quantity is None else min(sheet.quantity, sum(wanted))
        for _ in range(sheets):
            for done, cost in list(costs.items()):
                for load in loads.intersection(subsets(minus(wanted, done))):
                    more = tuple(a + b for a, b in zip(done, load, strict=True))
                    if more not in costs or cost + price < costs[more]:
                        costs[more] = cost + price
    return costs


def best_value(problem: Problem) -> Fraction:
    """Solve `knapsack`, one material at a time."""
    value = Fraction(0)
    for material in {part.material for part in problem.parts}:
        parts = [part for part in problem.parts if part.material == material]
        stock = [
            sheet.model_copy(update={"quantity": 1 if sheet.quantity is None else sheet.quantity})
            for sheet in problem.stock
            if sheet.material == material
        ]
        room = sum(sheet.area * sheet.quantity for sheet in stock)
        wanted = tuple(part.quantity or room // part.area for part in parts)
        cuttable = cheapest(problem, Cutter(parts, problem.saw_for(material)), wanted, stock)
        value += max(
            sum(n * part.worth for n, part in zip(counts, parts, strict=True))
            for counts in cuttable
        )
    return value


def shortest_run(problem: Problem) -> Fraction | None:
    """Solve `strip_packing`, one material at a time. None if some part cannot be cut."""
    run = 0
    for material in {part.material for part in problem.parts}:
        parts = [part for part in problem.parts if part.material == material]
        roll = next((roll for roll in problem.stock if roll.material == material), None)
        if roll is None:
            return None
        _, y0, longest, y1 = problem.usable_box(roll)
        cutter = Cutter(parts, problem.saw_for(material))
        wanted = tuple(part.quantity for part in parts)
        sections: dict[Counts, int] = {}
        runs = {(0,) * len(parts): 0}
        for counts in filter(any, subsets(wanted)):  # each comes after all of its own subsets
            lengths = (length for length in cutter.rows(counts, X) if length <= longest)
            if length := next((n for n in lengths if cutter.can_cut(counts, (n, y1 - y0))), None):
                sections[counts] = length + cutter.kerf
            ways = [
                used + runs[rest]
                for load, used in sections.items()
                if (rest := minus(counts, load)) in runs
            ]
            if ways:
                runs[counts] = min(ways)
        if wanted not in runs:
            return None
        run += runs[wanted]
    return Fraction(run, MICRO)
