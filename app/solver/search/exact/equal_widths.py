"""Two stages without trimming, which fall apart into two problems of one dimension.

A strip holds only parts of its own width, a *family*. If no part can turn and all sheets are alike,
it never harms to pack each family into the fewest strips, and then the strips into sheets.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import chain, product

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import GROUP, Run, Tree
from app.solver.search.schedule import Search

MOST_CHOICES = 30_000  # sets of parts, over all families

Strip = list[int]  # its orientations


def by_equal_widths(incumbent: Incumbent, search: Callable[[Incumbent], Search]) -> Search:
    """Run `search` on the strips as parts, if the material is of this sort and small enough."""
    instance = incumbent.instance
    if not (
        (instance.variant, instance.stages, instance.exact) == ("cutting_stock", 2, True)
        and len(instance.stock) == len(instance.first_axes) == 1
        and len(instance.orientations) == len(instance.part_types)
        and not incumbent.cheapest.missing
    ):
        return
    axis = instance.first_axes[0]
    families: dict[int, dict[int, int]] = {}
    for orientation, width in enumerate(instance.orientations[:, axis].tolist()):
        families.setdefault(width, {})[orientation] = int(instance.demand[orientation])
    choices = sum(math.prod(n + 1 for n in family.values()) for family in families.values())
    if choices > MOST_CHOICES:
        return
    lengths, room = instance.orientations[:, 1 - axis].tolist(), int(instance.sheets[0, 1 - axis])
    strips = [fewest_strips(family, lengths, room) for family in families.values()]
    yield 3e-6 * choices
    orientations = np.full((len(families), 2), room)
    orientations[:, axis] = list(families)
    stacking = Incumbent(
        replace(
            instance,
            part_types=[[] for _ in families],
            demand=np.array([len(packed) for packed in strips]),
            worths=list(families),
            orientations=orientations,
            type_of=np.arange(len(families)),
            stages=1,
            policy=None,
        )
    )

    def unpacked() -> list[Run]:
        left = [iter(packed) for packed in strips]
        runs = []
        for tree, count in stacking.cheapest.runs:
            for _ in range(count):
                nodes = []
                for family in tree.nodes[:, 1].tolist():
                    nodes += [(1, GROUP), *((2, orientation) for orientation in next(left[family]))]
                runs.append((Tree.of(instance, 0, axis, np.array(nodes, np.int32)), 1))
        return runs

    for work in chain([0.0], search(stacking), [0.0]):
        incumbent.prove(stacking.bound)
        if stacking.cheapest.rank < incumbent.cheapest.rank:
            incumbent.offer(unpacked())
        yield work


def fewest_strips(wanted: dict[int, int], lengths: list[int], room: int) -> list[Strip]:
    """Exact bin packing: for every set of parts, the least (strips, length used of the last)."""
    counts = list(wanted.values())
    strides = [math.prod(n + 1 for n in counts[at + 1 :]) for at in range(len(counts))]
    table = [(0, room, 0, 0)]  # with the set that it is made from, and the orientation then added
    for number, choice in enumerate(product(*(range(n + 1) for n in counts))):
        options = []
        for orientation, count, stride in zip(wanted, choice, strides, strict=True):
            if count:
                strips, used = table[number - stride][:2]
                fits = used + lengths[orientation] <= room
                used = used * fits + lengths[orientation]
                options.append((strips + (not fits), used, number - stride, orientation))
        if options:
            table.append(min(options))
    packed: list[Strip] = [[] for _ in range(table[-1][0])]
    number = len(table) - 1
    while number:
        strips, _, number, orientation = table[number]
        packed[strips - 1].append(orientation)
    return packed
