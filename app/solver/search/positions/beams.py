"""Beam searches of growing width, over the whole plan or over its last sheets."""

import math

import numpy as np

from app.solver.core.beam import Beam, Guide, queues_of
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Run, in_runs, owed_after, spare_sheets
from app.solver.params import BEAM, WORK
from app.solver.search.schedule import Search


class Beams:
    """One lane's passes. Each is as wide as its share of the time allows."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator, control: Control) -> None:
        self.incumbent, self.instance = incumbent, incumbent.instance
        self.rng, self.control = rng, control
        self._fruitless = 0
        self._pace = math.inf  # seconds for one front
        self._seconds, self._limit = BEAM.first_seconds, control.remaining

    @property
    def has_prospects(self) -> bool:
        return self._fruitless < BEAM.patience and not self.incumbent.stalled

    def narrow_passes(self) -> Search:
        for _ in range(BEAM.narrow_passes):
            yield from self._next_pass()

    def until_stalled(self) -> Search:
        incumbent = self.incumbent
        while self.has_prospects:
            if (
                incumbent.proved
                and incumbent.leader.net_byproduct_value >= incumbent.leftover_bound
            ):
                return
            yield from self._next_pass()

    def _next_pass(self) -> Search:
        control, share = self.control, 1.0
        seconds, before_tails = self._seconds, control.remaining - BEAM.late_share * self._limit
        self._seconds *= BEAM.growth
        if before_tails < BEAM.tail_share * self._limit:
            seconds, share = BEAM.tail_share * self._limit, self.rng.uniform(*BEAM.tail_parts)
        elif seconds + self._seconds > before_tails:  # the last whole pass, and so the widest
            seconds = before_tails
        self._fruitless += 1
        yield WORK.small_step
        yield from self._plan_anew(self._kept(share), seconds)

    def _plan_anew(self, kept: list[Run], seconds: float) -> Search:
        instance, control, before = self.instance, self.control, self.incumbent.cheapest
        wanted = owed_after(instance, kept)
        parts = int(wanted.sum())
        if not (0 < parts <= BEAM.most_parts and (sheets := self._sheets(kept, parts))):
            return
        queues = queues_of(instance, wanted, parts)
        seconds = min(seconds, BEAM.last_share * control.remaining)
        most = min(BEAM.most_steps // parts, BEAM.most_looks // len(queues), BEAM.most_width)
        width = max(1, min(most, int(seconds / (self._pace * parts))))
        guide = Guide(*BEAM.guides[self.rng.integers(len(BEAM.guides))])
        beam, began = Beam(instance, queues, sheets, parts, width, guide), control.remaining
        while beam.running:
            yield beam.run(BEAM.step)
            self._pace = max((began - control.remaining) / beam.fronts, BEAM.least_pace)
            for_a_layer = BEAM.last_share * control.remaining / max(parts - beam.layers, 1)
            beam.narrow_to(int(for_a_layer / self._pace))
        self.incumbent.offer(kept + in_runs(instance, beam.trees()))
        if self.incumbent.cheapest is not before or (beam.was_full and width < most):
            self._fruitless = 0

    def _kept(self, share: float) -> list[Run]:
        """The first sheets of the best plan, which leave about this share of the parts."""
        instance, runs = self.instance, self.incumbent.cheapest.runs
        left = int(instance.demand.sum())
        most = math.ceil(share * min(left, BEAM.most_parts))
        if not instance.listed:  # sheets with stacked parts keep their order, and come last

            def fullness(run: Run) -> float:
                return (
                    run[0].is_loose(instance) * run[0].fill * self.rng.uniform(1, BEAM.fill_noise)
                )

            runs = sorted(runs, key=fullness, reverse=True)
        kept = []
        for tree, count in runs:
            each = sum(tree.counts.values())
            needed = -((BEAM.most_parts - left) // each)
            if taken := min(count, max(needed, (left - most) // each, 0)):
                kept.append((tree, taken))
                left -= taken * each
            if taken < count:
                break
        return kept if self._is_in_turn(kept) else []

    def _is_in_turn(self, kept: list[Run]) -> bool:
        """A partial plan may have passed over a part, which could then no longer follow."""
        left = owed_after(self.instance, kept)
        begun = set(np.flatnonzero(left < self.instance.demand).tolist())
        return not left[list(self.instance.stack_order.before(begun))].any()

    def _sheets(self, kept: list[Run], most: int) -> list[int]:
        """In the order of cutting: as listed, or the best plan's and then the cheapest by area."""
        instance, rng = self.instance, self.rng
        spare, sheets = np.minimum(spare_sheets(instance, kept), most), []
        order = np.arange(len(spare))
        if not instance.listed:
            rates = instance.relative_costs / np.array(instance.sheet_areas, float)
            order = np.argsort(rates * rng.uniform(1, BEAM.price_noise, len(rates)))
            if rng.random() < BEAM.same_sheets_chance:
                unused = spare_sheets(instance, self.incumbent.cheapest.runs)
                used = np.clip(spare_sheets(instance, kept) - unused, 0, spare)
                sheets, spare = (
                    rng.permutation(np.repeat(order, used[order])).tolist(),
                    spare - used,
                )
        return sheets + np.repeat(order, spare[order]).tolist()
