"""The saw's limits and a sheet's defects in the whole numbers of an instance."""

from collections.abc import Iterator

import numpy as np

from app.domain.cutting.problem import Saw, Stock
from app.domain.cutting.saw_limits import LIMITS, has_limits
from app.domain.units import to_micro
from app.solver.kernels import widening
from app.solver.kernels.compile import Array


def sizes_in(saw: Saw, stock: list[Stock], origins: list[tuple[int, int]]) -> Iterator[int]:
    """The sizes besides those of parts and sheets that the unit of size must divide."""
    if has_limits(saw) or any(sheet.defects for sheet in stock):
        yield to_micro(saw.kerf)
    yield from (to_micro(getattr(saw, field) or 0) for field in LIMITS)
    for sheet, origin in zip(stock, origins, strict=True):
        if sheet.defects:
            yield from _corners(sheet, origin).ravel().tolist()


def saw_record(saw: Saw, stages: int, exact: bool, step: int) -> Array:
    """One SAW, which has no limit where the saw has none."""
    saws = np.zeros(1, widening.SAW)
    kerf = to_micro(saw.kerf)
    saws["stages"], saws["exact"], saws["either_way"] = stages, exact, saw.first_cut == "any"
    saws["blade"], saws["max_strip"] = kerf // step, widening.ENDLESS
    saws["min_waste"] = kerf // step + 1
    for field in LIMITS:
        if limit := getattr(saw, field):
            saws[field] = (to_micro(limit) + kerf) // step
    return saws


def padded_defects(saw: Saw, sheet: Stock, origin: tuple[int, int], step: int) -> Array:
    """Rows of x0, y0, x1, y1 that no padded part may overlap, nor the cuts around it if barred."""
    kerf = to_micro(saw.kerf)
    padding = [kerf, kerf, 0, 0] if saw.cut_through_defects else [0, 0, kerf, kerf]
    padded: Array = (_corners(sheet, origin) + padding) // step
    return padded


def _corners(sheet: Stock, origin: tuple[int, int]) -> Array:
    boxes = np.array([defect.box for defect in sheet.defects], np.int64).reshape(-1, 4)
    corners: Array = boxes - (*origin, *origin)
    return corners
