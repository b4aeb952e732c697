"""The steps that share one material's linear program: its root, then rounds of more effort."""

from functools import cached_property

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Tree
from app.solver.params import COLUMNS, DIVE, ROUNDS, TIME
from app.solver.search.columns.bounded_pricing import BoundedPricing
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.generation import Columns
from app.solver.search.columns.heuristic_pricing import BoundedProgram
from app.solver.search.columns.master import Relaxation
from app.solver.search.cover import cover, turn_of_backends
from app.solver.search.exact.enumeration import enumerate_patterns
from app.solver.search.schedule import Search


class ColumnSearch:
    """After `relax`, any of the steps of a round can be left out. Each counts its own rounds."""

    def __init__(self, incumbent: Incumbent, rng: np.random.Generator, control: Control) -> None:
        self.incumbent, self.control, self._rng = incumbent, control, rng
        self.is_relaxed = False
        self.known: tuple[Relaxation, list[Tree]] | None = None  # the latest duals and patterns
        self._bounded: BoundedPricing | None = None
        self._within_limits: BoundedProgram | None = None
        self._listed: list[Tree] = []
        self._efforts: dict[str, float] = {}
        self._noise = 0.0
        self._backends = turn_of_backends(control)
        self._gap, self._since, self._limit = 1.0, control.remaining, control.remaining
        self._has_given_up = False

    def is_out_of_patience(self) -> bool:
        """A rack's costs have such fine steps that plan and bound seldom meet, however close."""
        incumbent, remaining = self.incumbent, self.control.remaining
        if not self._has_given_up and self._bounded and self._bounded.has_rack:
            gap = 1 - incumbent.bound / (incumbent.cheapest.cost or 1)
            if gap < self._gap - TIME.least_rack_gain:
                self._gap, self._since = gap, remaining
            share = max(TIME.least_rack_patience, TIME.rack_patience * gap)
            self._has_given_up = self._since - remaining > share * self._limit
        return self._has_given_up

    @cached_property
    def root(self) -> Columns:
        """Made on first use, from the best plan by then."""
        return Columns(self.incumbent, self.control)

    @cached_property
    def _diver(self) -> Diver:
        return Diver(self.incumbent, self.root.pricer, self._rng, self.control)

    def relax(self) -> Search:
        root, enough = self.root, self.control.remaining * (1 - COLUMNS.time_share)
        for work in root.converge():
            yield work
            if self.control.remaining < enough:
                break
        root.prove()
        self.is_relaxed = root.relaxation is not None

    def tighten(self) -> Search:
        """Raise the bound, if the root's leans on patterns with more parts than are wanted."""
        effort = self._next_effort("tighten")
        is_loose = len(self.root.pricer.rack) or self.root.overproduces()
        if not self.incumbent.instance.is_knapsack and is_loose:
            if self._bounded is None:
                self._bounded = BoundedPricing(self.incumbent, self._diver.pricing, self.root)
            yield from self._bounded.run(ROUNDS.bound_efforts * effort)

    def keep_to_limits(self) -> Search:
        """No bound, but good dives: many of the root's patterns lose a part to `min_waste`."""
        if self._within_limits is None:
            pricing, root = self._diver.pricing, self.root.master
            self._within_limits = BoundedProgram(pricing, root, within_limits=True)
        effort = ROUNDS.limit_efforts * self._next_effort("limits")
        yield from self._within_limits.converge(self.incumbent.nearest.runs, effort)

    def enumerate(self) -> Search:
        weighting = (self._bounded and self._bounded.weighting) or self.root.weighting
        effort = self._next_effort("enumerate")
        self._listed = yield from enumerate_patterns(
            self.incumbent, weighting, effort, self.control
        )

    def dive(self) -> Search:
        yield from self._diver.dive(self._relaxation, self._columns, self._noise)
        self._noise = DIVE.noise

    def cover(self) -> Search:
        relaxation, incumbent = self._relaxation, self.incumbent
        size = ROUNDS.pool + ROUNDS.pool_for_each_type * len(relaxation.prices)
        pool = sorted(self._listed + self._columns, key=relaxation.gain)[-size:]
        pool = [tree.within_limits(incumbent.instance) for tree in pool]
        pool = [tree for tree in pool if tree.counts]
        pool += [*self._diver.pool.values(), *(tree for tree, _ in incumbent.nearest.runs)]
        self.known = relaxation, pool + self._listed
        effort = self._next_effort("cover") * (1 if self._bounded else ROUNDS.cover_efforts)
        cover(incumbent, pool, next(self._backends), effort, self.control)
        yield effort

    @property
    def _relaxation(self) -> Relaxation:
        programs = (self._within_limits, self._bounded, self.root)
        return next(one.relaxation for one in programs if one and one.relaxation)

    @property
    def _columns(self) -> list[Tree]:
        return (self._within_limits or self._bounded or self.root).master.trees

    def _next_effort(self, step: str) -> float:
        effort = self._efforts.get(step, ROUNDS.first_effort)
        self._efforts[step] = min(effort * ROUNDS.growth, ROUNDS.most_effort)
        return effort
