"""Calls each kernel of the portfolio once, so that no solve pays for compiling it."""

from dataclasses import replace
from itertools import chain

import numpy as np

from app.solver.core import beam
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.params import WORK
from app.solver.search.columns.generation import Columns
from app.solver.search.exact.completion_bound import completion_bound
from app.solver.search.exact.enumeration import enumerate_patterns
from app.solver.search.local.best_blocks import best_pattern
from app.solver.search.local.ruin_recreate import RuinRecreate


def call_kernels(incumbent: Incumbent) -> None:
    control, rng = Control(), np.random.default_rng(0)
    columns = Columns(incumbent, control)
    columns.prove()
    incumbent.cheapest.runs[0][0].widened(incumbent.instance)
    beam.fill(incumbent.instance, incumbent.instance.demand, 0, 1, beam.Guide())
    values = np.array(incumbent.instance.areas)
    for stages in (2, 3):
        completion_bound(replace(incumbent.instance, stages=stages), 0, 1, values, values)
    annealing = RuinRecreate(incumbent, rng).lower_cost(WORK.small_step)
    blocks = best_pattern(incumbent.instance, np.ones(len(values)), 1, 1, 0)
    for _ in chain(annealing, blocks, enumerate_patterns(incumbent, columns.weighting, 1, control)):
        pass
    if relaxation := columns.master.solve():
        columns.lines.add_columns(columns.master, relaxation, np.array([0]))
