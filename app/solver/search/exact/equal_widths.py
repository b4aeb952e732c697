"""Two stages without trimming, which fall apart into two problems of one dimension.

A strip holds only parts of its own width, a *family*. If no part can turn and all sheets are alike,
it never harms to pack each family into the fewest strips, and then the strips into sheets.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from itertools import chain, product

import numpy as np

from app.solver.core.incumbent import Record
from app.solver.core.tree import GROUP, Batch, Tree
from app.solver.search.schedule import Search

MOST_CHOICES = 30_000  # sets of parts, over all families

Strip = list[int]  # its shapes


def by_families(record: Record, search: Callable[[Record], Search]) -> Search:
    """Run `search` on the strips as parts, if the material is of this sort and small enough."""
    instance = record.instance
    if not (
        (instance.variant, instance.stages, instance.exact) == ("cutting_stock", 2, True)
        and len(instance.stock) == len(instance.first_axes) == 1
        and len(instance.shapes) == len(instance.kinds)
        and not record.best.missing
    ):
        return
    axis = instance.first_axes[0]
    families: dict[int, dict[int, int]] = {}
    for shape, width in enumerate(instance.shapes[:, axis].tolist()):
        families.setdefault(width, {})[shape] = int(instance.demand[shape])
    choices = sum(math.prod(n + 1 for n in family.values()) for family in families.values())
    if choices > MOST_CHOICES:
        return
    lengths, room = instance.shapes[:, 1 - axis].tolist(), int(instance.sheets[0, 1 - axis])
    strips = [fewest_strips(family, lengths, room) for family in families.values()]
    yield 3e-6 * choices
    shapes = np.full((len(families), 2), room)
    shapes[:, axis] = list(families)
    stacking = Record(
        replace(
            instance,
            kinds=[[] for _ in families],
            demand=np.array([len(packed) for packed in strips]),
            worths=list(families),
            shapes=shapes,
            kind_of=np.arange(len(families)),
            stages=1,
            keeping=None,
        )
    )

    def unpacked() -> list[Batch]:
        left = [iter(packed) for packed in strips]
        batches = []
        for tree, count in stacking.best.batches:
            for _ in range(count):
                nodes = []
                for family in tree.nodes[:, 1].tolist():
                    nodes += [(1, GROUP), *((2, shape) for shape in next(left[family]))]
                batches.append((Tree.of(instance, 0, axis, np.array(nodes, np.int32)), 1))
        return batches

    for work in chain([0.0], search(stacking), [0.0]):
        record.prove(stacking.bound)
        if stacking.best.rank < record.best.rank:
            record.offer(unpacked())
        yield work


def fewest_strips(wanted: dict[int, int], lengths: list[int], room: int) -> list[Strip]:
    """Exact bin packing: for every set of parts, the least (strips, length used of the last)."""
    counts = list(wanted.values())
    strides = [math.prod(n + 1 for n in counts[at + 1 :]) for at in range(len(counts))]
    table = [(0, room, 0, 0)]  # with the set that it is made from, and the shape then added
    for number, choice in enumerate(product(*(range(n + 1) for n in counts))):
        options = []
        for shape, count, stride in zip(wanted, choice, strides, strict=True):
            if count:
                strips, used = table[number - stride][:2]
                fits = used + lengths[shape] <= room
                used = used * fits + lengths[shape]
                options.append((strips + (not fits), used, number - stride, shape))
        if options:
            table.append(min(options))
    packed: list[Strip] = [[] for _ in range(table[-1][0])]
    number = len(table) - 1
    while number:
        strips, _, number, shape = table[number]
        packed[strips - 1].append(shape)
    return packed
