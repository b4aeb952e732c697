"""The arrays behind ruin and recreate: trees go in, are improved, and come out."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from app.domain.cutting.saw_limits import limits_strips
from app.solver.core.instance import Instance
from app.solver.core.tree import DEEPEST, GROUP, Run, Tree
from app.solver.kernels import widening
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import ANY_AXIS
from app.solver.kernels.recreate import annealing, arrays
from app.solver.kernels.recreate.arrays import BEST, CURRENT, LAYERS, LISTS, NO_STOCK, SUMS

MOST_NODES = 600  # on one sheet; a larger tree is not worth changing part by part
NODES_PER_PART = 3  # a tidy tree has at most two, but those of other searches have more
SPARE_NODES = 8  # for the sheet's own node, and for lone groups in a tree of few parts
MANY_PLACES = 100  # beyond which room is sized by the trees: only so much memory is worth clearing
TREE_GROWTH, GROWTH_NODES = 2, 30  # that room: a factor on the largest tree, and some nodes more
SPARE_SCOPE = 8  # entries for the sheets that a step ruins and opens, when the places are few
MOST_SUMMED = 256  # larger quantities are taken to divide among runs of any lengths
SECONDS_PER_WORK = 1.2e-8  # turns a time into a count of nodes visited, so that a run repeats

FREE_SHEET_WEIGHT = 0.3  # where sheets cost nothing, gathered waste must still count for something
PAIRED_LENGTHS = 20  # the most part lengths whose sums are sections: their number is squared
AREA_TOLERANCE = 1e-12  # rounding must not hide a slot that a part just fills
LEAST_COST_STEP = 1e-9  # finer differences would drown in the rounding of a running total
LEAST_WORTH = 1e-12  # the kernel divides by a part's worth
EXTRA_HANDLING = 1e-7  # of the smallest sheet: prefers fewer leftovers of the same value
CUTS_ON_A_SHEET = (
    30  # about; where cuts are dearer than sheets, so many set the scale of by-products
)


@dataclass(frozen=True)
class AnnealParams:
    """How a run weighs things. Energies are in costs of the dearest sheet."""

    moves: int = 10  # the most parts taken off in one step
    blink: float = 0.05  # the chance of overlooking a better slot
    missing_weight: float = 2.0  # on a missing part's worth: above 1, so that placing it pays
    piece_weight: float = 0.5  # the reward for waste in few pieces, where a part may yet fit
    free_weight: float = 0.5  # the reward for waste on few sheets, which leads to emptying one
    keep_weight: float = 0.0  # the reward for gain: leftovers and extras, less the cost of cuts
    cut_weight: float = 0.0  # the penalty for one cut, besides its cost
    fence_weight: float = 0.0  # and for one fence setting
    alignment: float = 0.0  # how much a part prefers a slot in which it needs no trimming
    weight_growth: float = 0.0  # the share of its worth that a missing part gains in each step
    reach: int = 48  # sheets searched for a slot, so that a large plan's steps stay short


def most_nodes(instance: Instance) -> int:
    """Trees must have fewer nodes than this."""
    return min(NODES_PER_PART * instance.most_parts + SPARE_NODES, MOST_NODES)


def can_anneal(instance: Instance, tree: Tree) -> bool:
    return tree.extents is None and len(tree.nodes) < most_nodes(instance)


def _stocks(instance: Instance) -> tuple[Array, Array]:
    """The kernel's stock, cheapest first, and the sheet that each row is."""
    areas = np.array(instance.sheet_areas, float)
    order = np.lexsort((-areas, instance.relative_costs))
    stocks = np.zeros(len(order), arrays.STOCK)
    stocks["x"], stocks["y"] = instance.sheets[order].T
    stocks["area"], stocks["cost"] = areas[order], instance.relative_costs[order]
    stocks["weight"] = (
        stocks["cost"] if stocks["cost"].any() else FREE_SHEET_WEIGHT * stocks["area"] / areas.max()
    )
    return stocks, order


def _sections(instance: Instance, trees: Sequence[Tree]) -> tuple[Array, Array]:
    """A roll as stock of many lengths: those of the parts, of some pairs, and of these trees."""
    longest, width = instance.sheets[0]
    singles = np.unique(instance.orientations[:, 0])
    some = singles[:: 1 + len(singles) // PAIRED_LENGTHS] if instance.stages > 2 else singles[:0]
    lengths = [singles, np.add.outer(some, some).ravel(), [longest, *(t.cost for t in trees)]]
    distinct = np.unique(np.minimum(np.concatenate(lengths), longest))
    stocks = np.zeros(len(distinct), arrays.STOCK)
    stocks["x"], stocks["y"], stocks["area"] = distinct, width, distinct * float(width)
    stocks["cost"] = stocks["weight"] = distinct / longest
    return stocks, np.zeros(len(distinct), np.int64)


@lru_cache(maxsize=1024)
def largest_sums(lengths: tuple[int, ...]) -> Array:
    """For each quantity, the most copies up to it that runs of these lengths can yield."""
    sums = [0]
    for quantity in range(1, MOST_SUMMED + 1):
        exact = any(n <= quantity and sums[quantity - n] == quantity - n for n in lengths)
        sums.append(quantity if exact else sums[-1])
    return np.array(sums)


class Annealer:
    """Holds up to `places` patterns of one instance, sized for the `trees` that will be loaded."""

    def __init__(
        self, instance: Instance, places: int, rng: np.random.Generator, trees: Sequence[Tree] = ()
    ) -> None:
        self.instance = instance
        room = most_nodes(instance)
        if places > MANY_PLACES:
            largest = max((len(tree.nodes) for tree in trees), default=room)
            room = min(room, TREE_GROWTH * largest + GROWTH_NODES)
        self._nodes = np.zeros((len(LAYERS), places, room), arrays.NODE)
        self._nodes["orientation"][:, :, 0] = GROUP
        self._sheets = np.zeros((len(LAYERS), places), arrays.SHEET)
        longest = max(len(instance.part_types), 2 * places + SPARE_SCOPE, 2 * room + SPARE_NODES)
        self._lists = np.zeros((len(LISTS) + len(widening.COLUMNS), longest), np.int64)
        self._orientations = np.zeros(len(instance.orientations), arrays.ORIENTATION)
        self._orientations["x"], self._orientations["y"] = instance.orientations.T
        self._orientations["part_type"] = instance.type_of
        self._part_types = np.zeros(len(instance.part_types), arrays.PART_TYPE)
        self._part_types["first"] = instance.first_orientation[:-1]
        self._part_types["last"] = instance.first_orientation[1:]
        self._part_types["area"] = np.array(instance.areas, float) * (1 - AREA_TOLERANCE)
        self._stocks, self._by_cost = (
            _sections(instance, trees) if instance.is_roll else _stocks(instance)
        )
        self._rank = np.argsort(self._by_cost)
        self._states = np.zeros(1, arrays.STATE)
        self.state = state = self._states[0]
        state["random"] = rng.integers(1 << 63)
        for name in instance.limits.dtype.names or ():
            state[name] = instance.limits[name][0]
        state["has_limits"] = instance.has_limits
        state["keeps_strips"] = limits_strips(instance.saw) and instance.stages > 1
        state["stages"] = min(instance.stages, DEEPEST)
        state["exact"] = instance.exact and instance.stages <= DEEPEST
        state["axis"] = instance.first_axes[0] if len(instance.first_axes) == 1 else ANY_AXIS
        state["refit"] = len(self._stocks) > 1 and not instance.spans_only
        state["refit"] &= not instance.is_knapsack
        state["book"] = instance.book
        state["cost_step"] = max(1 / instance.dearest, LEAST_COST_STEP)
        self._arrays = (
            self._nodes, self._sheets, self._lists, self._orientations, self._part_types,
            self._stocks, self._states,
        )  # fmt: skip

    @property
    def has_placed_all(self) -> bool:
        """Whether the best plan since loading leaves no part waiting."""
        return bool(self.state["best_missing"] == 0)

    @property
    def improvements(self) -> int:
        """How often the best plan has changed since loading."""
        return int(self.state["improved"])

    def keep_stock(self) -> None:
        """Never move a sheet's parts to stock of another size."""
        self.state["refit"] = False

    def allow(self, extra: Array) -> None:
        """From the next `load` on, so many more than are wanted may complete a pattern's run."""
        self._part_types["extra"] = extra

    def value_byproducts(self, extra: Array) -> None:
        """From the next `load` on, tell plans of equal cost apart by their gain.

        By part type, so many `extra` may be cut beyond what is wanted.
        """
        instance, state, policy = self.instance, self.state, self.instance.policy
        rates = np.array([float(rate * instance.step**2) for rate in instance.rates])[self._by_cost]
        rates *= policy is not None
        values = np.array([float(value) for value in instance.extra_values]) * (extra > 0)
        densest = (values / self._part_types["area"]).max()
        unit = (np.maximum(rates, densest) * self._stocks["area"]).max()
        unit = max(unit, CUTS_ON_A_SHEET * float(instance.cut_cost)) or 1
        self._stocks["keep"], self._part_types["value"] = rates / unit, values / unit
        self.allow(extra)
        state["cut_cost"], state["has_fillers"] = float(instance.cut_cost) / unit, values.any()
        if not policy:
            return
        state["kerf"] = instance.kerf / instance.step
        # Half a millionth less, so that rounding cannot reject a side of just the least size.
        state["short_side"] = (policy.short_side - 0.5) / instance.step
        state["long_side"] = (policy.long_side - 0.5) / instance.step
        least = EXTRA_HANDLING * min(instance.sheet_areas)
        state["handling"] = policy.handling / instance.step**2 + least
        state["most_kept"], state["strips_only"] = policy.most or MOST_NODES, policy.strips_only

    def load(
        self,
        runs: list[Run],
        wanted: Array,
        supply: Array,
        worth: Array,
        params: AnnealParams,
        budget: float = math.inf,
    ) -> None:
        """Start from these runs, each of which keeps its length, with `wanted` parts to place.

        A negative number of those is a surplus, within the extras that are allowed.
        `supply` includes the runs' own sheets. `worth` is by part type, and `budget` is the most
        that the sheets may cost; both are in relative costs.
        """
        state, sheets = self.state, self._sheets[CURRENT]
        sheets["stock"], sheets["size"], sheets["times"] = NO_STOCK, 1, 1
        for at, (tree, times) in enumerate(runs):
            size = len(tree.nodes) + 1
            row = self._nodes[CURRENT, at, 1:size]
            row["depth"], row["orientation"] = tree.nodes.T
            sheet = sheets[at]
            sheet["stock"], sheet["axis"], sheet["size"] = self._rank[tree.sheet], tree.axis, size
            sheet["times"] = times
            if not tree.counts:
                sheet["stock"], sheet["size"] = NO_STOCK, 1
            elif self.instance.is_roll:
                sheet["stock"] = np.searchsorted(self._stocks["x"], tree.cost)
        self._stocks["spare"] = supply[self._by_cost]
        part_types = self._part_types
        part_types["left"] = wanted + part_types["extra"]
        worth = np.maximum(worth, LEAST_WORTH)
        part_types["worth"] = part_types["weight"] = part_types["priority"] = worth
        if self.instance.is_knapsack:
            part_types["priority"] /= part_types["area"]
        for name, value in vars(params).items():
            state[name] = value
        state["counts_sawing"] = bool(params.cut_weight or state["cut_cost"])
        state["alignment"] *= self._stocks["area"].max() ** 2
        sums = largest_sums(tuple(sorted(set(sheets["times"].tolist()))))[:SUMS]
        state["sums"] = np.bitwise_or.reduce(1 << sums)
        state["budget"] = budget + state["cost_step"] / 2
        state["best_missing"], state["improved"] = math.inf, 0
        annealing.begin(*self._arrays)

    def run(self, temperature: float, seconds: float) -> None:
        """Anneal for about so long, counted in work."""
        self.state["temperature"] = temperature
        annealing.anneal(*self._arrays, int(seconds / SECONDS_PER_WORK))

    def runs(self, best: bool = True) -> list[Run]:
        """The best plan since loading, or the current one."""
        layer = BEST if best else CURRENT
        sheets, nodes = self._sheets[layer], self._nodes[layer]
        width = int(sheets["size"].max())
        rows = np.stack([nodes["depth"][:, :width], nodes["orientation"][:, :width]], axis=2)
        places = sheets[["stock", "axis", "size", "times"]].tolist()
        return [
            (Tree.of(self.instance, int(self._by_cost[stock]), axis, rows[at, 1:size].copy()), n)
            for at, (stock, axis, size, n) in enumerate(places)
            if stock != NO_STOCK
        ]
