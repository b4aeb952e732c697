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
from app.solver.models.one_cut.plates import WASTE
from app.solver.models.one_cut.program import OneCutModel
from app.solver.models.one_cut.slices import Slice, SlicedPattern, tree_of

DIVES = 6
SAMPLES = 20  # patterns drawn from one relaxation, of which the most valuable is fixed


def round_relaxation(program: OneCutModel, incumbent: Incumbent, seed: int) -> None:
    """The model must minimise cost, and leave nothing uncut."""
    root = relax(program.model)
    if root is None:
        return
    if program.complete:
        incumbent.prove(root.bound)
    rng = np.random.default_rng(seed)
    for _ in range(DIVES):
        if incumbent.cheapest.cost > root.bound and not program.model.control.stopped:
            _dive(program, incumbent, root, rng)


def _dive(
    program: OneCutModel, incumbent: Incumbent, root: Relaxation, rng: np.random.Generator
) -> None:
    instance, model = program.instance, copy(program.model)
    model.upper, model.at_least = model.upper.copy(), model.at_least.copy()
    wanted = instance.demand.copy()
    fixed: list[Run] = []
    relaxation: Relaxation | None = root
    while relaxation and cost_of(fixed) + relaxation.bound < incumbent.cheapest.cost:
        drawn = [_draw(program, relaxation, wanted, rng) for _ in range(SAMPLES)]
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
        model.at_least[program.demand_rows] = wanted
        model.upper[program.cuts] = wanted[program.part_types]
        spare = spare_sheets(instance, fixed)[program.root_sheets]
        model.upper[program.sheets] = np.minimum(model.upper[program.sheets], spare)
        relaxation = relax(model)


def _draw(
    program: OneCutModel, relaxation: Relaxation, wanted: Array, rng: np.random.Generator
) -> tuple[tuple[float, float], SlicedPattern, float]:
    """A pattern with no surplus part, after its merit and before the least amount of its cuts."""
    instance, table = program.instance, program.table
    amounts, prices = relaxation.values[program.cuts], relaxation.duals[program.demand_rows]
    areas, left = np.array(instance.areas, float), wanted.copy()
    flows = []

    def pick(weights: Array) -> int:
        return int(rng.choice(len(weights), p=weights / weights.sum()))

    def follow(plate: int) -> list[Slice]:
        slices = []
        while plate != WASTE and not program.model.control.stopped:
            cuts = np.arange(*table.first_cut[plate : plate + 2])
            cuts = cuts[left[program.part_types[cuts]] > 0]
            if not len(cuts):
                break
            if amounts[cuts].max() > 1e-6:
                cut = cuts[pick(amounts[cuts].clip(min=0))]
                flows.append(amounts[cut])
            else:  # what the relaxation leaves empty may as well take a part
                cut = cuts[areas[program.part_types[cuts]].argmax()]
            left[program.part_types[cut]] -= 1
            slices.append(Slice(int(table.orientation[cut]), follow(table.side[cut])))
            plate = table.rest[cut]
        return slices

    bought = relaxation.values[program.sheets]
    root = pick(bought.clip(min=1e-12))
    sheet, axis, plate = table.roots[root]
    pattern = SlicedPattern(sheet, axis, follow(plate))
    taken = wanted - left
    merit = round(float(prices @ taken) / (instance.costs[sheet] or 1), 6)
    fill = float(areas @ taken) / instance.sheet_areas[sheet]
    return (merit, fill), pattern, min([bought[root], *flows]) + 1e-6
