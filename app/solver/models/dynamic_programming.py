"""The unbounded knapsack by the algorithms DP and SDP of Cintra et al. (2008), section 2.

V(w, h, k) is the most value that k stages cut from a w × h piece, where w and h are discretization
points: sums of the parts' sizes. The paper's items are our orientations, and its bin is our sheet.

Departures. A strip that shorter ones can replace is never tried. With no limit on
stages, we add stages until one changes nothing: that table solves recurrence (1). We keep each
stage's useful strips in place of the tables `guillotine` and `position`.
"""

from dataclasses import dataclass
from functools import cache

import numpy as np

from app.domain.cutting.problem import Problem
from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import ANY_STAGES, Instance
from app.solver.core.tree import GROUP, Run, Tree
from app.solver.kernels.compile import Array
from app.solver.kernels.stages import LANES, cut_stage

MOST_POINTS = 30_000  # along one axis; an index takes 16 bits
MOST_CELLS = 25_000_000  # of the table, which takes up to 8 bytes for each
VALUE_BITS = 61  # so that two values add up within 64 bits


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    instance = incumbent.instance
    # With no limit on stages, an empty first stage turns either direction into the other.
    axes = instance.first_axes[: 1 if instance.stages == ANY_STAGES else 2]
    runs: list[Run] = []
    ceiling = 0
    for sheet, supply in enumerate(instance.supply.tolist()):
        if control.stopped:
            ceiling = instance.total_worth
            break
        tables = [Table(instance, sheet, axis) for axis in axes]
        ceiling += supply * max(table.fill(control) for table in tables)
        runs.append((max(tables, key=lambda table: table.value).tree(), supply))
    incumbent.offer(runs)
    incumbent.prove_worth(ceiling)


def discretization_points(sizes: Array, room: int) -> Array:
    """The paper's P₁: sums of sizes that leave room for another part, then the whole room.

    The sizes themselves stay too, because without trimming a strip must be just that wide.
    """
    points = np.zeros(1, np.int64)
    last = room - int(sizes.min())
    for size in np.unique(sizes).tolist():
        if size in points:
            continue
        while size <= last:
            points = _capped(np.union1d(points, points[points <= last - size] + size))
            size *= 2
    return _capped(np.union1d(points, [*sizes, room]))


def _capped(points: Array) -> Array:
    if len(points) > MOST_POINTS:
        raise _too_large(f"more than {MOST_POINTS:,} places to cut along one side")
    return points


def _too_large(what: str) -> ModelTooLarge:
    return ModelTooLarge(f"dynamic_programming would need {what}. Round the sizes, or use auto.")


@dataclass(frozen=True)
class Strips:
    """What one stage lines up along `axis`. Sizes are indexes of points."""

    axis: int
    along: Array
    across: Array
    values: Array
    trimmed: bool  # a strip may be narrower than the piece that it is cut from


class Table:
    """V for one sheet and one direction of the first cut, built from the last stage upwards."""

    def __init__(self, instance: Instance, sheet: int, first_axis: int) -> None:
        self.instance, self.sheet, self.first_axis = instance, sheet, first_axis
        self.stages: list[Strips] = []
        self.value = 0  # of the whole sheet, in the stages so far
        fitting = np.flatnonzero((instance.orientations <= instance.sheets[sheet]).all(axis=1))
        sizes = instance.orientations[fitting]
        self.points = [
            discretization_points(sizes[:, axis], int(instance.sheets[sheet, axis]))
            for axis in (0, 1)
        ]
        if (cells := len(self.points[0]) * len(self.points[1])) > MOST_CELLS:
            raise _too_large(f"a table of {cells:,} pieces, of at most {MOST_CELLS:,}")
        part_types = instance.type_of[fitting].tolist()
        room = instance.sheet_areas[sheet]
        self._by_area: int = max(instance.worths[k] * room // instance.areas[k] for k in part_types)
        # Values too fine for 64 bits are rounded up, which keeps the bound true.
        self._unit = 1 + (self._by_area >> VALUE_BITS)
        self._dtype = np.int32 if self._by_area <= np.iinfo(np.int32).max else np.int64
        corners = zip(*(np.searchsorted(self.points[a], sizes[:, a]) for a in (0, 1)), strict=True)
        worths = [-(-instance.worths[part_type] // self._unit) for part_type in part_types]
        rows = sorted(zip(worths, fitting.tolist(), corners, strict=True))
        # Of parts of one size the most valuable comes last, and so stays.
        self._parts = {corner: (worth, orientation) for worth, orientation, corner in rows}

    def fill(self, control: Control) -> int:
        """Add stages while they are allowed and of use. Returns a bound on the sheet's worth."""
        instance = self.instance
        table = np.zeros([len(points) for points in self.points], self._dtype)
        for corner, (worth, _) in self._parts.items():
            table[corner] = worth
        axis = (self.first_axis + instance.stages + 1) & 1
        table = table.T if axis else table
        if not instance.exact:
            table = np.maximum.accumulate(table, axis=1)
        for stage in range(instance.stages, 0, -1):
            # Stage 1 cuts only the whole sheet, which is the last width.
            narrowest = table.shape[1] - 1 if stage == 1 and self.stages else 0
            grew = self._add_stage(table, narrowest, axis, control)
            if grew is None:
                return self._by_area
            self.value = int(table[-1, -1])
            if self.value * self._unit >= self._by_area or (not grew and len(self.stages) > 2):
                break
            table, axis = table.T, 1 - axis
        return min(self._by_area, self.value * self._unit)

    def _add_stage(self, table: Array, narrowest: int, axis: int, control: Control) -> bool | None:
        """Cut table[along, across] in place. Whether that gained anything; None if time ran out."""
        trimmed = bool(self.stages) or not self.instance.exact
        found, grew = [], False
        for start in range(narrowest, table.shape[1], LANES):
            if control.stopped:
                return None
            before = table[:, start : start + LANES]
            after, useful = _cut(before, self.points[axis])
            grew = grew or not np.array_equal(before, after)
            before[:] = after
            if trimmed:
                useful[:, 1:] &= after[:, 1:] > after[:, :-1]
            along, lane = np.divmod(np.flatnonzero(useful), useful.shape[1])
            found.append((along.astype(np.int16), (start + lane).astype(np.int16), after[useful]))
        along, across, values = map(np.concatenate, zip(*found, strict=True))
        self.stages.append(Strips(axis, along, across, values, trimmed))
        return grew

    def tree(self) -> Tree:
        """The best pattern of the stages so far."""

        @cache
        def nodes(level: int, along: int, across: int) -> Array:
            strips, rows = self.stages[level], []
            for strip in self._line_up(strips, along, across):
                length, width = int(strips.along[strip]), int(strips.across[strip])
                if level:
                    rows.append(_grouped(nodes(level - 1, width, length)))
                else:
                    corner = (width, length) if strips.axis else (length, width)
                    _, orientation = self._parts[corner]
                    rows.append(np.array([[1, orientation]]))
            return np.vstack(rows)

        found = np.empty((0, 2), np.int32)
        if self.value:
            axis = self.stages[-1].axis
            ends = len(self.points[axis]) - 1, len(self.points[1 - axis]) - 1
            found = nodes(len(self.stages) - 1, *ends)
            found = found if axis == self.first_axis else _grouped(found)
        return Tree.of(self.instance, self.sheet, self.first_axis, found.astype(np.int32))

    def _line_up(self, strips: Strips, along: int, across: int) -> list[int]:
        """The strips that give one piece its value, found by cutting its width once more."""
        points = self.points[strips.axis][: along + 1]
        fits = strips.across <= across if strips.trimmed else strips.across == across
        usable = np.flatnonzero(fits & (strips.along <= along))
        values = strips.values[usable]
        column = np.zeros(len(points), self._dtype)
        np.maximum.at(column, strips.along[usable], values)
        best, useful = (found[:, 0] for found in _cut(column[:, None], points))
        usable = usable[useful[strips.along[usable]] & (values == best[strips.along[usable]])]
        lengths, values = points[strips.along[usable]], strips.values[usable]
        chosen = []
        while best[along]:
            rests = np.searchsorted(points, points[along] - lengths, side="right") - 1
            pick = np.argmax((rests >= 0) & (values == best[along] - best[rests]))
            chosen.append(int(usable[pick]))
            along = rests[pick]
        return chosen


def _cut(columns: Array, points: Array) -> tuple[Array, Array]:
    """Up to LANES widths after one more stage, and which of their strips are useful."""
    lanes = columns.shape[1]
    band = np.zeros((len(points), LANES), columns.dtype)
    useful = np.zeros(band.shape, bool)
    band[:, :lanes] = columns
    cut_stage(band, points, useful)
    return band[:, :lanes], useful[:, :lanes]


def _grouped(nodes: Array) -> Array:
    """These nodes as the children of one group."""
    return np.vstack([[1, GROUP], nodes + np.array([1, 0])])


def warm_up() -> None:
    for dtype in (np.int32, np.int64):
        _cut(np.zeros((2, 1), dtype), np.arange(2))
