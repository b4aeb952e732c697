"""A ceiling on the leftovers' value at a given cost, for two stages that keep only strips.

Few choices of sheets cost just that. For each, a linear program over patterns keeps the most value
above them. Its duals are weights, as in `core.bounds`, and the rest is in whole numbers: a sheet
holds only so much weight below each height, and together they must hold the order's.
"""

from collections import Counter
from collections.abc import Generator, Iterator
from fractions import Fraction
from itertools import combinations_with_replacement, islice

import numpy as np
from ortools.linear_solver import pywraplp

from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.params import LEFTOVER_BOUND, LP, WORK
from app.solver.search.schedule import Search

Way = tuple[int, int]  # a sheet, and the axis along which its strips follow each other
Parts = list[int]  # their part types
Strip = tuple[int, int, Parts]  # with its height and its weight


def suits(incumbent: Incumbent) -> bool:
    instance, params = incumbent.instance, LEFTOVER_BOUND
    return (
        instance.keeps_two_stage_strips
        and incumbent.proved
        and not (instance.cycle_cost or instance.blocks or incumbent.goal)
        and instance.demand.sum() <= params.most_parts
        and len(instance.stock) <= params.most_sheets
        and instance.sheets.max() <= params.most_cells
    )


def tighten(incumbent: Incumbent) -> Search:
    instance, best = incumbent.instance, incumbent.cheapest
    tried = list(islice(_choices(instance, best.cost, 0), LEFTOVER_BOUND.most_tried + 1))
    yield WORK.subset * len(tried)
    area = sum(a * n for a, n in zip(instance.areas, instance.demand.tolist(), strict=True))
    choices = [
        ways
        for ways in tried
        if ways is not None and sum(instance.sheet_areas[sheet] for sheet, _ in ways) >= area
    ]
    if len(tried) > LEFTOVER_BOUND.most_tried or len(choices) > LEFTOVER_BOUND.most_choices:
        return
    program, ceiling = _Program(instance), best.leftover_value
    for ways in choices:
        weights = yield from program.weights(Counter(ways))
        if weights is None or (most := _most_value(instance, ways, weights)) is None:
            return
        ceiling = max(ceiling, most)
    incumbent.prove_leftovers(ceiling)


def _choices(instance: Instance, cost: int, sheet: int) -> Iterator[list[Way] | None]:
    """The sheets, from this size on, that cost just so much; None for each dead end."""
    if sheet == len(instance.stock):
        yield None if cost else []
        return
    price = instance.costs[sheet]
    most = min(int(instance.supply[sheet]), int(instance.demand.sum() + instance.extra.sum()))
    for count in range(min(most, cost // price if price else most) + 1):
        for rest in _choices(instance, cost - count * price, sheet + 1):
            if rest is None:
                yield None
                continue
            for axes in combinations_with_replacement(instance.first_axes, count):
                yield [(sheet, axis) for axis in axes] + rest


def _best_strips(instance: Instance, way: Way, weights: Array) -> list[Strip]:
    """For each height of a part, the heaviest strip within the quantities."""
    sheet, axis = way
    height, width = instance.sheets[sheet, [axis, 1 - axis]].tolist()
    sizes = instance.orientations[:, [axis, 1 - axis]]
    fitting = np.flatnonzero((sizes <= (height, width)).all(axis=1))
    best, steps, strips = np.zeros(width + 1, np.int64), [], []
    for level in np.unique(sizes[fitting, 0]).tolist():
        if instance.exact:
            best[:], steps = 0, list[tuple[int, int, Array]]()
        for orientation in fitting[sizes[fitting, 0] == level].tolist():
            part_type, length = int(instance.type_of[orientation]), int(sizes[orientation, 1])
            for _ in range(min(int(instance.demand[part_type]), width // length)):
                with_it = best[:-length] + weights[part_type]
                steps.append((part_type, length, with_it > best[length:]))
                np.maximum(best[length:], with_it, out=best[length:])
        parts, left = [], width
        for part_type, length, is_taken in reversed(steps):
            if length <= left and is_taken[left - length]:
                parts.append(part_type)
                left -= length
        strips.append((level, int(best[-1]), parts))
    return strips


class _Program:
    """Cover the quantities with patterns that leave the most value above them."""

    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self._lp = lp = pywraplp.Solver.CreateSolver("GLOP")
        lp.SetSolverSpecificParametersAsString("use_preprocessing:false use_scaling:false")
        self._demand = [lp.Constraint(n, lp.infinity()) for n in instance.demand.tolist()]
        ways = [(s, axis) for s in range(len(instance.stock)) for axis in instance.first_axes]
        self._sheets = {way: lp.Constraint(-lp.infinity(), 0) for way in ways}
        self._unit = max(row.worth for row in instance.stock) or 1
        for row in self._demand:
            uncut = lp.NumVar(0, lp.infinity(), "")
            row.SetCoefficient(uncut, 1)
            lp.Objective().SetCoefficient(uncut, LP.uncut_penalty)

    def weights(self, ways: Counter[Way]) -> Generator[float, None, Array | None]:
        """The duals with so many sheets cut each way, in whole numbers."""
        lp, scale = self._lp, LEFTOVER_BOUND.scale
        for way, row in self._sheets.items():
            row.SetUb(ways[way])
        while lp.Solve() == lp.OPTIMAL:
            prices = np.array([max(0, row.dual_value()) for row in self._demand])
            weights: Array = (prices * scale).astype(np.int64)
            gainful = []
            for way in ways:
                least = LP.whole - self._sheets[way].dual_value()
                for weight, value, parts in _patterns(self.instance, way, weights):
                    if (gain := weight / scale + float(value / self._unit)) > least:
                        gainful.append((gain - least, way, float(value / self._unit), parts))
            yield WORK.small_step * len(ways)
            if not gainful:
                return weights
            gainful.sort(key=lambda row: -row[0])
            for _, way, worth, parts in gainful[: LEFTOVER_BOUND.columns]:
                column = lp.NumVar(0, lp.infinity(), "")
                lp.Objective().SetCoefficient(column, -worth)
                self._sheets[way].SetCoefficient(column, 1)
                for part_type, count in Counter(parts).items():
                    self._demand[part_type].SetCoefficient(column, count)
        return None


def _most_value(instance: Instance, ways: list[Way], weights: Array) -> Fraction | None:
    """Of these sheets, if they hold the order's weight. None if there is too much to compare."""
    need = int(weights @ instance.demand)
    options = {way: _patterns(instance, way, weights) for way in set(ways)}
    to_come = sum(options[way][-1][0] for way in ways)
    front = [(0, Fraction(0))]  # weight and value; no entry has less of both than another
    for way in ways:
        if len(front) * len(options[way]) > LEFTOVER_BOUND.most_compared:
            return None
        to_come -= options[way][-1][0]
        sums = [
            (min(need, held + weight), kept + value)
            for held, kept in front
            for weight, value, _ in options[way]
            if held + weight + to_come >= need
        ]
        front = []
        for held, kept in sorted(sums, reverse=True):
            if not front or kept > front[-1][1]:
                front.append((held, kept))
    return front[-1][1] if front else Fraction(0)


def _patterns(instance: Instance, way: Way, weights: Array) -> list[tuple[int, Fraction, Parts]]:
    """For each height that holds more weight: that, the value left above it, and the parts."""
    assert instance.policy
    height, width = instance.sheets[way[0], [way[1], 1 - way[1]]].tolist()
    strips = _best_strips(instance, way, weights)
    held, last = np.zeros(height + 1, np.int64), np.zeros(height + 1, np.int64)
    for number, (level, weight, _) in enumerate(strips):
        while level <= height:
            with_it = held[:-level] + weight
            last[level:][with_it > held[level:]] = number
            np.maximum(held[level:], with_it, out=held[level:])
            level, weight = 2 * level, 2 * weight
    parts: dict[int, Parts] = {0: []}  # by weight
    patterns = []
    for used in [0, *(np.flatnonzero(np.diff(held)) + 1).tolist()]:
        if used:
            level, _, top = strips[last[used]]
            parts[int(held[used])] = parts[int(held[used - level])] + top
        sides = (side * instance.step - instance.kerf for side in (width, height - used))
        value = instance.policy.credited_area(*sides) * instance.rates[way[0]]
        patterns.append((int(held[used]), value, parts[int(held[used])]))
    return patterns
