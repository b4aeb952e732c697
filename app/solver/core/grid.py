"""Sizes in cells, for the dynamic programs."""

from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array

MOST_CELLS = 6400  # along one axis: a glass plate of 6 m in whole millimetres needs no rounding


@dataclass(frozen=True)
class Grid:
    """Parts and sheets in cells. A rounded grid is good for patterns or for bounds, not both."""

    orientations: Array
    sheets: Array
    real: bool  # what fits on the grid fits on the sheet
    complete: bool  # what fits on the sheet fits on the grid
    scales: tuple[Fraction, ...]  # by axis: the cells in one unit of size

    @classmethod
    def of(cls, instance: Instance, round_up: bool = True, most: int = MOST_CELLS) -> "Grid":
        orientations, sheets, rounded = instance.orientations.copy(), instance.sheets.copy(), False
        scales = []
        for axis in (0, 1):
            cell = np.gcd.reduce(orientations[:, axis])
            scale = Fraction(1, int(cell))
            orientations[:, axis] //= cell
            sheets[:, axis] //= cell
            longest = sheets[:, axis].max()
            if longest > most:
                rounded, scale = True, scale * most / int(longest)
                slack = longest - 1 if round_up else 0
                orientations[:, axis] = (orientations[:, axis] * most + slack) // longest
                sheets[:, axis] = sheets[:, axis] * most // longest
            scales.append(scale)
        real, complete = round_up or not rounded, not (round_up and rounded)
        return cls(orientations, sheets, real, complete, tuple(scales))
