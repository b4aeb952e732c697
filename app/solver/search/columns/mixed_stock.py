"""Long runs from mixed stock, where the saving is in small differences of price.

Rounding a relaxation ends with a sheet that is mostly empty. Two moves avoid that: a dive that is
held to a whole number of sheets from the start, and covering a few sheets' parts anew.
"""

import math
from dataclasses import replace

import numpy as np

from app.solver.core.control import Control
from app.solver.core.grid import Grid
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import Tree, parts_on, spare_sheets
from app.solver.params import LP, MIXED_STOCK, WORK
from app.solver.search.columns.dive import Diver
from app.solver.search.columns.master import Relaxation
from app.solver.search.columns.roll_pricing import pricer_for
from app.solver.search.columns.rounds import ColumnSearch
from app.solver.search.cover import cover, turn_of_backends
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.schedule import Search

_NO_LOSS = 1e-9  # so that runs are drawn at random if none loses anything


def suits(instance: Instance) -> bool:
    mixed = len(set(instance.costs)) > 1 and len(instance.costs) <= MIXED_STOCK.most_sheets
    return bool(mixed and instance.demand.mean() >= MIXED_STOCK.least_demand)


def round_long_runs(columns: ColumnSearch, annealing: RuinRecreate) -> Search:
    """Never ends. It anneals until the other lane's `columns` have duals and patterns to share."""
    incumbent, control, rng = columns.incumbent, columns.control, annealing.rng
    pricer = pricer_for(incumbent.instance, Grid.of(incumbent.instance), control.halt)
    diver = Diver(incumbent, pricer, rng, control)
    while True:
        yield from annealing.lower_cost(MIXED_STOCK.annealing)
        if columns.known is None or incumbent.cheapest.missing:
            continue
        relaxation, pool = columns.known
        sheets = math.ceil(sum(amount for _, amount in relaxation.used) - LP.whole)
        yield from diver.dive_to(sheets, relaxation, pool)
        pool = pool + list(diver.pool.values())
        _cover_some_anew(incumbent, relaxation, pool, rng, control)
        yield MIXED_STOCK.effort + WORK.tree * len(pool)


def _cover_some_anew(
    incumbent: Incumbent,
    relaxation: Relaxation,
    pool: list[Tree],
    rng: np.random.Generator,
    control: Control,
) -> None:
    instance, runs = incumbent.instance, incumbent.cheapest.runs
    losses = np.array([max(0.0, -relaxation.gain(tree)) for tree, _ in runs])
    # The sheets that lose most at the relaxation's prices, and some others to trade parts with.
    keys = (losses + losses.mean() + _NO_LOSS) / rng.exponential(size=len(losses))
    taken, sheets = np.zeros(len(losses), np.int64), rng.integers(*MIXED_STOCK.sheets_of_a_run)
    taken[np.argsort(-keys)[: rng.integers(*MIXED_STOCK.runs)]] = sheets
    pairs = list(zip(runs, np.minimum(taken, [n for _, n in runs]).tolist(), strict=True))
    rest = [(tree, had - n) for (tree, had), n in pairs if had > n]
    redone = [(tree, n) for (tree, _), n in pairs if n]
    wanted = parts_on(instance, redone)
    some = Incumbent(replace(instance, demand=wanted, supply=spare_sheets(instance, rest)))
    some.offer(redone)
    trimmed = (tree.limited_to(instance, wanted) for tree in pool)
    usable = {tree.key: tree for tree in trimmed if tree.counts}
    trees = sorted(usable.values(), key=relaxation.gain)[-MIXED_STOCK.patterns :]
    cover(some, trees, next(turn_of_backends(control)), MIXED_STOCK.effort, control)
    incumbent.offer(rest + some.cheapest.runs)
