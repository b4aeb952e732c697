"""The knapsack on a single sheet, solved exactly by building blocks best first."""

import math
from collections.abc import Callable, Generator, Iterable

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.params import EXACT
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound


def suits(instance: Instance) -> bool:
    return (
        instance.is_knapsack
        and int(instance.supply.sum()) == 1
        and max(instance.worths) <= EXACT.finest
        and instance.most_parts <= EXACT.most_parts
    )


def fill_best_first(
    incumbent: Incumbent,
    shares: Array | float = 1.0,
    effort: float = math.inf,
    heuristic: Callable[[], Iterable[float]] = tuple,
) -> Generator[float, None, None]:
    """Find the best pattern and prove it, or lower the bound as far as `effort` seconds allow.

    `shares` of each part type's value, from 0 to 1, go into the tables of the bound. Any shares
    give a true bound; those of the linear relaxation give the best one for the sheet as a whole.
    """
    instance = incumbent.instance
    scale = EXACT.finest // max(instance.worths)
    values = np.array(instance.worths) * scale
    prices = np.minimum((values * shares).astype(np.int64), values)

    def threshold() -> int:
        return (instance.total_worth - incumbent.cheapest.missing + 1) * scale

    most = EXACT.memory / (EXACT.block_bytes + len(values))
    room = int(min(most, EXACT.blocks + EXACT.blocks_a_second * effort))
    builders = []
    for axis in axes_to_build(instance):
        rest = completion_bound(instance, 0, axis, values, prices)
        yield rest.work
        builders.append(BlockBuilder(instance, 0, axis, values, threshold(), room, scale, rest))
    first, turn = max(builder.ceiling for builder in builders), 0.0
    while effort > 0 and (running := [builder for builder in builders if builder.running]):
        builder = max(running, key=lambda builder: builder.ceiling)
        builder.raise_to(threshold())
        work = builder.run(EXACT.step)
        if tree := builder.take_best():
            incumbent.offer([(tree, 1)])
        incumbent.prove_worth(max(builder.ceiling for builder in builders) // scale)
        effort, turn = effort - work, turn + work
        yield work
        if turn > EXACT.turn and first - builder.ceiling < EXACT.promising * (first - threshold()):
            turn = 0
            yield from heuristic()
    incumbent.prove_worth(max(builder.ceiling for builder in builders) // scale)
