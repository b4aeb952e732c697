"""Exact pricing of a whole rack in one search, within the smallest size that covers each piece."""

from collections.abc import Generator
from dataclasses import replace

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import Tree
from app.solver.kernels.compile import Array
from app.solver.params import EXACT, WORK
from app.solver.search.exact.builder import BlockBuilder, axes_to_build
from app.solver.search.exact.completion_bound import completion_bound


def price_rack(
    instance: Instance, sheets: Array, values: Array, charges: Array, room: int, effort: float
) -> Generator[float, None, tuple[Array, list[Tree], float]]:
    """By sheet, a value that no pattern exceeds; those worth over their charge; and the work."""
    sizes = instance.sheets[sheets]
    cover = len(sheets)
    covered = replace(
        instance, sheets=np.vstack([sizes, sizes.max(axis=0)]), costs=[0] * (cover + 1)
    )
    axes, ceilings, trees = axes_to_build(instance), charges.copy(), []
    rest = completion_bound(covered, cover, axes[0], values, values, charges)
    spent = rest.work
    yield rest.work
    for axis in axes:
        builder = BlockBuilder(covered, cover, axis, values, 0, room, 0, rest)
        spent += WORK.builder
        while builder.running and spent < effort:
            work = builder.run(EXACT.step)
            spent += work
            yield work
        blocks, worths = builder.best_within(sizes)
        ceilings = np.maximum.reduce([ceilings, worths, charges + builder.ceiling])
        for at in np.flatnonzero(worths > charges).tolist():
            tree = builder.tree(int(blocks[at]))
            trees.append(Tree.of(instance, int(sheets[at]), tree.axis, tree.nodes))
    return ceilings, trees, spent
