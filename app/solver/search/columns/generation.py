"""Column generation: the bound, and the patterns that most good plans are made of."""

import math
from collections.abc import Generator

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import ANY_STAGES
from app.solver.kernels.compile import Array
from app.solver.search.columns.master import Master, Relaxation, penalties
from app.solver.search.columns.pricing import Grid, Priced, Pricer

SMOOTHING = 0.8  # the weight of the best prices so far against the latest ones
VARIANTS = 6  # patterns taken from one pricing, for each sheet and direction
GROUP_TYPES = 40
TOLERANCE = 1e-7
MOST_SHEETS = 40  # sizes of stock; of a larger rack, only the few of most area are priced


class Columns:
    """The root relaxation of one material, whose patterns may hold more parts than are wanted."""

    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        instance = incumbent.instance
        self.incumbent, self.instance = incumbent, instance
        self.master = Master(instance, control)
        self.pricer = Pricer(instance, Grid.of(instance), control.halt)
        if len(instance.stock) > MOST_SHEETS:
            area = np.array(instance.sheet_areas, float) * instance.supply
            self.pricer.sheets = np.argsort(-area, kind="stable")[:4].tolist()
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
        before, self._reported = self._reported, self.master.work + self.pricer.work
        return self._reported - before

    def converge(self) -> Generator[float, None, None]:
        """Add patterns until none helps, or more of them could not raise the bound."""
        ladder = self._ladder()
        sampling = len(self.instance.part_types) >= 2 * GROUP_TYPES
        while relaxation := self.master.solve():
            self.relaxation = relaxation
            if self._near_enough(relaxation.cost):
                return
            if sampling and (sampling := (yield from self._price_in_groups(relaxation))):
                continue
            weight = SMOOTHING
            while True:
                prices = weight * self._centre + (1 - weight) * relaxation.prices
                priced = self._price(self.pricer, prices, ladder[0])
                yield self.spent()
                if priced is None:
                    return
                helpful = [t for _, t in priced.trees if relaxation.gain(t) > TOLERANCE]
                if sum(self.master.add(tree) for tree in helpful):
                    break
                if weight:
                    weight = weight - 0.4 if weight > 0.5 else 0
                elif len(ladder) > 1:
                    del ladder[0]
                    self._estimate = -math.inf
                else:
                    return

    def _price_in_groups(self, relaxation: Relaxation) -> Generator[float, None, bool]:
        """Price random groups of part types apart, for many unlike patterns at the cost of a few.

        Returns whether that still pays.
        """
        prices = 0.5 * self._centre + 0.5 * relaxation.prices
        values = (prices * self.pricer.headroom(prices)).astype(np.int64)
        count = len(values) // GROUP_TYPES
        groups, added = self._rng.permutation(len(values)) % count, 0
        for group in range(count):
            priced = self.pricer.price(values * (groups == group), 3, 3)
            for _, tree in priced.trees if priced else []:
                added += relaxation.gain(tree) > TOLERANCE and self.master.add(tree)
            yield self.spent()
        return added >= 2 * count

    def at_face_value(self) -> Generator[float, None, None]:
        """A knapsack's best patterns if quantities did not matter: optimal if they do not."""
        instance, incumbent = self.instance, self.incumbent
        values = np.array(instance.worths, float)
        values = (values * min(1, self.pricer.headroom(values))).astype(np.int64)
        floor = 0
        for stages in self._ladder():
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
            return (cost - self._estimate) * max(instance.worths) < 0.1
        return cost * instance.dearest <= self.incumbent.bound and cost < self._estimate * 1.002

    def _ladder(self) -> list[int]:
        """Few stages price far faster, and find most of the patterns that many stages would."""
        return sorted({min(self.instance.stages, stages) for stages in (3, 4, ANY_STAGES)})

    def _bounds(self, pricer: Pricer, stages: int) -> bool:
        """Whether such a pricing looks at every legal pattern."""
        instance = self.instance
        everything = len(pricer.sheets) == len(instance.stock) and stages == instance.stages
        return everything and pricer.grid.complete

    def prove(self) -> None:
        """Take the bound of the best prices, in whole sheets and on a grid that misses nothing."""
        pricer = self.pricer
        if len(pricer.sheets) < len(self.instance.stock):
            return
        if not pricer.grid.complete:
            pricer = Pricer(self.instance, Grid.of(self.instance, round_up=False), self._halt)
        self._price(pricer, self._centre, self.instance.stages, effort=3000)

    def _price(self, pricer: Pricer, prices: Array, stages: int, effort: int = 8) -> Priced | None:
        instance = self.instance
        scale = pricer.headroom(prices)
        values = (prices * scale).astype(np.int64)
        priced = pricer.price(values, stages, 1 + VARIANTS // min(6, len(pricer.sheets)))
        if priced is None:
            return None
        estimate, factor = self._lagrangian(prices, np.array(priced.ceilings, float) / scale)
        if estimate > self._estimate:
            self._estimate, self._centre = estimate, prices * factor
        if self._bounds(pricer, stages):
            ceilings = pricer.roll_ceiling(values, priced) if instance.is_roll else priced.ceilings
            weighting = (values.tolist(), ceilings)
            self.incumbent.prove_by_weights(*weighting, effort)
            if estimate >= self._estimate - 1e-6 * abs(estimate):
                self.weighting = weighting
        return priced

    def _lagrangian(self, prices: Array, ceilings: Array) -> tuple[float, float]:
        """What these prices bound the cost by, roughly, and the factor that makes them do so."""
        instance = self.instance
        need, total = float(prices @ instance.demand), 0.0
        if instance.is_knapsack:
            return need - float(ceilings @ instance.supply), 1.0
        ratios = instance.relative_costs / np.maximum(ceilings, 1e-12)
        for sheet in np.argsort(ratios).tolist():
            capacity = ceilings[sheet] * instance.supply[sheet]
            total += min(need, capacity) * ratios[sheet]
            need -= capacity
            if need <= 0:
                return total, float(ratios[sheet])
        return total, 1.0
