"""The knapsack on a single sheet, solved exactly by building blocks best first."""

from collections.abc import Generator

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.kernels.compile import Array
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound

FINEST = 1 << 40  # values and prices are scaled up to this, so that prices can have fractions


def fill_best_first(
    incumbent: Incumbent, shares: Array, effort: float
) -> Generator[float, None, None]:
    """Find the best pattern and prove it, or lower the bound as far as `effort` seconds allow.

    `shares` of each part type's value, from 0 to 1, go into the tables of the bound. Any shares
    give a true bound; those of the linear relaxation give the best one for the sheet as a whole.
    """
    instance = incumbent.instance
    if max(instance.worths) > FINEST or instance.most_parts > 2000:
        return
    scale = FINEST // max(instance.worths)
    values = np.array(instance.worths) * scale
    prices = np.minimum((values * shares).astype(np.int64), values)

    def threshold() -> int:
        return (instance.total_worth - incumbent.cheapest.missing + 1) * scale

    builders = []
    for axis in axes_to_build(instance):
        rest = completion_bound(instance, 0, axis, values, prices)
        yield rest.work
        room = int(min(3e8 / (140 + len(values)), 5e4 + 1e6 * effort))
        builders.append(BlockBuilder(instance, 0, axis, values, threshold(), room, scale, rest))
    while effort > 0 and (running := [builder for builder in builders if builder.running]):
        builder = max(running, key=lambda builder: builder.ceiling)
        builder.raise_to(threshold())
        work = builder.run(0.004)
        if tree := builder.take_best():
            incumbent.offer([(tree, 1)])
        incumbent.prove_worth(max(builder.ceiling for builder in builders) // scale)
        effort -= work
        yield work
    incumbent.prove_worth(max(builder.ceiling for builder in builders) // scale)
