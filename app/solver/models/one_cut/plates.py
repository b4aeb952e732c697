"""Enumerates the cuts and the residual plates (Fig. 7, with the rules of Tables 2 and 3).

The tables are one rule, seen along the axis on which a plate's stage lines up its slices. A cut
takes a slice as long as its part. What lies beyond the slice, the *rest*, stays in the stage. What
lies beside the part, the *side*, belongs to the next stage, and after the last stage it is waste.
"""

from bisect import bisect_right
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from app.solver.core.control import Control
from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.mip.model import guard_size, guard_time

WASTE = -1  # in place of a plate
WHOLE = -1  # in place of an orientation: the cut that makes a strip of all that is left of a sheet
LONGEST_ROUNDED = 1 << 17  # a set of lengths takes one bit for each unit of size


@dataclass(frozen=True)
class ModelOptions:
    stages: int  # 3 at most
    reduced: bool = True  # a plate may stand for a larger one that holds no more
    whole_strips: bool = False
    valued: bool = False  # leftovers count, so plates that hold no part are kept too
    surplus: bool = False  # a part may be cut more often than it is wanted


class Plate(NamedTuple):
    along: int
    across: int
    axis: int
    stage: int
    grade: int  # where leftovers count, the first sheet that is worth as much by area


@dataclass(frozen=True)
class CutTable:
    plates: list[Plate]
    roots: list[tuple[int, int, int]]  # sheet, first axis, and the plate that the sheet is
    first_cut: list[int]  # the cuts of plate p are first_cut[p] up to first_cut[p + 1]
    plate: Array  # this and the next three by cut
    orientation: Array
    rest: Array
    side: Array


def enumerate_cuts(instance: Instance, options: ModelOptions, control: Control) -> CutTable:
    plates = _Plates(instance, options, control)
    grades: dict[object, int] = {}
    roots = []
    for sheet, size in enumerate(instance.sheets.tolist()):
        grade = grades.setdefault(instance.rates[sheet], sheet) if options.valued else 0
        for axis in instance.first_axes:
            key = (size[axis], size[1 - axis], axis, 1, grade)
            if instance.supply[sheet] and (root := plates[key]) != WASTE:
                roots.append((sheet, axis, root))
    cuts: list[int] = []
    first_cut = [0]
    for index, (along, across, axis, stage, grade) in enumerate(plates.found):  # it grows meanwhile
        # The symmetry reduction: in the last stage, the parts go from the widest to the narrowest.
        narrows = options.reduced and stage == options.stages
        for length, width, orientation in plates.menu(across, axis, stage).orientations:
            if length > along:
                break
            rest = plates[along - length, width if narrows else across, axis, stage, grade]
            side = plates[across - width, length, 1 - axis, stage + 1, grade]
            cuts += index, orientation, rest, side
        if options.whole_strips and stage == 1:
            cuts += index, WHOLE, WASTE, plates[across, along, 1 - axis, 2, grade]
        first_cut.append(len(cuts) // 4)
        guard_size(variables=first_cut[-1], constraints=len(plates.found))
        guard_time(control)
    return CutTable(plates.found, roots, first_cut, *np.array(cuts, np.int64).reshape(-1, 4).T)


class _Menu(NamedTuple):
    """What can be cut from the plates of one width."""

    # extent along, extent across, orientation; the shortest first
    orientations: list[tuple[int, int, int]]
    ends: int  # bit n is set if a row of them can be n long; 0 if that is not worked out


class _Plates(dict[tuple[int, int, int, int, int], int]):
    """Numbers each plate when it is first looked up. One that is of no use is WASTE."""

    def __init__(self, instance: Instance, options: ModelOptions, control: Control) -> None:
        self.found: list[Plate] = []
        self._instance, self._options, self._control = instance, options, control
        self._exact_stage = instance.stages if instance.exact else None
        wanted = np.flatnonzero(instance.demand[instance.type_of])
        self._sizes = dict(
            zip(wanted.tolist(), instance.orientations[wanted].tolist(), strict=True)
        )
        self._widths = [
            sorted({0, *instance.orientations[wanted, side].tolist()}) for side in (1, 0)
        ]
        self._menus: dict[tuple[int, int, bool], _Menu] = {}

    def __missing__(self, key: tuple[int, int, int, int, int]) -> int:
        along, across, axis, stage, grade = key
        orientations, ends = self.menu(across, axis, stage)
        if not (orientations and orientations[0][0] <= along) and not self._is_leftover(
            along, across
        ):
            index = WASTE
        elif ends and (usable := (ends & ((2 << along) - 1)).bit_length() - 1) < along:
            index = self[usable, across, axis, stage, grade]
        else:
            index = len(self.found)
            self.found.append(Plate(*key))
        self[key] = index
        return index

    def menu(self, across: int, axis: int, stage: int) -> _Menu:
        if stage > self._options.stages:
            return _Menu([], 0)
        exact = stage == self._exact_stage
        if not exact:
            across = self._widths[axis][bisect_right(self._widths[axis], across) - 1]
        if (across, axis, exact) not in self._menus:
            guard_time(self._control)
            orientations = sorted(
                (size[axis], size[1 - axis], orientation)
                for orientation, size in self._sizes.items()
                if size[1 - axis] == across or (size[1 - axis] < across and not exact)
            )
            self._menus[across, axis, exact] = _Menu(orientations, self._ends(orientations, axis))
        return self._menus[across, axis, exact]

    def _ends(self, orientations: list[tuple[int, int, int]], axis: int) -> int:
        instance = self._instance
        longest = int(instance.sheets[:, axis].max())
        if not self._options.reduced or longest > LONGEST_ROUNDED:
            return 0
        ends, within = 1, (2 << longest) - 1
        for length, _, orientation in orientations:
            copies, batch = longest // length, 1
            if not self._options.surplus:
                copies = min(copies, int(instance.demand[instance.type_of[orientation]]))
            while copies:  # runs of 1, 2, 4, ... copies add up to every number of them
                batch = min(batch, copies)
                ends |= (ends << length * batch) & within
                copies, batch = copies - batch, batch * 2
        return ends

    def _is_leftover(self, along: int, across: int) -> bool:
        policy, step, kerf = self._instance.policy, self._instance.step, self._instance.kerf
        if not (self._options.valued and policy):
            return False
        return policy.credited_area(along * step - kerf, across * step - kerf) > 0
