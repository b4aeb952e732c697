"""The two methods, and their report."""

from contextlib import suppress

import numpy as np

from app.domain.cutting.plan import ModelReport
from app.domain.cutting.problem import Backend, Part, Problem, Saw, Stock
from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.normalise import normalise
from app.solver.kernels.pieces import holds_five_at_most
from app.solver.mip.model import OutOfTime
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import build_pool, count_model
from app.solver.models.pp_g2.positions import Positions
from app.solver.models.pp_g2.pricing import price
from app.solver.models.pp_g2.procedure import FIRST_CORE, Procedure
from app.solver.models.pp_g2.start import iterated_greedy, round_prices

DEFAULT_BACKEND: Backend = "scip"
# Shares of the time left. Each is small, since only the main model gives the proof.
GREEDY_SHARE = 1 / 20
COUNTING_SHARE = 1 / 10  # for the model's size, which serves only the report
RESTRICTED_SHARE = 1 / 10  # for the restricted model, whose plan and prices start the main one


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    _search(problem, incumbent, control, restricted=False)


def search_restricted(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    _search(problem, incumbent, control, restricted=True)


def model_sizes(problem: Problem, *, restricted: bool = False) -> dict[str, int]:
    """The size of the paper's model for a problem of one material, and what its reductions save.

    This only counts, so it also serves models that are too large to solve.
    """
    (instance,), control = normalise(problem), Control()
    positions = Positions.of(instance, control)
    return _count_sizes(
        Objective.of(Incumbent(instance), positions), positions, control, restricted
    )


def warm_up() -> None:
    parts, stock = [Part(id="a", length=2, width=2)], [Stock(id="s", length=5, width=5)]
    (instance,), control = normalise(Problem(parts=parts, stock=stock, saw=Saw())), Control()
    positions = Positions.of(instance, control)
    objective = Objective.of(Incumbent(instance), positions)
    pool = build_pool(objective, positions, control, restricted=False)
    round_prices(objective, pool, price(objective, pool, np.ones(1)).prices, control)


def _search(problem: Problem, incumbent: Incumbent, control: Control, restricted: bool) -> None:
    rng, backend = np.random.default_rng(abs(problem.seed)), problem.backend or DEFAULT_BACKEND
    with control.within(control.remaining * GREEDY_SHARE):
        iterated_greedy(incumbent, rng, control)
    try:
        positions = Positions.of(incumbent.instance, control)
        objective = Objective.of(incumbent, positions)
        _optimise(objective, positions, backend, rng, control, restricted)
        # The greedy plan ran out of stock, but the model did not: now the cost counts.
        if not (objective.covering or incumbent.instance.is_knapsack or incumbent.cheapest.missing):
            _optimise(
                Objective.of(incumbent, positions), positions, backend, rng, control, restricted
            )
    except ModelTooLarge:
        if not incumbent.proved:
            raise


def _optimise(
    objective: Objective,
    positions: Positions,
    backend: Backend,
    rng: np.random.Generator,
    control: Control,
    restricted: bool,
) -> None:
    pool = build_pool(objective, positions, control, restricted=restricted)
    # Theorem 1: for up to five parts on a panel, the restricted positions are all that it takes.
    few = all(holds_five_at_most(x, y, positions.smallest) for x, y in objective.sizes.tolist())
    pooled, details = len(pool.moves), {}
    procedure = Procedure(
        objective, pool, objective.whole and (few or not restricted), backend, rng, control
    )
    del pool  # pricing soon leaves a fraction of it
    with suppress(OutOfTime, ModelTooLarge), control.within(control.remaining * COUNTING_SHARE):
        details = _count_sizes(objective, positions, control, restricted)
    try:
        if not (restricted or few or procedure.over):
            with suppress(OutOfTime), control.within(control.remaining * RESTRICTED_SHARE):
                narrow = build_pool(objective, positions, control, restricted=True)
                first = Procedure(objective, narrow, False, backend, rng, control)
                first.relax()
                first.solve_cores(largest=FIRST_CORE)
                procedure.prices = first.prices
        procedure.relax()
        procedure.solve_cores()
    finally:
        priced = procedure.pool
        if details:
            saved = details["saved_by_cut_position"] + details["saved_by_redundant_cut"]
            details["saved_by_rounding"] = details["complete_variables"] - saved - pooled
        details["saved_by_pricing"] = pooled - len(priced.moves)
        objective.incumbent.model = ModelReport(
            backend=backend,
            variables=len(priced.moves) + len(priced.panels),
            constraints=len(priced.sizes) + len(objective.gains) + objective.one_panel,
            solved=procedure.solved,
            details=dict(details),
        )


def _count_sizes(
    objective: Objective, positions: Positions, control: Control, restricted: bool
) -> dict[str, int]:
    complete = count_model(objective, positions, control, restricted=restricted, cut_position=False)
    reduced = complete
    if not restricted:
        reduced = count_model(objective, positions, control, restricted=False, cut_position=True)
    return {
        "complete_variables": complete.variables,
        "complete_pieces": complete.pieces,
        "saved_by_cut_position": complete.variables - reduced.variables,
        "saved_by_redundant_cut": reduced.redundant,
    }
