"""Strips onto sheets: every sheet but the last as full as it can be."""

from bisect import bisect_left

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import Run, Tree
from app.solver.params import STRIPS

MOST_CELLS = 1 << 16  # along a sheet; the sums that strips can make are the bits of one number


def stack(
    instance: Instance,
    axis: int,
    spare: dict[int, int],
    strips: list[Run],
    rng: np.random.Generator,
) -> list[Run]:
    """On the cheapest choice of the `spare` sheets that is found to hold them all, if any."""
    singly = [tree for tree, count in strips for _ in range(count)]
    cell = -(-int(instance.sheets[list(spare), axis].max()) // MOST_CELLS)
    widths = [-(-tree.cost // cell) for tree in singly]
    lengths = {sheet: int(instance.sheets[sheet, axis]) // cell for sheet in spare}
    rooms = {sheet: _fill(widths, list(range(len(widths))), lengths[sheet])[0] for sheet in spare}
    for sheets in _choices(instance, spare, rooms, sum(widths)):
        sheets.sort(key=lengths.__getitem__)
        tries = (_deal(widths, [lengths[one] for one in sheets], rng) for _ in range(STRIPS.deals))
        if deals := [deal for deal in tries if deal]:
            best = min(deals, key=lambda deal: sum(widths[strip] for strip in deal[-1]))
            return [
                (Tree.of(instance, sheet, axis, np.vstack([singly[at].nodes for at in own])), 1)
                for sheet, own in zip(sheets, best, strict=True)
                if own
            ]
    return []


def _choices(
    instance: Instance, spare: dict[int, int], rooms: dict[int, int], need: int
) -> list[list[int]]:
    """Sets of sheets with room enough, cheapest first, each with more room than the one before."""
    enough = need + 2 * max(rooms.values())
    front: list[tuple[int, int, list[int]]] = [(0, 0, [])]  # cost, room and sheets
    for sheet, room in rooms.items():
        counts = range(min(spare[sheet], enough // room) + 1 if room else 1)
        grown = [
            (cost + n * instance.costs[sheet], held + n * room, sheets + [sheet] * n)
            for cost, held, sheets in front
            for n in counts
            if held + n * room <= enough
        ]
        front = []
        for choice in sorted(grown, key=lambda choice: (choice[0], -choice[1])):
            if not front or choice[1] > front[-1][1] + enough * STRIPS.least_more_room:
                front.append(choice)
    first = bisect_left(front, need, key=lambda choice: choice[1])
    return [sheets for _, _, sheets in front[first:]]


def _deal(
    widths: list[int], lengths: list[int], rng: np.random.Generator
) -> list[list[int]] | None:
    """The strips of each sheet. Wide ones go first, since narrow ones make more sums at the end."""
    keys = np.array(widths) * (1 + STRIPS.deal_noise * rng.random(len(widths)))
    left, dealt = np.argsort(keys).tolist(), []
    for length in lengths:
        dealt.append(_fill(widths, left, length)[1])
        left = [strip for strip in left if strip not in dealt[-1]]
    return None if left else dealt


def _fill(widths: list[int], strips: list[int], length: int) -> tuple[int, list[int]]:
    """The largest sum of these strips within the length, made of the latest ones that can."""
    sums, within = [1], (2 << length) - 1
    for strip in strips:
        sums.append((sums[-1] | sums[-1] << widths[strip]) & within)
    total = rest = sums.pop().bit_length() - 1
    taken = []
    for strip, earlier in zip(strips[::-1], sums[::-1], strict=True):
        if widths[strip] <= rest and earlier >> (rest - widths[strip]) & 1:
            taken.append(strip)
            rest -= widths[strip]
    return total, taken
