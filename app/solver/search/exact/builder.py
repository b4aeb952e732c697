"""Exact search on one sheet, within the quantities: the best pattern, or all good enough."""

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import Tree, nodes_of
from app.solver.kernels import blocks as kernel
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import ANY_AXIS, NOT_FOUND, X
from app.solver.kernels.counts import count_fields
from app.solver.kernels.fitting import best_within
from app.solver.search.exact.completion_bound import NO_BOUND, CompletionBound

SECONDS_PER_WORK = 3e-9  # turns a time into the kernel's count of work, so that a run repeats
SECONDS_PER_CALL = 5e-5  # for the Python around the kernel, so that no run is free
MOST_COPIES = 1 << 30  # of a part type in a pattern: more than a search reaches, and within a word


class BlockBuilder:
    """Builds the patterns of one sheet that are worth at least `threshold`.

    With `rising`, each such pattern raises the threshold to its own value plus that, so the search
    ends with the best one. `axis` is that of stage 1, or ANY_AXIS.
    """

    def __init__(
        self,
        instance: Instance,
        sheet: int,
        axis: int,
        values: Array,
        threshold: int,
        room: int,
        rising: int,
        rest: CompletionBound,
    ) -> None:
        self.instance, self.sheet, self.axis = instance, sheet, axis
        size, wanted = instance.sheets[sheet], instance.demand
        usable = (instance.orientations <= size).all(axis=1)
        # A part that is only an extra has no bit field, and would be counted in its neighbour's.
        usable &= wanted[instance.type_of] > 0
        if instance.spans_only:
            usable &= instance.orientations[:, 1 - axis] == size[1 - axis]
        if rising:
            usable &= values[instance.type_of] > 0
        orientations = np.flatnonzero(usable)
        most = np.zeros(len(wanted), np.int64)
        np.maximum.at(most, instance.type_of[orientations], 1)
        for part_type in most.nonzero()[0].tolist():
            fitting = instance.sheet_areas[sheet] // instance.areas[part_type]
            most[part_type] = min(int(wanted[part_type]), fitting, MOST_COPIES)
        part_types, fields = _bit_fields(instance, values, most)
        room += len(orientations) + 1
        self._blocks = np.zeros(room, kernel.BLOCK)
        self._counts = np.zeros((room, fields.shape[1]), np.int64)
        self._heap = np.zeros(room, np.int32)
        self._states = np.zeros(1, kernel.STATE)
        self.state = state = self._states[0]
        state["x"], state["y"] = size
        state["stages"], state["exact"], state["axis"] = instance.stages, instance.exact, axis
        state["threshold"], state["rising"], state["best"] = threshold, rising, NOT_FOUND
        state["unit"], state["bonus"] = rest.unit, min(rest.bonus, NO_BOUND)
        densest_first = part_types[
            np.argsort(-part_types["value"] / part_types["area"], kind="stable")
        ]
        self._arrays = (
            self._blocks, self._counts, fields, densest_first[densest_first["quantity"] > 0],
            rest.table, np.zeros(1 << room.bit_length(), np.int32), self._heap,
            np.zeros((room, len(kernel.CLOSED_COLUMNS)), np.int64),
        )  # fmt: skip
        seeds = np.zeros(len(orientations), kernel.BLOCK)
        seeds["x"], seeds["y"] = instance.orientations[orientations].T
        seeds["cell_x"], seeds["cell_y"] = rest.cells[orientations].T
        own = part_types[instance.type_of[orientations]]
        seeds["value"], seeds["one"], seeds["axis"] = own["value"], orientations, kernel.SINGLE
        seeds["price"] = rest.prices[instance.type_of[orientations]]
        seeds["stages_x"] = seeds["stages_y"] = 1
        counts = np.zeros((len(orientations), fields.shape[1]), np.int64)
        counts[np.arange(len(orientations)), own["word"]] = 1 << own["shift"]
        kernel.build(*self._arrays, seeds, counts, self._states, 0)

    @property
    def complete(self) -> bool:
        return not self.state["queued"] and not self.state["full"]

    @property
    def running(self) -> bool:
        return bool(self.state["queued"]) and not self.state["full"]

    @property
    def ceiling(self) -> int:
        """No pattern that is still unbuilt is worth more."""
        queued = self._blocks["bound"][self._heap[0]] if self.state["queued"] else 0
        return int(max(self.state["threshold"] - 1, queued, self.state["full"] - 1))

    def run(self, seconds: float) -> float:
        """Search on for about so long, counted in work. Returns the work done."""
        nothing = self._blocks[:0], self._counts[:0]
        kernel.build(*self._arrays, *nothing, self._states, int(seconds / SECONDS_PER_WORK))
        return float(self.state["work"] * SECONDS_PER_WORK) + SECONDS_PER_CALL

    def raise_to(self, threshold: int) -> None:
        self.state["threshold"] = max(self.state["threshold"], threshold)

    def take_best(self) -> Tree | None:
        """The pattern that last raised the threshold, once."""
        best, self.state["best"] = int(self.state["best"]), NOT_FOUND
        return self.tree(best) if best != NOT_FOUND else None

    def most_valuable(self, count: int) -> list[Tree]:
        order = np.argsort(-self._blocks["value"][: self.state["size"]], kind="stable")
        return [self.tree(block) for block in order[:count].tolist()]

    def best_within(self, sizes: Array) -> tuple[Array, Array]:
        """For each size the most valuable block so far that fits, if any, and its value."""
        blocks = self._blocks[: self.state["size"]]
        best = best_within(blocks["x"], blocks["y"], blocks["value"], sizes)
        return best, np.where(best == NOT_FOUND, 0, self._blocks["value"][best])

    def good_enough(self) -> list[int]:
        """The shortest block for each set of parts that reaches the threshold, best first."""
        blocks = self._blocks[: self.state["size"]]
        found = np.flatnonzero(blocks["value"] >= self.state["threshold"])
        found = found[np.argsort(blocks["x"][found], kind="stable")]
        _, distinct = np.unique(self._counts[found], axis=0, return_index=True)
        found = found[distinct]
        return list(found[np.argsort(-blocks["value"][found], kind="stable")].tolist())

    def tree(self, root: int) -> Tree:
        axis = self.axis if self.axis != ANY_AXIS else max(X, int(self._blocks["axis"][root]))
        return Tree.of(self.instance, self.sheet, axis, nodes_of(self._blocks, root, axis))


def axes_to_build(instance: Instance) -> tuple[int, ...]:
    """One builder serves both first cuts, but with few stages each has its own bounds."""
    if len(instance.first_axes) == 1 or instance.stages <= 2:
        return instance.first_axes
    return (ANY_AXIS,)


def _bit_fields(instance: Instance, values: Array, most: Array) -> tuple[Array, Array]:
    """The kernel's part types, each with a field for up to `most` copies, and its `fields`."""
    part_types = np.zeros(len(most), kernel.PART_TYPE)
    part_types["value"], part_types["quantity"] = values, most
    part_types["area"] = np.array(instance.areas, float)
    part_types["word"], part_types["shift"], fields = count_fields(most)
    part_types["mask"] = [(1 << quantity.bit_length()) - 1 for quantity in most.tolist()]
    return part_types, fields
