"""The two-stage knapsack model M2 of Lodi and Monaci (2003): "LM" in Furini and Malaguti (2013).

`shelves` has the variables, constraints 3 and 5, and the symmetry inequalities that Andrade, Birgin
and Morabito (2013) add. The numbers here are those of Furini and Malaguti. Unlike them, we give an
orientation no more shelves than the sheet's height has room for.
"""

import numpy as np

from app.domain.cutting.problem import Backend, Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.mip import backends
from app.solver.mip.model import Model
from app.solver.models.frames import Frame, Strip
from app.solver.models.shelves import Shelves
from app.solver.models.two_stage import FrameResult, solve_knapsack

BACKEND: Backend = "cp_sat"


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    def fill(frame: Frame, start: list[Strip]) -> FrameResult:
        model = Model(control)
        shelves = Shelves(model, [frame], by_copy=False)
        limit_copies(model, shelves)
        fit_height(model, shelves)
        part_types, variables = shelves.cut
        model.maximise(variables, np.array(incumbent.instance.worths, object)[part_types])
        backend = problem.backend or BACKEND
        outcome = backends.solve(model, backend, shelves.write({0: start}), seed=problem.seed)
        if outcome.values is not None:
            incumbent.offer([(frame.tree(shelves.read(outcome.values)[0]), 1)])
        return FrameResult(outcome.bound, outcome.report(model))

    solve_knapsack(incumbent, control, problem.seed, fill)


def limit_copies(model: Model, shelves: Shelves) -> None:
    """No part is cut more often than it is wanted (constraint 2)."""
    demand = shelves.instance.demand
    model.constrain(len(demand), (*shelves.cut, 1), at_most=demand)


def fit_height(model: Model, shelves: Shelves) -> None:
    """The open shelves fit on the sheet (constraint 4)."""
    model.constrain(1, shelves.heights, at_most=shelves.frames[0].height)
