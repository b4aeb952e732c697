"""Column generation: the bound, and the patterns that most good plans are made of."""

import math
from collections.abc import Generator
from functools import cached_property

import numpy as np

from app.solver.core.control import Control
from app.solver.core.grid import Grid
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import ANY_STAGES
from app.solver.kernels.compile import Array
from app.solver.params import COLUMNS, LP
from app.solver.search.columns.bounded_lines import BoundedLines
from app.solver.search.columns.master import Master, Relaxation, penalties
from app.solver.search.columns.pricing import Priced, Pricer
from app.solver.search.columns.roll_pricing import pricer_for

_NO_VALUE = 1e-12  # stands for the ceiling of a sheet that holds nothing of value


class Columns:
    """The root relaxation of one material, whose patterns may hold more parts than are wanted."""

    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        instance = incumbent.instance
        self.incumbent, self.instance = incumbent, instance
        self.master = Master(instance, control)
        self.pricer = pricer_for(instance, Grid.of(instance), control.halt)
        self.lines = BoundedLines(instance)
        self.relaxation: Relaxation | None = None
        # The weights and capacities behind the best bound so far.
        self.weighting = (instance.areas, instance.sheet_areas)
        self._halt = control.halt
        self._centre = np.array(instance.areas, float)
        self._centre *= (instance.relative_costs / np.array(instance.sheet_areas, float)).min()
        self._estimate = float(self._centre @ instance.demand)
        if instance.is_knapsack:
            self._centre, self._estimate = penalties(instance), -math.inf
        self._reported = 0.0
        self._rng = np.random.default_rng(0)
        for tree, _ in incumbent.cheapest.runs:
            self.master.add(tree)

    def spent(self) -> float:
        """The work since the last call."""
        work = self.master.work + self.pricer.work + self.lines.work
        before, self._reported = self._reported, work
        return self._reported - before

    def converge(self) -> Generator[float, None, None]:
        """Add patterns until none helps, or more of them could not raise the bound."""
        limits = self._stage_limits()
        sampling = len(self.instance.part_types) >= 2 * COLUMNS.group_types
        while relaxation := self.master.solve():
            self.relaxation = relaxation
            if self._near_enough(relaxation.cost):
                return
            if len(rack := self.pricer.rack):
                from_rack = self.lines.add_columns(self.master, relaxation, rack)
                yield self.spent()
                if from_rack >= COLUMNS.enough_from_a_rack:
                    continue
            if sampling and (sampling := (yield from self._price_in_groups(relaxation))):
                continue
            while (added := (yield from self._price_smoothly(relaxation, limits[0]))) == 0:
                del limits[0]
                if not limits:
                    return
                self._estimate = -math.inf
            if added is None:
                return

    def _price_smoothly(
        self, relaxation: Relaxation, stages: int
    ) -> Generator[float, None, int | None]:
        """Price ever nearer to the latest duals, and count the new columns; None if halted."""
        for weight in COLUMNS.smoothing:
            prices = weight * self._centre + (1 - weight) * relaxation.prices
            priced = self._price(self.pricer, prices, stages)
            yield self.spent()
            if priced is None:
                return None
            if added := self.master.add_gainful((tree for _, tree in priced.trees), relaxation):
                return added
        return 0

    def _price_in_groups(self, relaxation: Relaxation) -> Generator[float, None, bool]:
        """Price random groups of part types apart, for many unlike patterns at the cost of a few.

        Returns whether that still pays.
        """
        weight = COLUMNS.group_smoothing
        prices = weight * self._centre + (1 - weight) * relaxation.prices
        values = (prices * self.pricer.headroom(prices)).astype(np.int64)
        count = len(values) // COLUMNS.group_types
        groups, added = self._rng.permutation(len(values)) % count, 0
        for group in range(count):
            own = values * (groups == group)
            if priced := self.pricer.price(own, LP.quick_stages, COLUMNS.group_variants):
                added += self.master.add_gainful((tree for _, tree in priced.trees), relaxation)
            yield self.spent()
        return added >= COLUMNS.group_yield * count

    def at_face_value(self) -> Generator[float, None, None]:
        """A knapsack's best patterns if quantities did not matter: optimal if they do not."""
        instance, incumbent = self.instance, self.incumbent
        values = np.array(instance.worths, float)
        values = (values * min(1, self.pricer.headroom(values))).astype(np.int64)
        floor = 0
        for stages in self._stage_limits():
            priced = self.pricer.price(values, stages, 1, instance.demand, floor)
            if priced is None:
                return
            floor = min(priced.ceilings)
            best = {tree.sheet: tree for _, tree in sorted(priced.trees, key=lambda row: row[0])}
            incumbent.offer([(tree, int(instance.supply[sheet])) for sheet, tree in best.items()])
            if self._bounds(self.pricer, stages):
                incumbent.prove_by_weights(values.tolist(), priced.ceilings)
            yield self.spent()

    def overproduces(self) -> bool:
        """Whether the relaxation leans on patterns with more parts of a type than are wanted."""
        used = self.relaxation.used if self.relaxation else []
        return any(not tree.repeats(self.instance.demand) for tree, _ in used)

    @property
    def shares(self) -> Array:
        """By part type, the share of its knapsack value that is not the price of its scarcity."""
        shares: Array = self._centre / penalties(self.instance)
        return shares

    def _near_enough(self, cost: float) -> bool:
        instance = self.instance
        if instance.is_knapsack:
            return (cost - self._estimate) * max(instance.worths) < COLUMNS.near_value
        cannot_raise = cost * instance.dearest <= self.incumbent.bound
        return cannot_raise and cost < self._estimate * COLUMNS.near

    def _stage_limits(self) -> list[int]:
        """Few stages price far faster, and find most of the patterns that many stages would."""
        steps = (LP.quick_stages, LP.quick_stages + 1, ANY_STAGES)
        return sorted({min(self.instance.stages, stages) for stages in steps})

    def _bounds(self, pricer: Pricer, stages: int) -> bool:
        """Whether such a pricing looks at every legal pattern."""
        instance = self.instance
        return not len(pricer.rack) and stages == instance.stages and pricer.grid.complete

    @cached_property
    def complete_pricer(self) -> Pricer:
        """On a grid that misses no pattern."""
        if self.pricer.grid.complete:
            return self.pricer
        return pricer_for(self.instance, Grid.of(self.instance, round_up=False), self._halt)

    def prove(self) -> None:
        """Take the bound of the best prices, in whole sheets."""
        pricer = self.complete_pricer
        if not len(pricer.rack):
            self._price(pricer, self._centre, self.instance.stages, effort=COLUMNS.final_effort)
        elif self.relaxation:
            prices = self.relaxation.prices
            values = (prices * pricer.headroom(prices)).astype(np.int64)
            if priced := pricer.price_rack(values):
                self.incumbent.prove_by_weights(values.tolist(), priced.ceilings)

    def _price(
        self, pricer: Pricer, prices: Array, stages: int, effort: int = COLUMNS.quick_effort
    ) -> Priced | None:
        scale = pricer.headroom(prices)
        values = (prices * scale).astype(np.int64)
        variants = 1 + COLUMNS.variants // min(COLUMNS.variants, len(pricer.sheets))
        priced = pricer.price(values, stages, variants)
        if priced is None:
            return None
        if len(pricer.rack):  # without its ceilings there is no telling which prices are best
            self._centre = prices
            return priced
        estimate, factor = self._lagrangian(prices, np.array(priced.ceilings, float) / scale)
        if estimate > self._estimate:
            self._estimate, self._centre = estimate, prices * factor
        if self._bounds(pricer, stages):
            weighting = (values.tolist(), pricer.capacities(values, priced))
            self.incumbent.prove_by_weights(*weighting, effort)
            if estimate >= self._estimate - LP.whole * abs(estimate):
                self.weighting = weighting
        return priced

    def _lagrangian(self, prices: Array, ceilings: Array) -> tuple[float, float]:
        """What these prices bound the cost by, roughly, and the factor that makes them do so."""
        instance = self.instance
        need, total = float(prices @ instance.demand), 0.0
        if instance.is_knapsack:
            return need - float(ceilings @ instance.supply), 1.0
        ratios = instance.relative_costs / np.maximum(ceilings, _NO_VALUE)
        for sheet in np.argsort(ratios).tolist():
            capacity = ceilings[sheet] * instance.supply[sheet]
            total += min(need, capacity) * ratios[sheet]
            need -= capacity
            if need <= 0:
                return total, float(ratios[sheet])
        return total, 1.0
