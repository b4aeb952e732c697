"""A better start for the integer model, from its own linear relaxation.

The relaxation's bound is nearly always the optimum, but the back ends are slow to find a plan that
meets it. So a pattern is read off the fractional cuts and fixed, and the rest is solved again.
"""

from copy import copy

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Run, cost_of, spare_sheets
from app.solver.kernels.compile import Array
from app.solver.mip.backends import Relaxation, relax
from app.solver.models.one_cut.model import OneCutModel
from app.solver.models.one_cut.plates import WASTE
from app.solver.models.one_cut.slices import Slice, SlicedPattern, tree_of
from app.solver.params import LP

DIVES = 6  # if so many miss the bound, the back end is the better use of time
SAMPLES = 20  # patterns drawn from one relaxation, of which the most valuable is fixed
MERIT_DIGITS = 6  # patterns whose merits agree so far go by their fill
LEAST_CHANCE = 1e-12  # so that a sheet can be drawn even if the relaxation buys none


def round_relaxation(one_cut: OneCutModel, incumbent: Incumbent, seed: int) -> None:
    """The model must minimise cost, and leave nothing uncut."""
    root = relax(one_cut.model)
    if root is None:
        return
    if one_cut.complete:
        incumbent.prove(root.bound)
    rng = np.random.default_rng(seed)
    for _ in range(DIVES):
        if incumbent.cheapest.cost > root.bound and not one_cut.model.control.stopped:
            _dive(one_cut, incumbent, root, rng)


def _dive(
    one_cut: OneCutModel, incumbent: Incumbent, root: Relaxation, rng: np.random.Generator
) -> None:
    instance, model = one_cut.instance, copy(one_cut.model)
    model.upper, model.at_least = model.upper.copy(), model.at_least.copy()
    wanted = instance.demand.copy()
    fixed: list[Run] = []
    relaxation: Relaxation | None = root
    while relaxation and cost_of(fixed) + relaxation.bound < incumbent.cheapest.cost:
        drawn = [_draw(one_cut, relaxation, wanted, rng) for _ in range(SAMPLES)]
        _, pattern, flow = max(drawn, key=lambda draw: draw[0])
        if not pattern.slices:
            return
        tree = tree_of(instance, pattern)
        times = min(max(1, int(flow)), tree.repeats(wanted))
        if times > spare_sheets(instance, fixed)[tree.sheet]:
            return
        tree.take_from(wanted, times)
        fixed.append((tree, times))
        incumbent.offer(fixed)
        if not wanted.any() or incumbent.cheapest.cost <= root.bound:
            return
        model.at_least[one_cut.demand_rows] = wanted
        model.upper[one_cut.cuts] = wanted[one_cut.part_types]
        spare = spare_sheets(instance, fixed)[one_cut.root_sheets]
        model.upper[one_cut.sheets] = np.minimum(model.upper[one_cut.sheets], spare)
        relaxation = relax(model)


def _draw(
    one_cut: OneCutModel, relaxation: Relaxation, wanted: Array, rng: np.random.Generator
) -> tuple[tuple[float, float], SlicedPattern, float]:
    """A pattern with no surplus part, after its merit and before the least amount of its cuts."""
    instance, table = one_cut.instance, one_cut.table
    amounts, prices = relaxation.values[one_cut.cuts], relaxation.duals[one_cut.demand_rows]
    areas, left = np.array(instance.areas, float), wanted.copy()
    flows = []

    def pick(weights: Array) -> int:
        return int(rng.choice(len(weights), p=weights / weights.sum()))

    def follow(plate: int) -> list[Slice]:
        slices = []
        while plate != WASTE and not one_cut.model.control.stopped:
            cuts = np.arange(*table.first_cut[plate : plate + 2])
            cuts = cuts[left[one_cut.part_types[cuts]] > 0]
            if not len(cuts):
                break
            if amounts[cuts].max() > LP.whole:
                cut = cuts[pick(amounts[cuts].clip(min=0))]
                flows.append(amounts[cut])
            else:  # what the relaxation leaves empty may as well take a part
                cut = cuts[areas[one_cut.part_types[cuts]].argmax()]
            left[one_cut.part_types[cut]] -= 1
            slices.append(Slice(int(table.orientation[cut]), follow(table.side[cut])))
            plate = table.rest[cut]
        return slices

    bought = relaxation.values[one_cut.sheets]
    root = pick(bought.clip(min=LEAST_CHANCE))
    sheet, axis, plate = table.roots[root]
    pattern = SlicedPattern(sheet, axis, follow(plate))
    taken = wanted - left
    merit = round(float(prices @ taken) / (instance.costs[sheet] or 1), MERIT_DIGITS)
    fill = float(areas @ taken) / instance.sheet_areas[sheet]
    return (merit, fill), pattern, min([bought[root], *flows]) + LP.whole
