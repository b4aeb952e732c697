"""Marks banded edges with heavy lines. Bands differ by their dashes, which survive any printer."""

from collections.abc import Iterator

from app.domain.cutting.banding import Side
from app.domain.cutting.problem import Band, Part, Problem
from app.domain.units import Unit
from app.formats import figures
from app.formats.lettering import one_line
from app.formats.shapes import INK, Box, Stroke

Dash = tuple[float, ...]
Dashes = dict[tuple[str, float | None], Dash]  # by a band's name and thickness

EDGE_CODES = ("L1", "L2", "W1", "W2")  # in the order of `Banding.edges`
WEIGHT = 1.8
_DASHES: tuple[Dash, ...] = ((), (5, 2), (1.5, 1.5), (6, 1.5, 1.5, 1.5), (3, 5), (10, 2))


def band_dashes(problem: Problem) -> Dashes:
    edges = (band for part in problem.parts if part.banding for band in part.banding.edges)
    bands = dict.fromkeys((band.name, band.thickness) for band in edges if band)
    return {band: _DASHES[at % len(_DASHES)] for at, band in enumerate(bands)}


def band_marks(box: Box, sides: dict[Side, Band], dashes: Dashes) -> Iterator[Stroke]:
    """Drawn just inside the part, so that a mark cannot be taken for its neighbour's."""
    inset = min(2.8, box.across / 5, box.down / 5)
    x0, x1 = box.x + inset, box.x + box.across - inset
    y0, y1 = box.y + inset, box.y + box.down - inset
    ends = {
        "top": ((x0, y0), (x1, y0)),
        "bottom": ((x0, y1), (x1, y1)),
        "left": ((x0, y0), (x0, y1)),
        "right": ((x1, y0), (x1, y1)),
    }
    for side, band in sides.items():
        yield Stroke(ends[side], INK, min(WEIGHT, inset), dashes[band.name, band.thickness], "band")


def band_sample(x: float, y: float, dash: Dash) -> Stroke:
    return Stroke(((x, y), (x + 24, y)), INK, WEIGHT, dash)


def band_title(name: str, thickness: float | None, unit: Unit) -> str:
    return one_line(name) + (f" ({figures.size(thickness, unit)} {unit})" if thickness else "")


def bands_in_words(part: Part, unit: Unit) -> list[str]:
    """One line for each band, such as `L1 W2: oak (2 mm)`."""
    codes: dict[Band, list[str]] = {}
    for code, band in zip(EDGE_CODES, part.banding.edges if part.banding else (), strict=False):
        if band:
            codes.setdefault(band, []).append(code)
    return [
        f"{' '.join(edges)}: {band_title(band.name, band.thickness, unit)}"
        for band, edges in codes.items()
    ]
