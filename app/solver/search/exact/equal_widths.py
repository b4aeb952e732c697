"""Two stages without trimming, which fall apart into two problems of one dimension.

A strip holds only parts of its own width. If no part can turn and all sheets are alike, it never
harms to pack the parts of each width into the fewest strips, and then the strips into sheets.
"""

import math
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from itertools import chain, product

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.core.tree import GROUP, Run, Tree
from app.solver.params import ENUMERATION, WORK
from app.solver.search.schedule import Search

Strip = list[int]  # its orientations


def suits(incumbent: Incumbent) -> bool:
    instance = incumbent.instance
    return (
        (instance.variant, instance.stages, instance.exact) == ("cutting_stock", 2, True)
        and len(instance.stock) == len(instance.first_axes) == 1
        and len(instance.orientations) == len(instance.part_types)
        and not incumbent.cheapest.missing
        and _subsets(_by_width(instance)) <= ENUMERATION.most_subsets
    )


def _by_width(instance: Instance) -> dict[int, dict[int, int]]:
    """For each width, how many of each orientation are wanted."""
    widths: dict[int, dict[int, int]] = {}
    for orientation, width in enumerate(instance.orientations[:, instance.first_axes[0]].tolist()):
        widths.setdefault(width, {})[orientation] = int(instance.demand[orientation])
    return widths


def _subsets(widths: dict[int, dict[int, int]]) -> int:
    return sum(math.prod(n + 1 for n in wanted.values()) for wanted in widths.values())


def stack_strips(incumbent: Incumbent, search: Callable[[Incumbent], Search]) -> Search:
    """Pack the strips, and run `search` on them as if they were parts."""
    instance = incumbent.instance
    axis, widths = instance.first_axes[0], _by_width(instance)
    lengths, room = instance.orientations[:, 1 - axis].tolist(), int(instance.sheets[0, 1 - axis])
    strips = [fewest_strips(wanted, lengths, room) for wanted in widths.values()]
    yield WORK.subset * _subsets(widths)
    orientations = np.full((len(widths), 2), room)
    orientations[:, axis] = list(widths)
    stacking = Incumbent(
        replace(
            instance,
            part_types=[[] for _ in widths],
            demand=np.array([len(packed) for packed in strips]),
            worths=list(widths),
            orientations=orientations,
            type_of=np.arange(len(widths)),
            stages=1,
            policy=None,
            rule_book=None,
            book=1,
            counts_cycles=False,
            cycle_cost=Fraction(0),
            blocks={},
        )
    )

    def unpacked() -> list[Run]:
        left = [iter(packed) for packed in strips]
        runs = []
        for tree, count in stacking.cheapest.runs:
            for _ in range(count):
                nodes = []
                for width in tree.nodes[:, 1].tolist():
                    nodes += [(1, GROUP), *((2, orientation) for orientation in next(left[width]))]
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
