"""Beam searches of growing width, over the whole plan or over its last sheets."""

import math

import numpy as np

from app.solver.core.beam import Beam, Guide, queues_of
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Run, spare_sheets
from app.solver.kernels.compile import Array
from app.solver.params import BEAM, WORK
from app.solver.search.schedule import Search


class Beams:
    """One lane's passes. Each is as wide as its share of the time allows."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator, control: Control) -> None:
        self.incumbent, self.instance = incumbent, incumbent.instance
        self.rng, self.control = rng, control
        self._passes = self._fruitless = 0
        self._pace = 0.0  # seconds for one part in a beam of width 1
        self._seconds = BEAM.first_seconds

    @property
    def has_prospects(self) -> bool:
        return self._fruitless < BEAM.patience and not self.incumbent.stalled

    def narrow_passes(self) -> Search:
        for _ in range(BEAM.whole_passes):
            yield from self.next_pass()

    def until_stalled(self) -> Search:
        incumbent = self.incumbent
        while self.has_prospects:
            if incumbent.proved and incumbent.leader.gain >= incumbent.leftover_bound:
                return
            yield from self.next_pass()

    def next_pass(self) -> Search:
        instance, control, before = self.instance, self.control, self.incumbent.cheapest
        kept, wanted = self._kept(before.runs), instance.demand.copy()
        for tree, count in kept:
            tree.take_from(wanted, count)
        parts = int(wanted.sum())
        self._fruitless += 1
        yield WORK.small_step
        if not (0 < parts <= BEAM.most_parts and (sheets := self._sheets(kept, parts))):
            return
        queues = queues_of(instance, wanted, parts)
        seconds = min(self._seconds, BEAM.last_share * control.remaining)
        most = min(BEAM.most_steps // parts, BEAM.most_looks // len(queues), BEAM.most_width)
        width = max(1, min(most, int(seconds / (self._pace * parts)) if self._pace else 1))
        guide = Guide(*BEAM.guides[self.rng.integers(len(BEAM.guides))])
        beam = Beam(instance, queues, sheets, parts, width, guide)
        began = control.remaining
        while beam.running:
            yield beam.run(BEAM.step) + WORK.small_step * (not beam.running)
            spent, done = began - control.remaining, int(beam.state["layer"])
            # It narrows if it would otherwise not end in time.
            ahead = BEAM.last_share * control.remaining / max(parts - done, 1)
            self._pace = max(spent / beam.fronts, BEAM.least_pace)
            beam.narrow_to(min(width, int(ahead / self._pace)))
        self.incumbent.offer(kept + [(tree, 1) for tree in beam.trees()])
        self._passes += 1
        self._seconds *= BEAM.growth
        is_new = self.incumbent.cheapest is not before
        if is_new or (beam.state["has_dropped"] and width < most):
            self._fruitless = 0

    def _kept(self, runs: list[Run]) -> list[Run]:
        """The sheets that stay. An order that is too large for one beam keeps all but its end."""
        instance, rng = self.instance, self.rng
        left = int(instance.demand.sum())
        most = min(left, BEAM.most_parts)
        if self._passes >= BEAM.whole_passes and rng.random() < BEAM.tail_chance:
            most = math.ceil(most * rng.uniform(*BEAM.tail_shares))
        if not instance.is_ordered:
            runs = sorted(runs, key=lambda run: -run[0].fill * rng.uniform(1, BEAM.fill_noise))
        kept = []
        for tree, count in runs:
            each = sum(tree.counts.values())
            if count := min(count, (left - most + (each - 1) * (left > BEAM.most_parts)) // each):
                kept.append((tree, count))
                left -= count * each
            else:
                break
        return kept if self._is_in_turn(kept) else []

    def _is_in_turn(self, kept: list[Run]) -> bool:
        """A partial plan may have passed over a part, which could then no longer follow."""
        left: Array = self.instance.demand.copy()
        for tree, count in kept:
            tree.take_from(left, count)
        begun = left < self.instance.demand
        return not any(
            (np.logical_or.accumulate(left[stack] > 0)[:-1] & begun[stack[1:]]).any()
            for stack in self.instance.stacks
        )

    def _sheets(self, kept: list[Run], most: int) -> list[int]:
        """In the order of cutting: as listed, or the best plan's and then the cheapest by area."""
        instance, rng = self.instance, self.rng
        spare, sheets = np.minimum(spare_sheets(instance, kept), most), []
        order = np.arange(len(spare))
        if not instance.listed:
            rates = instance.relative_costs / np.array(instance.sheet_areas, float)
            order = np.argsort(rates * rng.uniform(1, BEAM.price_noise, len(rates)))
            if rng.random() < BEAM.same_sheets_chance:
                used = spare_sheets(instance, kept) - spare_sheets(
                    instance, self.incumbent.cheapest.runs
                )
                used = np.clip(used, 0, spare)
                sheets, spare = (
                    rng.permutation(np.repeat(order, used[order])).tolist(),
                    spare - used,
                )
        return sheets + np.repeat(order, spare[order]).tolist()
