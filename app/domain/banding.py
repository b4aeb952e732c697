"""Edge banding: where the bands lie on a sheet, what they add to a size, and how much is used."""

from collections import Counter
from collections.abc import Sequence
from typing import Literal

from app.domain.plan import BandUse, Pattern
from app.domain.problem import Band, Banding, Part, Problem
from app.domain.units import MICRO, MILLIMETRES, from_micro, plain, to_micro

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


def cut_size(length: float, width: float, banding: Banding | None) -> tuple[float, float]:
    """A finished size less its bands. Not positive if they leave nothing."""
    return _resized(length, width, banding, -1)


def finished_size(length: float, width: float, banding: Banding | None) -> tuple[float, float]:
    """A cut size with its bands."""
    return _resized(length, width, banding, 1)


def band_use(problem: Problem, patterns: Sequence[Pattern]) -> list[BandUse]:
    """Each band over all parts cut, measured along the finished edges."""
    banded = [(part, part.banding) for part in problem.parts if part.banding]
    if not banded:
        return []
    cut: Counter[str] = Counter()
    for pattern in patterns:
        for placed in pattern.parts:
            cut[placed.part_id] += pattern.count
    edges: Counter[Band] = Counter()
    run: Counter[Band] = Counter()
    for part, banding in banded:
        length, width = finished_size(part.length, part.width, banding)
        for band, size in zip(banding.edges, (length, length, width, width), strict=True):
            if band and cut[part.id]:
                edges[band] += cut[part.id]
                run[band] += cut[part.id] * to_micro(size)
    return [
        BandUse(
            name=band.name,
            thickness=None if band.thickness is None else plain(band.thickness),
            edges=edges[band],
            metres=plain(round(run[band] * MILLIMETRES[problem.unit] / MICRO / 1000, 3)),
        )
        for band in sorted(edges, key=lambda band: (band.name, band.thickness or 0))
    ]


def _resized(
    length: float, width: float, banding: Banding | None, sign: int
) -> tuple[float, float]:
    if banding is None:
        return length, width
    thick = [sign * to_micro(band.thickness or 0) if band else 0 for band in banding.edges]
    # A band along the length makes the part wider, not longer.
    return (
        from_micro(to_micro(length) + thick[2] + thick[3]),
        from_micro(to_micro(width) + thick[0] + thick[1]),
    )
