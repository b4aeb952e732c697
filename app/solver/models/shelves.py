"""The shelf models of Lodi and Monaci (2003), over any number of sheets.

Every copy of an orientation has a *shelf*: the strip that it opens as the tallest part. The
variable q says that a shelf is open on a sheet, and x how many of an *item* join the part that
opened it. In model M2 an item is an orientation. In M1 it is one copy of an orientation, so x is 0
or 1. A rotated part is an item of its own that shares the demand, and so is a part on a sheet cut
the other way.

Constraints are numbered as in Andrade, Birgin and Morabito (2013), M1's first.
"""

from collections import defaultdict

import numpy as np

from app.solver.kernels.compile import Array
from app.solver.mip.model import Model, Terms, guard_size, guard_time
from app.solver.models.frames import Frame, Strip

Loads = dict[int, list[Strip]]  # the strips on each frame that is used, by its index


class Shelves:
    """The variables q and x, and the constraints that hold whatever the objective."""

    def __init__(self, model: Model, frames: list[Frame], *, by_copy: bool) -> None:
        self.model, self.frames, self.by_copy = model, frames, by_copy
        self.instance = instance = frames[0].instance
        # An orientation counts once for each first cut: way = axis * orientations + orientation.
        self._ways = len(instance.orientations)
        self._wanted = np.tile(instance.demand[instance.type_of], 2)
        shelves = self._most_shelves()
        items = (shelves > 0) * (self._wanted if by_copy else 1)
        guard_size(variables=max(sum(shelves.tolist()), sum(items.tolist())))
        self._first_shelf, self._shelf_way, self._shelf_copy = _numbered(shelves)
        self._first_item, self._item_way, self._item_copy = _numbered(items)
        # By q: its frame and shelf. By x: the position of its q, and its item.
        self.frame, self._shelf, self._host, self._item, most = self._enumerate()
        self.q = model.variables(len(self.frame))
        self.x = model.variables(len(self._host), most)
        self._opener = self._shelf_way[self._shelf] % self._ways
        self._joiner = self._item_way[self._item] % self._ways
        self._own = self._joiner == self._opener[self._host]
        self._axis = np.array([frame.axis for frame in frames])[self.frame]
        self._fit_widths()
        self._order_equal_shelves()
        if not by_copy:
            self._open_once()
            self._leave_openers()

    @property
    def heights(self) -> Terms:
        """By frame, the height of its open shelves."""
        return self.frame, self.q, self.instance.orientations[self._opener, self._axis]

    @property
    def cut(self) -> tuple[Array, Array]:
        """Part types and variables: each unit of the variable is one part of that type."""
        orientations = np.concatenate([self._opener, self._joiner])
        return self.instance.type_of[orientations], np.concatenate([self.q, self.x])

    def use_each_copy_once(self, *, all_cut: bool) -> None:
        """In M1, a copy opens its shelf or joins one other (constraint 6)."""
        openers = self._first_item[self._shelf_way] + self._shelf_copy
        part_types = self.instance.type_of[self._item_way % self._ways]
        # A copy must be used only if no turned item can stand in for it.
        sole = np.bincount(part_types)[part_types] == self.instance.demand[part_types]
        self.model.constrain(
            len(part_types),
            (openers[self._shelf], self.q, 1),
            (self._item, self.x, 1),
            at_least=sole & all_cut,
            at_most=1,
        )

    def read(self, values: Array) -> Loads:
        strips = {host: [int(self._opener[host])] for host in values[self.q].nonzero()[0]}
        for place in values[self.x].nonzero()[0]:
            strips[self._host[place]] += [int(self._joiner[place])] * int(values[self.x[place]])
        loads: Loads = defaultdict(list)
        for host, strip in strips.items():
            loads[int(self.frame[host])].append(strip)
        return loads

    def write(self, loads: Loads) -> Array:
        """Values for these strips, each tallest first. Variables other than q and x are left 0."""
        values = np.zeros(len(self.model.upper), np.int64)
        rows = [(frame, strip) for frame, strips in loads.items() for strip in strips]
        rows.sort(key=lambda row: -row[1].count(row[1][0]))  # as the symmetry constraints ask
        keys = zip(self.frame.tolist(), self._shelf.tolist(), strict=True)
        hosts = {key: host for host, key in enumerate(keys)}
        first_place = np.searchsorted(self._host, np.arange(len(self.q) + 1))
        used = np.zeros(2 * self._ways, np.int64)
        joining = []
        for frame, strip in rows:
            way, *others = (
                self.frames[frame].axis * self._ways + orientation for orientation in strip
            )
            host = hosts[frame, self._first_shelf[way] + used[way]]
            values[self.q[host]] = 1
            used[way] += 1
            joining += [(host, other) for other in others]
        for host, way in joining:
            item = self._first_item[way] + used[way] * self.by_copy
            places = slice(first_place[host], first_place[host + 1])
            values[self.x[places][self._item[places] == item]] += 1
            used[way] += 1
        return values

    def _most_shelves(self) -> Array:
        """By orientation and first cut: no more than are wanted, or than the sheets are high."""
        most = np.zeros(2 * self._ways, np.int64)
        for frame in self.frames:
            guard_time(self.model.control)
            most[frame.axis * self._ways + frame.orientations] += (
                frame.height // frame.heights[frame.orientations]
            )
            most = np.minimum(most, self._wanted)
        return most

    def _enumerate(self) -> tuple[Array, Array, Array, Array, Array]:
        strips, places = [], []
        hosts = size = 0
        for index, frame in enumerate(self.frames):
            for rank, opener in enumerate(frame.orientations.tolist()):
                guard_time(self.model.control)
                way = frame.axis * self._ways + opener
                shelves = np.arange(self._first_shelf[way], self._first_shelf[way + 1])
                items, most = self._joiners(frame, rank)
                own, copies = self._item_way[items] == way, self._shelf_copy[shelves, None]
                # At least half of this table becomes variables.
                guard_size(variables=size + len(shelves) * len(items) // 2)
                if self.by_copy:
                    most = np.where(own, self._item_copy[items] > copies, 1)
                else:
                    most = np.minimum(
                        most, self._wanted[self._item_way[items]] - own * (copies + 1)
                    )
                row, column = most.nonzero()
                strips.append(np.stack([np.full(len(shelves), index), shelves]))
                places.append(np.stack([hosts + row, items[column], most[row, column]]))
                hosts, size = hosts + len(shelves), size + len(shelves) + len(row)
        frames, shelves = np.hstack(strips)
        host, item, most = np.hstack(places)
        return frames, shelves, host, item, most

    def _joiners(self, frame: Frame, rank: int) -> tuple[Array, Array]:
        """The items that may stand beside the orientation of this rank, and how many fit."""
        opener, orientations = frame.orientations[rank], frame.orientations[rank:]
        if self.instance.exact:
            orientations = orientations[frame.heights[orientations] == frame.heights[opener]]
        fit = np.zeros(2 * self._ways, np.int64)
        room = frame.width - frame.widths[opener]
        fit[frame.axis * self._ways + orientations] = room // frame.widths[orientations]
        items = fit[self._item_way].nonzero()[0]
        return items, fit[self._item_way[items]]

    def _fit_widths(self) -> None:
        """Parts join only an open shelf, and no more than its width holds (5, 15)."""
        orientations, across = self.instance.orientations, 1 - self._axis
        widths = np.array([frame.width for frame in self.frames])[self.frame]
        self.model.constrain(
            len(self.q),
            (self._host, self.x, orientations[self._joiner, across[self._host]]),
            (np.arange(len(self.q)), self.q, orientations[self._opener, across] - widths),
            at_most=0,
        )

    def _order_equal_shelves(self) -> None:
        """Of one orientation's shelves, the earlier open first and hold more (7, 8, 18, 19)."""
        later = self._shelf_copy > 0
        earlier = np.append(later[1:], False)
        row = np.cumsum(later) - 1
        own = (self._shelf[self._host[self._own]], self.x[self._own])
        for shelves, variables in ((self._shelf, self.q), own):
            less, more = later[shelves], earlier[shelves]
            self.model.constrain(
                int(later.sum()),
                (row[shelves[less]], variables[less], 1),
                (row[shelves[more] + 1], variables[more], -1),
                at_most=0,
            )

    def _open_once(self) -> None:
        """A shelf is open on one sheet at most (17)."""
        if len(self.frames) > 1:
            self.model.constrain(len(self._shelf_way), (self._shelf, self.q, 1), at_most=1)

    def _leave_openers(self) -> None:
        """From an orientation's k-th shelf on, k of its copies are taken up as openers (20)."""
        shelves = self._shelf[self._host[self._own]]
        spans = self._shelf_copy[shelves] + 1
        guard_size(terms=int(spans.sum()))
        _, place, back = _numbered(spans)
        self.model.constrain(
            len(self._shelf_way),
            (shelves[place] - back, self.x[self._own][place], 1),
            at_most=self._wanted[self._shelf_way] - self._shelf_copy - 1,
        )


def _numbered(counts: Array) -> tuple[Array, Array, Array]:
    """Number the members of groups in turn: each group's first, each member's group and place."""
    first = np.concatenate([[0], np.cumsum(counts)])
    group = np.repeat(np.arange(len(counts)), counts)
    return first, group, np.arange(len(group)) - first[group]
