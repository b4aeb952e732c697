"""How many parts each of many sheets could hold one of, by size alone."""

from bisect import bisect_right, insort
from collections.abc import Sequence
from typing import NamedTuple

Sides = tuple[float, float]  # the one along the grain first


class Shape(NamedTuple):
    length: float
    width: float
    can_rotate: bool


def count_fitting(shapes: Sequence[Shape], sheets: Sequence[Sides]) -> list[int]:
    """For each sheet, how many of the shapes fit it alone."""
    fixed = _covered([(s.length, s.width) for s in shapes if not s.can_rotate], sheets)
    turning = _covered(
        [_long_side_first((s.length, s.width)) for s in shapes if s.can_rotate],
        [_long_side_first(sheet) for sheet in sheets],
    )
    return [one + other for one, other in zip(fixed, turning, strict=True)]


def _long_side_first(sides: Sides) -> Sides:
    return max(sides), min(sides)


def _covered(sizes: list[Sides], sheets: Sequence[Sides]) -> list[int]:
    """One sweep by length, since thousands of sheets meet thousands of sizes."""
    waiting, counts = sorted(sizes, reverse=True), [0] * len(sheets)
    widths: list[float] = []
    for index, (length, width) in sorted(enumerate(sheets), key=lambda pair: pair[1]):
        while waiting and waiting[-1][0] <= length:
            insort(widths, waiting.pop()[1])
        counts[index] = bisect_right(widths, width)
    return counts
