"""The arrays behind ruin and recreate: trees go in, are improved, and come out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from app.solver.core.instance import Instance
from app.solver.core.tree import DEEPEST, GROUP, Tree
from app.solver.kernels import elastic, recreate
from app.solver.kernels.compile import Array

MOST_NODES = 600  # on one sheet; a larger tree is not worth changing part by part
SECONDS_PER_WORK = 1.2e-8


@dataclass(frozen=True)
class AnnealParams:
    """How a run weighs things. Energies are in costs of the dearest sheet."""

    moves: int = 10  # the most parts taken off in one step
    blink: float = 0.05  # the chance of overlooking a better slot
    missing_weight: float = 2.0
    piece_weight: float = 0.5
    free_weight: float = 0.5
    keep_weight: float = 0.0
    weight_growth: float = 0.0
    reach: int = 48


def node_room(instance: Instance) -> int:
    """Trees must have fewer nodes than this. Untidy ones have more than two for a part."""
    return min(3 * instance.most_parts + 8, MOST_NODES)


def _stocks(instance: Instance) -> tuple[Array, Array]:
    """The kernel's stock, cheapest first, and the sheet that each row is."""
    areas = np.array(instance.sheet_areas, float)
    order = np.lexsort((-areas, instance.relative_costs))
    stocks = np.zeros(len(order), recreate.STOCK)
    stocks["x"], stocks["y"] = instance.sheets[order].T
    stocks["area"], stocks["cost"] = areas[order], instance.relative_costs[order]
    # Where sheets are free, gathered waste must still count for something.
    stocks["weight"] = (
        stocks["cost"] if stocks["cost"].any() else 0.3 * stocks["area"] / areas.max()
    )
    return stocks, order


def _sections(instance: Instance, trees: Sequence[Tree]) -> tuple[Array, Array]:
    """A roll as stock of many lengths: those of the parts, of some pairs, and of these trees."""
    longest, width = instance.sheets[0]
    singles = np.unique(instance.orientations[:, 0])
    some = singles[:: 1 + len(singles) // 20] if instance.stages > 2 else singles[:0]
    lengths = [singles, np.add.outer(some, some).ravel(), [longest, *(t.cost for t in trees)]]
    distinct = np.unique(np.minimum(np.concatenate(lengths), longest))
    stocks = np.zeros(len(distinct), recreate.STOCK)
    stocks["x"], stocks["y"], stocks["area"] = distinct, width, distinct * float(width)
    stocks["cost"] = stocks["weight"] = distinct / longest
    return stocks, np.zeros(len(distinct), np.int64)


class Annealer:
    """Holds up to `places` sheets of one instance, sized for the `trees` that will be loaded."""

    def __init__(
        self, instance: Instance, places: int, rng: np.random.Generator, trees: Sequence[Tree] = ()
    ) -> None:
        self.instance = instance
        room = node_room(instance)
        if places > 100:  # only so much memory is worth clearing
            room = min(room, 2 * max((len(tree.nodes) for tree in trees), default=room) + 30)
        self._nodes = np.zeros((3, places, room), elastic.NODE)
        self._nodes["orientation"][:, :, 0] = GROUP
        self._sheets = np.zeros((3, places), elastic.SHEET)
        self._lists = np.zeros((4, max(len(instance.part_types), 2 * places + 8)), np.int64)
        self._orientations = np.zeros(len(instance.orientations), elastic.ORIENTATION)
        self._orientations["x"], self._orientations["y"] = instance.orientations.T
        self._orientations["part_type"] = instance.type_of
        self._part_types = np.zeros(len(instance.part_types), recreate.PART_TYPE)
        self._part_types["first"] = instance.first_orientation[:-1]
        self._part_types["last"] = instance.first_orientation[1:]
        self._part_types["area"] = np.array(instance.areas, float) * (1 - 1e-12)
        self._stocks, self._by_cost = (
            _sections(instance, trees) if instance.is_roll else _stocks(instance)
        )
        self._rank = np.argsort(self._by_cost)
        self._states = np.zeros(1, recreate.STATE)
        self.state = state = self._states[0]
        state["random"] = rng.integers(1 << 63)
        state["stages"] = min(instance.stages, DEEPEST)
        state["exact"] = instance.exact and instance.stages <= DEEPEST
        state["axis"] = instance.first_axes[0] if len(instance.first_axes) == 1 else -1
        state["refit"] = len(self._stocks) > 1 and not instance.spans_only
        state["refit"] &= not instance.is_knapsack
        state["cost_step"] = max(1 / instance.dearest, 1e-9)
        self._arrays = (
            self._nodes, self._sheets, self._lists, self._orientations, self._part_types,
            self._stocks, self._states,
        )  # fmt: skip

    def value_leftovers(self) -> None:
        """Tell plans of equal cost apart by their leftovers, from the next `load` on."""
        instance, state, policy = self.instance, self.state, self.instance.policy
        assert policy
        rates = np.array([float(rate) for rate in instance.rates])[self._by_cost]
        rates = rates if rates.any() else rates + 1
        self._stocks["keep"] = rates / (rates * self._stocks["area"]).max()
        state["kerf"] = instance.kerf / instance.step
        state["short_side"] = (policy.short_side - 0.5) / instance.step
        state["long_side"] = (policy.long_side - 0.5) / instance.step
        # The trace of extra handling prefers fewer pieces of the same value.
        state["handling"] = policy.handling / instance.step**2 + 1e-7 * min(instance.sheet_areas)
        state["most_kept"], state["strips_only"] = policy.most or MOST_NODES, policy.strips_only

    def load(
        self,
        trees: list[Tree],
        wanted: Array,
        supply: Array,
        worth: Array,
        params: AnnealParams,
        budget: float = math.inf,
    ) -> None:
        """Start from these trees, with the `wanted` parts still to place.

        `supply` includes the trees' own sheets. `worth` is by part type, and `budget` is the most
        that the sheets may cost; both are in relative costs.
        """
        state, sheets = self.state, self._sheets[0]
        sheets["stock"], sheets["size"] = -1, 1
        for at, tree in enumerate(trees):
            size = len(tree.nodes) + 1
            row = self._nodes[0, at, 1:size]
            row["depth"], row["orientation"] = tree.nodes.T
            sheet = sheets[at]
            sheet["stock"], sheet["axis"], sheet["size"] = self._rank[tree.sheet], tree.axis, size
            if self.instance.is_roll:
                sheet["stock"] = np.searchsorted(self._stocks["x"], tree.cost)
        self._stocks["spare"] = supply[self._by_cost]
        part_types = self._part_types
        part_types["left"] = wanted
        part_types["worth"] = part_types["weight"] = part_types["priority"] = np.maximum(
            worth, 1e-12
        )
        if self.instance.is_knapsack:
            part_types["priority"] /= part_types["area"]
        for name, value in vars(params).items():
            state[name] = value
        state["budget"] = budget + state["cost_step"] / 2
        state["best_missing"] = math.inf
        recreate.begin(*self._arrays)

    def run(self, temperature: float, seconds: float) -> bool:
        """Anneal for about so long, counted in work. True if the best plan improved."""
        self.state["temperature"], self.state["improved"] = temperature, 0
        recreate.anneal(*self._arrays, int(seconds / SECONDS_PER_WORK))
        return bool(self.state["improved"])

    def trees(self, best: bool = True) -> list[Tree]:
        """The best plan since loading, or the current one."""
        layer = 2 if best else 0
        sheets, nodes = self._sheets[layer], self._nodes[layer]
        width = int(sheets["size"].max())
        rows = np.stack([nodes["depth"][:, :width], nodes["orientation"][:, :width]], axis=2)
        return [
            Tree.of(self.instance, int(self._by_cost[stock]), axis, rows[at, 1:size].copy())
            for at, (stock, axis, size) in enumerate(sheets[["stock", "axis", "size"]].tolist())
            if stock >= 0
        ]
