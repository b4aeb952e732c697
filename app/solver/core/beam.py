"""The arrays behind the beam search: wanted parts and sheets go in, and placed trees come out."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import groupby

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import GROUP, Tree
from app.solver.kernels.beam import fronts, search
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import ANY_AXIS, NOT_FOUND

SECONDS_PER_WORK = 1.2e-8  # turns a time into the kernel's count of work, so that a run repeats
KEY_BITS = 40  # of a queue's key, so that the keys of all parts add up within a word
_PLACE = ("left", "right", "bottom", "top", "part_x", "x", "way", "orientation")  # of a front


@dataclass(frozen=True)
class Guide:
    """Which partial plans the beam keeps: those with the least share of waste."""

    waste_offset: float = 0.0  # added to that share: the more, the more the parts' size counts
    area_power: float = 1.0  # that share is divided by the sum of the parts' areas to this power
    ends_early: bool = False  # a strip or a sheet may be left while a part still fits it


def queues_of(instance: Instance, wanted: Array, most: int) -> list[list[int]]:
    """The types of up to `most` parts of each stack, in order, and of each type that is in none."""
    left, queues = wanted.tolist(), []
    stacked = instance.stack_order.stack_of
    loose = [[part_type] for part_type in wanted.nonzero()[0].tolist() if part_type not in stacked]
    for stack in [*instance.stacks, *loose]:
        queue: list[int] = []
        for part_type in stack:
            queue += [part_type] * min(left[part_type], most - len(queue))
        if queue:
            queues.append(queue)
    return queues


class Beam:
    """One search, for these `queues` on these `sheets`, of at most so many `parts`."""

    def __init__(
        self,
        instance: Instance,
        queues: list[list[int]],
        sheets: Sequence[int],
        parts: int,
        width: int,
        guide: Guide,
    ) -> None:
        self.instance, self.sheets, self.parts, self._most_width = instance, sheets, parts, width
        lengths = np.array([len(queue) for queue in queues], np.int64)
        records = np.zeros(len(queues), search.QUEUE)
        records["last"] = lengths.cumsum()
        records["first"] = records["last"] - lengths
        records["key"] = np.random.default_rng(0).integers(1 << KEY_BITS, size=len(queues))
        waiting = np.array([part_type for queue in queues for part_type in queue], np.int64)
        part_types = np.zeros(len(instance.part_types), search.PART_TYPE)
        part_types["first"] = instance.first_orientation[:-1]
        part_types["last"], part_types["area"] = instance.first_orientation[1:], instance.areas
        part_types["weight"] = (part_types["area"] / part_types["area"].max()) ** guide.area_power
        self._stocks, self._defects = _stocks(instance, sheets)
        self._states = _state(instance, guide)
        self.state = self._states[0]
        self.state["next_width"], self.state["turned"] = width, len(self._defects) // 2
        layers = np.zeros((2, width + 2), fronts.FRONT)
        layers["sheet"][0, 0] = NOT_FOUND
        self._trail = np.empty(1 + parts * width, search.STEP)
        index = np.empty((len(search.INDEX_ROWS), search.TABLE_SIZE * width + search.PROBES), "i4")
        self._arrays = (
            layers, np.zeros((2, width, len(queues)), np.int32), index, self._trail, records,
            waiting, part_types, instance.orientations, self._stocks, self._defects, self._states,
        )  # fmt: skip

    @property
    def running(self) -> bool:
        return bool(self.state["size"])

    @property
    def fronts(self) -> int:
        """How many it has kept so far."""
        return int(self.state["steps"])

    @property
    def layers(self) -> int:
        return int(self.state["layer"])

    @property
    def was_full(self) -> bool:
        """If not, a wider beam finds nothing more."""
        return bool(self.state["has_dropped"])

    def narrow_to(self, width: int) -> None:
        self.state["next_width"] = max(1, min(width, self._most_width))

    def run(self, seconds: float) -> float:
        """Search on for about so long, counted in work. Returns the work done."""
        search.advance(*self._arrays, int(seconds / SECONDS_PER_WORK))
        return float(self.state["work"] * SECONDS_PER_WORK)

    def trees(self) -> list[Tree]:
        """The plan with most part area so far, and of those the cheapest and shortest."""
        path = np.zeros(self.parts + 2, fronts.FRONT)
        count = search.retrace(
            path, self._trail, self.instance.orientations, self._stocks, self._defects, self._states
        )
        rows = path[1 : count + 1][["sheet", "axis", *_PLACE]].tolist()
        return [
            _tree(self.instance, self.sheets[sheet], axis, [row[2:] for row in own])
            for (sheet, axis), own in groupby(rows, key=lambda row: row[:2])
        ]


def fill(instance: Instance, wanted: Array, sheet: int, width: int, guide: Guide) -> Tree | None:
    """The fullest pattern that a beam of this width finds for one sheet."""
    queues = queues_of(instance, wanted, instance.most_parts)
    parts = min(instance.most_parts, sum(map(len, queues)))
    beam = Beam(instance, queues, [sheet], parts, width, guide)
    while beam.running:
        beam.run(1)
    return next(iter(beam.trees()), None)


def _stocks(instance: Instance, sheets: Sequence[int]) -> tuple[Array, Array]:
    """The kernel's stock, and the defects: first as they lie, and then with x and y exchanged."""
    stocks = np.zeros(len(sheets), search.STOCK)
    stocks["x"], stocks["y"] = instance.sheets[sheets].T
    stocks["cost"] = instance.relative_costs[sheets]
    changes = np.append(np.flatnonzero(np.diff(sheets)) + 1, len(sheets))
    stocks["next_stock"] = changes[np.searchsorted(changes, np.arange(len(sheets)), "right")]
    distinct, places = np.unique(sheets, return_inverse=True)
    own = [instance.defects.get(sheet, np.zeros((0, 4), np.int64)) for sheet in distinct.tolist()]
    ends = np.cumsum([0, *map(len, own)])
    stocks["first_defect"], stocks["last_defect"] = ends[places], ends[places + 1]
    corners = np.vstack(own)
    both_ways = np.ascontiguousarray(np.vstack([corners, corners[:, [1, 0, 3, 2]]]))
    return stocks, both_ways.view(fronts.DEFECT).ravel()


def _state(instance: Instance, guide: Guide) -> Array:
    states, saw = np.zeros(1, search.STATE), instance.saw
    for name in instance.limits.dtype.names or ():
        states[name] = instance.limits[name]
    states["waste_offset"] = guide.waste_offset
    states["may_block"] = may_block = instance.listed and np.ptp(instance.sheets, axis=0).any()
    states["always_opens"] = fronts.SHEET if guide.ends_early or may_block else fronts.ROW
    states["least_growth"] = states["min_waste"] if saw.min_waste else 0
    states["avoids_defects"], states["may_skip"] = not saw.cut_through_defects, not instance.listed
    states["axis"] = instance.first_axes[0] if len(instance.first_axes) == 1 else ANY_AXIS
    states["size"] = states["steps"] = 1
    return states


def _tree(instance: Instance, sheet: int, axis: int, parts: list[tuple[int, ...]]) -> Tree:
    """From the `_PLACE` of the front after each part."""
    nodes: list[tuple[int, int, int]] = []  # depth, orientation and extent

    def add(depth: int, orientation: int, after: int, start: int, end: int) -> int:
        if start > after:
            nodes.append((depth, GROUP, start - after))
        nodes.append((depth, orientation, end - start))
        return end

    strips_end = 0
    for left, in_strip in groupby(parts, key=lambda part: part[0]):
        strip, rows_end = list(in_strip), 0
        strips_end = add(1, GROUP, strips_end, left, strip[-1][1])
        for bottom, in_row in groupby(strip, key=lambda part: part[2]):
            row, parts_end = list(in_row), left
            rows_end = top = add(2, GROUP, rows_end, bottom, row[-1][3])
            for *_, start, end, way, orientation in row:
                is_raised = way == fronts.RAISED
                parts_end = add(3, GROUP if is_raised else orientation, parts_end, start, end)
                if is_raised:
                    across = int(instance.orientations[orientation, 1 - axis])
                    add(4, orientation, bottom, top - across, top)
    table = np.array(nodes, np.int64)
    return Tree.of(
        instance, sheet, axis, table[:, :2].astype(np.int32), table[:, 2] * instance.step
    )
