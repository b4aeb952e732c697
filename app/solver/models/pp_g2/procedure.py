"""Procedure 2 on one pool: relax, price the variables, and solve what is left as integers."""

import math
from dataclasses import dataclass, field

import numpy as np

from app.domain.cutting.problem import Backend
from app.solver.core.control import Control
from app.solver.kernels.compile import Array
from app.solver.mip import backends
from app.solver.models.pp_g2.model import formulate
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import Pool
from app.solver.models.pp_g2.pricing import price, relax
from app.solver.models.pp_g2.start import round_prices
from app.solver.models.pp_g2.trees import runs_of

FIRST_CORE = 1500  # variables: few enough for the back end to answer quickly
CORE_GROWTH = 3  # from one core to the next, so that the last one takes most of the effort
WHOLE_POOL = 2  # a pool within this factor of the core's size is not worth a step between
ROUNDINGS = 30  # in vain, before the integer model takes over
LEAST_PLAIN_SHARE = 0.02  # of worth or area in a rounding's prices, so that no part is priced at 0
ROUNDING_NOISE = 0.1  # the most by which a price is then changed, as a share, so that plans differ
PERTURBATIONS = 24  # sets of prices near the best, tried in one round of pricing
MOST_SPREAD = 3  # of those prices, in relative gaps: far from the best they rule nothing out
STALLED = 0.93  # a round of pricing that leaves this share of the variables is the last
SEEDS = 1 << 30  # a back end's seed must fit in 32 bits

# Shares of the time left. Each step leaves enough for the integer model of the whole pool.
RELAXATION_SHARE = 1 / 2
ROUNDING_SHARE = 1 / 5
CORE_SHARE = 1 / 4


@dataclass
class Procedure:
    objective: Objective
    pool: Pool  # holds every plan of the model that beats the best so far
    exact: bool  # the model has every legal plan, so its bound holds for the problem
    backend: Backend
    rng: np.random.Generator
    control: Control
    bound: int = field(init=False)  # on the model's score
    prices: Array = field(init=False)

    def __post_init__(self) -> None:
        objective = self.objective
        self.bound = objective.ceiling
        areas = np.array(objective.instance.areas, float)
        rate = (np.array(objective.costs, float) / objective.sizes.prod(axis=1, dtype=float)).min()
        self.prices = areas * rate if objective.covering else np.array(objective.gains, float)

    @property
    def solved(self) -> bool:
        return self.objective.score >= self.bound

    @property
    def over(self) -> bool:
        return self.solved or self.control.stopped

    def relax(self) -> None:
        """Steps 4 to 9, with plans rounded from the prices in between."""
        objective, control = self.objective, self.control
        with control.within(control.remaining * RELAXATION_SHARE):
            pricing = relax(objective, self.pool, self.prices, objective.score + 1, control)
        self.prices = pricing.prices
        self._prove(pricing.bound, objective.score + 1)
        with control.within(control.remaining * ROUNDING_SHARE):
            self._round()

    def solve_cores(self, largest: float = math.inf) -> None:
        """Step 10, first on the variables of highest ceiling: their plans price out many more."""
        size, priced_at = FIRST_CORE, None
        while not self.over and size <= largest:
            target = self.objective.score + 1
            if priced_at != target:
                self.pool, priced_at = self._priced(self.pool, target), target
            if len(self.pool.moves) <= WHOLE_POOL * size:
                self._solve(self.pool, target)
                return
            threshold = np.partition(self.pool.ceilings, -size)[-size]
            target = max(target, math.floor(min(threshold, self.bound)))
            if target == priced_at:
                self._solve(self.pool, target)
                return
            with self.control.within(self.control.remaining * CORE_SHARE):
                self._solve(self._priced(self.pool, target), target)
            size *= CORE_GROWTH

    def _prove(self, bound: float, target: int) -> None:
        """`bound` holds for the model's plans that score `target` or more."""
        self.bound = min(self.bound, max(math.floor(bound), target - 1, self.objective.score))
        if self.exact:
            self.objective.prove(self.bound)

    def _round(self) -> None:
        objective, failures, score = self.objective, 0, None
        areas = np.array(objective.instance.areas, float)
        plain = np.array(objective.gains, float)
        if objective.covering:
            plain = areas / areas.max() * (self.prices.max() or 1)
        while failures < ROUNDINGS and not self.over:
            if score != objective.score:
                failures, score = 0, objective.score
                self.pool = self.pool.only(self.pool.ceilings >= score + 1)
            share = self.rng.uniform(LEAST_PLAIN_SHARE, 1)
            prices = share * plain + (1 - share) * self.prices
            noise = self.rng.uniform(0, ROUNDING_NOISE)
            prices *= 1 + noise * self.rng.uniform(-1, 1, len(prices))
            round_prices(objective, self.pool, prices, self.control)
            failures += 1

    def _priced(self, pool: Pool, target: int) -> Pool:
        """Step 9: the variables that a plan of this score can use.

        Other prices rule out other variables, and fewer variables lower the bound, so it repeats.
        """
        objective, prices = self.objective, self.prices
        while not self.over:
            pool = pool.only(pool.ceilings >= target)
            before = len(pool.moves)
            pricing = relax(objective, pool, prices, target, self.control)
            prices = pricing.prices
            self._prove(pricing.bound, target)
            for _ in range(PERTURBATIONS):
                if pricing.bound < target or self.control.stopped:
                    break
                gaps = self.rng.uniform(0, MOST_SPREAD)
                spread = gaps * (pricing.bound - target + 1) / abs(pricing.bound)
                price(objective, pool, prices * (1 + spread * self.rng.normal(size=len(prices))))
            if (pool.ceilings >= target).sum() >= STALLED * before:
                break
        return pool.only(pool.ceilings >= target)

    def _solve(self, pool: Pool, target: int) -> None:
        """Solve a pool that has every plan of score `target` or more."""
        if self.over or self.bound < target:
            return
        objective = self.objective
        wanted = objective.score + 1
        model, chosen = formulate(objective, pool, wanted, self.control)
        seed = int(self.rng.integers(SEEDS))
        outcome = backends.solve(model, self.backend, seed=seed)
        if outcome.values is not None:
            made, opened = outcome.values[chosen.moves], outcome.values[chosen.panels]
            objective.incumbent.offer(runs_of(objective, pool, made, opened))
        if outcome.infeasible:
            self._prove(wanted - 1, target)
        elif outcome.bound is not None:
            self._prove(outcome.bound, target)
