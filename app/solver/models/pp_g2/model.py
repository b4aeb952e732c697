"""The integer model over a pool: one variable for each move, and one for each panel."""

from dataclasses import dataclass

import numpy as np

from app.solver.core.control import Control
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import FIRST, NONE, PIECE, SECOND, WHAT
from app.solver.mip.backends import SCIP_RESOLUTION
from app.solver.mip.model import Model
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import Pool

AREA_TOLERANCE = 1e-9  # rounding must not cost a piece that just fits the area


@dataclass(frozen=True)
class Variables:
    moves: Array  # the paper's x for a cut, and its y for a piece that is kept
    panels: Array  # how many of each are opened
    kept: Array  # the y among `moves`
    part_types: Array  # by y


def formulate(
    objective: Objective, pool: Pool, target: int, control: Control
) -> tuple[Model, Variables]:
    """Plans that score less than `target` are of no interest, and may be left out."""
    model = Model(control)
    moves = model.variables(len(pool.moves), _most_made(objective, pool))
    panels = model.variables(len(pool.panels), objective.supply * (pool.panels != NONE))  # (4)
    keeps = pool.moves[:, FIRST] == NONE
    chosen = Variables(
        moves, panels, moves[keeps], objective.instance.type_of[pool.moves[keeps, WHAT]]
    )
    use_only_pieces_made(model, chosen, pool)
    count_copies(model, chosen, objective)
    if objective.one_panel:
        cut_one_section(model, chosen)
    maximise_score(model, chosen, objective, target)
    return model, chosen


def use_only_pieces_made(model: Model, chosen: Variables, pool: Pool) -> None:
    """No more pieces of a size are cut or kept than cuts and panels give (2, 3)."""
    sources = (
        (pool.moves[:, FIRST], chosen.moves),
        (pool.moves[:, SECOND], chosen.moves),
        (pool.panels, chosen.panels),
    )
    made = [(pieces[pieces != NONE], by[pieces != NONE], 1) for pieces, by in sources]
    model.constrain(len(pool.sizes), *made, (pool.moves[:, PIECE], chosen.moves, -1), at_least=0)


def count_copies(model: Model, chosen: Variables, objective: Objective) -> None:
    """No part is kept more often than wanted (5), nor less often if all must be cut (12, 19)."""
    demand = objective.instance.demand
    copies = (chosen.part_types, chosen.kept, 1)
    model.constrain(len(demand), copies, at_least=demand * objective.covering, at_most=demand)


def cut_one_section(model: Model, chosen: Variables) -> None:
    """One first cut frees the strip from the roll (18)."""
    model.constrain(1, (0, chosen.panels, 1), at_least=1, at_most=1)


def maximise_score(model: Model, chosen: Variables, objective: Objective, target: int) -> None:
    """The worth of the parts (1), or minus the cost of the panels (15, 16)."""
    if objective.covering:
        variables, factors = chosen.panels, [-cost for cost in objective.costs]
    else:
        variables = chosen.kept
        factors = [objective.gains[part_type] for part_type in chosen.part_types.tolist()]
    model.maximise(variables, np.array(factors, object))
    if max(map(abs, [target, *factors])) <= SCIP_RESOLUTION:  # or this row would cost the proof
        model.constrain(1, (0, variables, factors), at_least=target)


def _most_made(objective: Objective, pool: Pool) -> Array:
    """Each use of a move yields a part of its own, and takes its piece's area from the panels."""
    room = objective.sizes.prod(axis=1, dtype=float) * objective.supply
    areas = pool.sizes.prod(axis=1, dtype=float)[pool.moves[:, PIECE]]
    most = (room.max() if objective.one_panel else room.sum()) / areas * (1 + AREA_TOLERANCE)
    return np.asarray(np.minimum(most, sum(objective.instance.demand.tolist())), np.int64)
