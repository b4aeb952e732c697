"""Edge banding: where the bands lie on a sheet, what they add to a size, and how much is used."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from app.domain.cutting.plan import BandUse, Pattern
from app.domain.cutting.problem import Band, Banding, Part, Problem
from app.domain.units import MICRO, MILLIMETRES, Unit, from_micro, plain, to_micro

Side = Literal["bottom", "top", "left", "right"]

# Of length_1, length_2, width_1 and width_2. A rotated part is turned anticlockwise.
_UPRIGHT: tuple[Side, ...] = ("bottom", "top", "left", "right")
_ROTATED: tuple[Side, ...] = ("right", "left", "bottom", "top")


def banded_sides(part: Part, rotated: bool) -> dict[Side, Band]:
    """The band on each side of a placed part. `bottom` has the least y, `left` the least x."""
    if part.banding is None:
        return {}
    sides = zip(_ROTATED if rotated else _UPRIGHT, part.banding.edges, strict=True)
    return {side: band for side, band in sides if band}


def cut_size(
    length: float, width: float, banding: Banding | None, *, oversize: float = 0, premill: float = 0
) -> tuple[float, float]:
    """A finished size less its bands, plus what is milled off. Not positive if nothing is left.

    `oversize` is milled off each of the four edges, and `premill` off each banded edge besides.
    """
    along, across = _gained(banding, oversize, premill)
    return from_micro(to_micro(length) - along), from_micro(to_micro(width) - across)


def finished_size(
    length: float, width: float, banding: Banding | None, *, oversize: float = 0, premill: float = 0
) -> tuple[float, float]:
    """A cut size after milling and banding: the inverse of `cut_size`."""
    along, across = _gained(banding, oversize, premill)
    return from_micro(to_micro(length) + along), from_micro(to_micro(width) + across)


def finished_of(part: Part) -> tuple[float, float]:
    """The length and width of a part after milling and banding."""
    return finished_size(
        part.length, part.width, part.banding, oversize=part.oversize, premill=part.premill
    )


def band_use(problem: Problem, patterns: Sequence[Pattern]) -> list[BandUse]:
    """Each band over all parts cut, measured along the finished edges, with its overlength."""
    if not any(part.banding for part in problem.parts):
        return []
    cut: Counter[str] = Counter()
    for pattern in patterns:
        for placed in pattern.parts:
            cut[placed.part_id] += pattern.count
    return bands_of(problem.parts, cut, problem.unit)


def bands_of(parts: Sequence[Part], cut: Counter[str], unit: Unit) -> list[BandUse]:
    """For so many of each of these parts, by their ids."""
    banded = [(part, part.banding) for part in parts if part.banding]
    # By name and thickness: strips of any overlength come off the same roll.
    edges: Counter[tuple[str, float | None]] = Counter()
    run: Counter[tuple[str, float | None]] = Counter()
    for part, banding in banded:
        length, width = finished_of(part)
        for band, size in zip(banding.edges, (length, length, width, width), strict=True):
            if band and cut[part.id]:
                roll = band.name, band.thickness
                edges[roll] += cut[part.id]
                run[roll] += cut[part.id] * (to_micro(size) + to_micro(band.overlength))
    return [
        BandUse(
            name=name,
            thickness=None if thickness is None else plain(thickness),
            edges=edges[name, thickness],
            metres=plain(round(run[name, thickness] * MILLIMETRES[unit] / MICRO / 1000, 3)),
        )
        for name, thickness in sorted(edges, key=lambda roll: (roll[0], roll[1] or 0))
    ]


def _gained(banding: Banding | None, oversize: float, premill: float) -> tuple[int, int]:
    """By how many millionths the finished length and width exceed the sawn ones."""
    edges = banding.edges if banding else (None,) * 4
    gain = [
        (to_micro(band.thickness or 0) - to_micro(premill) if band else 0) - to_micro(oversize)
        for band in edges
    ]
    # A band along the length makes the part wider, not longer.
    return gain[2] + gain[3], gain[0] + gain[1]
