"""The shortest strips so far, which both lanes improve a window at a time."""

import threading
from dataclasses import dataclass

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Run, cost_of, parts_on, without_runs
from app.solver.params import LP, STRIPS, WORK
from app.solver.search.schedule import Search
from app.solver.search.strips.dive import StripDiver
from app.solver.search.strips.pricing import StripPricer, as_roll
from app.solver.search.strips.stacking import stack


@dataclass(frozen=True)
class _Scope:
    """The sheets that are as wide as a plan's main stock, and the plan's runs on all others."""

    axis: int
    spare: dict[int, int]
    others: list[Run]
    roll: Instance

    @classmethod
    def of(cls, instance: Instance, runs: list[Run]) -> "_Scope":
        areas = np.zeros(len(instance.stock))
        for tree, count in runs:
            areas[tree.sheet] += count * instance.sheet_areas[tree.sheet]
        sheets, main = instance.sheets, int(areas.argmax())
        axis = max(instance.first_axes, key=lambda axis: sheets[main, axis])
        alike = np.flatnonzero(sheets[:, 1 - axis] == sheets[main, 1 - axis])
        alike = alike[np.argsort(-sheets[alike, axis], kind="stable")][: STRIPS.most_sheets]
        spare = {sheet: int(instance.supply[sheet]) for sheet in alike.tolist()}
        others = [run for run in runs if run[0].sheet not in spare]
        return cls(axis, spare, others, as_roll(instance, int(alike[0]), axis))


class Strips:
    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        self.incumbent, self.instance, self.control = incumbent, incumbent.instance, control
        self._scope: _Scope | None = None
        self._strips: list[Run] = []
        self._is_behind = False  # the strips stack so badly that other searches do better
        self._fruitless = 0.0
        self._lock = threading.Lock()

    @property
    def has_prospects(self) -> bool:
        instance, plan = self.instance, self.incumbent.cheapest
        if instance.variant != "cutting_stock" or instance.stages < LP.quick_stages or plan.missing:
            return False
        types, parts = int(np.count_nonzero(instance.demand)), int(instance.demand.sum())
        return (
            STRIPS.least_types <= types <= STRIPS.most_types
            and STRIPS.least_parts_a_sheet * sum(n for _, n in plan.runs) <= parts
            and parts <= min(STRIPS.most_parts, STRIPS.most_repeats * types)
            and (bool(self._strips) or self.control.remaining > STRIPS.seconds_a_type * types)
            and not self._is_behind
            and self._fruitless < STRIPS.patience * types
        )

    def until_stalled(self, rng: np.random.Generator) -> Search:
        with self._lock:
            scope = self._scope = self._scope or _Scope.of(
                self.instance, self.incumbent.nearest.runs
            )
        diver = StripDiver(StripPricer(scope.roll), rng, self.control)
        while self.has_prospects and not self.incumbent.stalled:
            yield from (self._redo_window if self._strips else self._begin)(scope, diver)
            yield WORK.small_step + WORK.stacking * len(self._strips) ** 2

    def _begin(self, scope: _Scope, diver: StripDiver) -> Search:
        """Dive for all parts, in groups if they are of many types."""
        wanted, strips = self.instance.demand - parts_on(self.instance, scope.others), []
        types = diver.rng.permutation(np.flatnonzero(wanted > 0))
        for group in np.array_split(types, -(-len(types) // STRIPS.group_types) or 1):
            own = np.zeros_like(wanted)
            own[group] = wanted[group]
            if not (own.any() and (found := (yield from diver.dive(own, [])))):
                self._is_behind = True
                return
            strips += found
        with self._lock:
            if self._strips and cost_of(self._strips) <= cost_of(strips):
                return
            self._strips = strips
        runs, rival = self._offer(scope, diver.rng), self.incumbent.nearest.runs
        self._is_behind = not runs or self._area_used(runs) > STRIPS.behind * self._area_used(rival)

    def _redo_window(self, scope: _Scope, diver: StripDiver) -> Search:
        """Dive for the parts of some strips, of which those with much waste are likelier."""
        rng, strips = diver.rng, [(tree, 1) for tree, n in self._strips for _ in range(n)]
        wastes = np.array([1 - tree.fill for tree, _ in strips]) + STRIPS.evenness
        drawn = np.argsort(-wastes / rng.exponential(size=len(strips)))
        window = [strips[at] for at in drawn[: int(rng.choice(STRIPS.windows))].tolist()]
        wanted, before = parts_on(self.instance, window), diver.work
        found = yield from diver.dive(wanted, [tree for tree, _ in window], cost_of(window))
        with self._lock:
            self._fruitless += diver.work - before + WORK.small_step
            rest = without_runs(self._strips, window)  # the other lane may have changed them
            if not found or rest is None or cost_of(found) >= cost_of(window):
                return
            self._strips, self._fruitless = rest + found, 0.0
        self._offer(scope, rng)

    def _offer(self, scope: _Scope, rng: np.random.Generator) -> list[Run]:
        runs = stack(self.instance, scope.axis, scope.spare, self._strips, rng)
        if runs:
            runs += scope.others
            self.incumbent.offer(runs)
        return runs

    def _area_used(self, runs: list[Run]) -> float:
        """That of the sheets, less what is free on the emptiest."""
        areas = self.instance.sheet_areas
        free = max(areas[tree.sheet] * (1 - tree.fill) for tree, _ in runs)
        return sum(areas[tree.sheet] * count for tree, count in runs) - free
