"""Models M1 and M2 with leftovers, of Andrade, Birgin and Morabito (2013).

`shelves` has the variables q and x. Here u says that a sheet (the paper's object) is used, z that
the strip left above its shelves is kept, and t how high that leftover is.

We depart from the paper in these ways:
- Its single objective needs whole-number costs, so the levels are solved in turn: the least cost,
  then the most leftover value at that cost. If the stock may run short, the most area comes first.
- t stands for both its s and its T, which spares the big-M constraints; z is 1 where its z is 0.
- Equal sheets are used in order, and a sheet that is used yields a part.
"""

from contextlib import suppress
from fractions import Fraction
from itertools import count

import numpy as np

from app.domain.cutting.problem import Backend, Problem
from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.greedy import Order
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import common_step
from app.solver.core.leftovers import LeftoverPolicy
from app.solver.kernels.compile import Array
from app.solver.mip import backends
from app.solver.mip.model import Model, OutOfTime, guard_size
from app.solver.models.frames import Frame, strips_of
from app.solver.models.shelves import Loads, Shelves
from app.solver.params import TIME

BACKEND: Backend = "cp_sat"
LEVEL_SHARE = 0.6  # of the time left, for a level that another follows: the earlier ranks higher
# In a constraint that holds an earlier level's result: the solvers mishandle larger ones.
LARGEST_FACTOR = 1 << 24
MOST_PARTS_TO_PROVE = 45  # with more, the last level is hardly ever solved in seconds


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    incumbent.offer([], Order.LARGEST)
    levels = _Levels(problem, incumbent, control)
    if incumbent.cheapest.missing:
        with control.within(control.remaining * LEVEL_SHARE):
            levels.most_area()
    policy = incumbent.instance.policy
    with control.within(control.remaining * (LEVEL_SHARE if policy else 1)):
        levels.least_cost()
    if policy:
        levels.most_leftovers(policy)


def may_prove_leftovers(problem: Problem, incumbents: list[Incumbent]) -> bool:
    return problem.method == "auto" and not problem.goal and any(map(_is_provable, incumbents))


def _is_provable(incumbent: Incumbent) -> bool:
    instance = incumbent.instance
    is_plain = not (instance.further_rules or instance.cut_cost)
    return (
        instance.keeps_two_stage_strips
        and is_plain
        and instance.demand.sum() <= MOST_PARTS_TO_PROVE
    )


def prove_leftovers(problem: Problem, incumbents: list[Incumbent], control: Control) -> None:
    """The last level alone, for each material whose cost `auto` has proved."""
    provable = list(filter(_is_provable, incumbents))
    seconds = TIME.leftover_proof_share * problem.time_limit / len(provable)
    for incumbent in provable:
        policy, best = incumbent.instance.policy, incumbent.best
        if policy and incumbent.proved and best.leftover_value < incumbent.leftover_bound:
            with control.within(seconds), suppress(ModelTooLarge, OutOfTime):
                _Levels(problem, incumbent, control).most_leftovers(policy)
            incumbent.model = None  # the plan is still that of `auto`


def candidate_frames(incumbent: Incumbent) -> list[Frame]:
    """Each sheet that a plan as cheap as the best could use, once for each first cut."""
    instance, best = incumbent.instance, incumbent.cheapest
    parts = sum(instance.demand.tolist())
    counts = [
        min(supply, parts, best.cost // cost if cost and not best.missing else parts)
        for supply, cost in zip(instance.supply.tolist(), instance.costs, strict=True)
    ]
    guard_size(variables=2 * sum(counts) * len(instance.first_axes))
    return [
        frame
        for sheet, copies in enumerate(counts)
        for frame in [Frame(instance, sheet, axis) for axis in instance.first_axes] * copies
    ]


class _Levels:
    """One model, whose objective changes from level to level."""

    def __init__(self, problem: Problem, incumbent: Incumbent, control: Control) -> None:
        self.problem, self.incumbent, self.instance = problem, incumbent, incumbent.instance
        self.model = model = Model(control)
        self.frames = candidate_frames(incumbent)
        self.shelves = Shelves(model, self.frames, by_copy=problem.method == "andrade_m1")
        self.each = np.arange(len(self.frames))
        self.heights = np.array([frame.height for frame in self.frames])
        self.costs = [self.instance.costs[frame.sheet] for frame in self.frames]
        self.u = model.variables(len(self.frames))
        demand = self.instance.demand
        self.uncut = model.variables(len(demand), demand if incumbent.cheapest.missing else 0)
        self.solved = True
        self.meet_demand()
        self.fit_heights()
        self.use_in_order()

    def meet_demand(self) -> None:
        """Exactly the quantities are cut (constraints 6 and 16)."""
        demand = self.instance.demand
        uncut = (np.arange(len(demand)), self.uncut, 1)
        self.model.constrain(
            len(demand), (*self.shelves.cut, 1), uncut, at_least=demand, at_most=demand
        )
        if self.shelves.by_copy:
            self.shelves.use_each_copy_once(all_cut=not self.incumbent.cheapest.missing)

    def fit_heights(self) -> None:
        """Shelves lie on used sheets, and fit them (4 and 14). No used sheet is empty."""
        each, shelves = self.each, self.shelves
        self.model.constrain(len(each), shelves.heights, (each, self.u, -self.heights), at_most=0)
        opened = (shelves.frame, shelves.q, 1)
        self.model.constrain(len(each), opened, (each, self.u, -1), at_least=0)

    def use_in_order(self) -> None:
        """A sheet is cut one way at most, and only if the equal sheet before it is used."""
        u = self.u.reshape(-1, len(self.instance.first_axes))
        stock = np.array([frame.sheet for frame in self.frames[:: u.shape[1]]])
        first = np.append(True, stock[1:] != stock[:-1])
        rows = np.arange(len(u))[:, None]
        before = (rows[~first], u[np.flatnonzero(~first) - 1], -1)
        self.model.constrain(len(u), (rows, u, 1), before, at_most=first)

    def most_area(self) -> None:
        self.model.minimise(self.uncut, self.instance.worths)
        self._solve(self._start(), last=False)
        if self.incumbent.cheapest.missing:
            self._hold(self.uncut, self.instance.worths, 0, self.incumbent.cheapest.missing)
        else:
            self.model.upper[self.uncut] = 0

    def least_cost(self) -> None:
        """Objectives 3 and 13."""
        incumbent = self.incumbent
        all_cut = not incumbent.cheapest.missing
        if all_cut:  # lets the solver stop as soon as it meets the area bound
            self._hold(self.u, self.costs, incumbent.bound, incumbent.cheapest.cost)
        self.model.minimise(self.u, self.costs)
        bound = self._solve(self._start(), last=self.instance.policy is None)
        if bound is not None and all_cut:
            incumbent.prove(bound)

    def most_leftovers(self, policy: LeftoverPolicy) -> None:
        """Objectives 26 and 42, with constraints 27 to 34 and 43 to 50."""
        model, each, incumbent = self.model, self.each, self.incumbent
        rows = [_leftover_terms(frame, policy) for frame in self.frames]
        lowest = np.array([row[0] for row in rows])
        highest = self.heights - [frame.heights[frame.orientations[-1]] for frame in self.frames]
        z = model.variables(len(each), lowest <= highest)
        t = model.variables(len(each), highest * (lowest <= highest))
        model.constrain(len(each), (each, t, 1), (each, z, -lowest), at_least=0)
        model.constrain(len(each), (each, t, 1), (each, z, -highest), at_most=0)
        sheet = (each, self.u, -self.heights)
        model.constrain(len(each), self.shelves.heights, (each, t, 1), sheet, at_most=0)
        self._hold(self.u, self.costs, incumbent.cheapest.cost, incumbent.cheapest.cost)
        worths, step = common_step([row[1] for row in rows] + [row[2] for row in rows])
        model.maximise(np.concatenate([t, z]), worths)

        start, cost = self._start(), incumbent.cheapest.cost
        all_cut = not incumbent.cheapest.missing
        frames, q, heights = map(np.asarray, self.shelves.heights)
        free = self.heights * start[self.u]
        np.subtract.at(free, frames, heights * start[q])
        start[z] = free >= lowest
        start[t] = free * start[z]
        bound = self._solve(start, last=True)
        # Where other pieces may be kept too, the model sees only some of a plan's value.
        if bound is not None and all_cut and policy.strips_only and incumbent.cheapest.cost == cost:
            incumbent.prove_leftovers(bound * step)

    def _hold(self, variables: Array, factors: list[int], least: int, most: int) -> None:
        """Keep a sum within limits. Factors too fine for the solvers are rounded to allow more."""
        coarse = 1 + max(factors) // LARGEST_FACTOR
        down, up = [f // coarse for f in factors], [-(-f // coarse) for f in factors]
        self.model.constrain(1, (0, variables, down), at_most=most // coarse)
        self.model.constrain(1, (0, variables, up), at_least=-(-least // coarse))

    def _start(self) -> Array:
        """The best plan so far, as values of the variables."""
        axes, best = self.instance.first_axes, self.incumbent.cheapest
        stock = [frame.sheet for frame in self.frames]
        unused = {sheet: count(stock.index(sheet), len(axes)) for sheet in set(stock)}
        loads: Loads = {}
        for tree, times in best.runs:
            strips = strips_of(self.instance, tree)
            for _ in range(times):
                loads[next(unused[tree.sheet]) + axes.index(tree.axis)] = strips
        values = self.shelves.write(loads)
        values[self.u[list(loads)]] = 1
        values[self.uncut] = best.wanted
        return values

    def _solve(self, start: Array, *, last: bool) -> int | None:
        """Offer the best plan of this level, and return the level's bound."""
        problem = self.problem
        outcome = backends.solve(self.model, problem.backend or BACKEND, start, seed=problem.seed)
        if outcome.values is not None:
            loads = self.shelves.read(outcome.values).items()
            self.incumbent.offer([(self.frames[frame].tree(strips), 1) for frame, strips in loads])
        self.solved &= outcome.solved
        report = outcome.report(self.model)
        self.incumbent.model = report.model_copy(update={"solved": self.solved and last})
        return outcome.bound


def _leftover_terms(frame: Frame, policy: LeftoverPolicy) -> tuple[int, Fraction, Fraction]:
    """The lowest padded strip that is a leftover, and the a and b of its value a * height + b."""
    step, kerf = frame.instance.step, frame.instance.kerf
    width, rate = frame.width * step - kerf, frame.instance.rates[frame.sheet]
    if width < policy.short_side:
        return frame.height + 1, Fraction(0), Fraction(0)
    side = policy.short_side if width >= policy.long_side else policy.long_side
    side = max(side, policy.handling // width + 1)
    lowest = min(-(-(side + kerf) // step), frame.height + 1)
    return lowest, rate * width * step, -rate * (width * kerf + policy.handling)
