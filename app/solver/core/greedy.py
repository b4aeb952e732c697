"""A quick plan, sheet by sheet."""

import numpy as np

from app.domain.errors import PlanTooLarge
from app.solver.core.instance import Instance
from app.solver.core.tree import DEEPEST, Run, Tree
from app.solver.kernels.compile import Array
from app.solver.kernels.first_fit import fill_sheet

MOST_LISTED = 250_000  # parts over all the patterns of a plan, each pattern counted once
MOST_TRIED = 6  # sizes of stock compared for one sheet


def too_large() -> PlanTooLarge:
    return PlanTooLarge(
        f"The plan would list more than {MOST_LISTED:,} parts in its patterns. Split the order."
    )


def greedy_plan(instance: Instance, wanted: Array, spare: Array, strategy: int = 0) -> list[Run]:
    """Cut what is wanted from the spare sheets, until nothing more fits any of them.

    Each sheet is filled widest part first (strategy 0) or largest part first (1), and is repeated
    as often as the quantities allow. A knapsack's parts of most value for their area lead.
    Both arrays are left with what remains.
    """
    areas = np.array(instance.areas, float)
    orientation_areas = areas[instance.type_of]
    worths = np.array(instance.worths if instance.is_knapsack else areas, float)[instance.type_of]
    densities = np.round(worths / orientation_areas / (worths / orientation_areas).max(), 1)
    orders = {}
    for axis in instance.first_axes:
        keys = (worths, instance.orientations[:, axis])
        keys = keys[::-1] if strategy else keys
        orders[axis] = np.lexsort((*keys, densities))[::-1].copy()
    by_price = np.argsort(instance.relative_costs / np.array(instance.sheet_areas, float))
    nodes = np.empty((2 * min(instance.most_parts, MOST_LISTED) + 2, 2), np.int32)
    stages = min(instance.stages, DEEPEST)
    exact = instance.exact and stages == instance.stages
    hopeless = np.zeros(len(spare), bool)
    runs: list[Run] = []
    listed = 0
    while wanted.any():
        choices = []
        for sheet in by_price[(spare[by_price] > 0) & ~hopeless[by_price]].tolist():
            hopeless[sheet] = True
            for axis, order in orders.items():
                size = fill_sheet(
                    instance.orientations, instance.type_of, order, wanted, instance.sheets[sheet],
                    axis, stages, exact, nodes,
                )  # fmt: skip
                if size < 0:
                    raise too_large()
                if size:
                    hopeless[sheet] = False
                    orientations = nodes[:size, 1]
                    filled = worths[orientations[orientations >= 0]].sum()
                    price = instance.relative_costs[sheet] / filled
                    choices.append(((price, -filled), sheet, axis, nodes[:size].copy()))
            if len(choices) >= MOST_TRIED * len(orders):
                break
        if not choices:
            break
        tree = Tree.of(instance, *min(choices, key=lambda choice: choice[0])[1:])
        times = min(tree.repeats(wanted), int(spare[tree.sheet]))
        tree.take_from(wanted, times)
        spare[tree.sheet] -= times
        runs.append((tree, times))
        listed += sum(tree.counts.values())
        if listed > MOST_LISTED:
            raise too_large()
    return runs
