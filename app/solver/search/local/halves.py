"""Very large orders: the sheets are dealt into two halves, and a core squeezes each."""

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Tree
from app.solver.search.local.annealer import Annealer, AnnealParams, node_room
from app.solver.search.local.ruin_recreate import STEP, RuinRecreate
from app.solver.search.schedule import Search

MOST_SHEETS = 4000
TIME_SHARE = 0.7  # the rest goes to the sheets that take the parts left over
DROP_SHARE = 0.85  # of the gap to the bound


def suits(incumbent: Incumbent, seconds: float) -> bool:
    """Too many part types for a linear program in this time, and few repeats to gain from."""
    instance, best = incumbent.instance, incumbent.cheapest
    sheets, part_types = sum(count for _, count in best.runs), len(instance.part_types)
    return (
        part_types > 100 * seconds**0.5
        and 40 <= sheets <= min(3 * part_types, MOST_SHEETS)
        and len(instance.stock) == 1
        and not (best.missing or instance.is_roll or instance.is_knapsack)
        and all(len(tree.nodes) < node_room(instance) for tree, _ in best.runs)
    )


class Halves:
    """Each half gives up its emptiest sheets at once, so that every gap has many parts to try."""

    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        self.incumbent, self.control = incumbent, control
        trees = [tree for tree, count in incumbent.cheapest.runs for _ in range(count)]
        trees.sort(key=lambda tree: tree.fill)
        self.halves: list[list[Tree]] = [trees[0::2], trees[1::2]]

    def compress(self, half: int, rng: np.random.Generator) -> Search:
        incumbent, control, instance = self.incumbent, self.control, self.incumbent.instance
        trees, annealing = self.halves[half], RuinRecreate(incumbent, rng)
        gap = (incumbent.cheapest.cost - incumbent.bound) / instance.dearest
        dropped = min(max(1, round(DROP_SHARE * gap / 2)), len(trees) // 4)
        wanted = np.zeros_like(instance.demand)
        for tree in trees[:dropped]:
            tree.take_from(wanted, -1)
        kept = trees[dropped:]
        annealer = Annealer(instance, len(kept), rng, kept)
        params = AnnealParams(reach=8, piece_weight=0.8, free_weight=0.2)
        annealer.load(kept, wanted, np.array([len(kept)]), annealing.worth, params)
        start = control.remaining
        seconds = TIME_SHARE * min(start, 300)
        while (done := (start - control.remaining) / (seconds or 1)) < 1:
            annealer.run(annealing.unit * 0.03 * 0.1**done, STEP)
            if annealer.state["best_missing"] == 0:
                break
            yield STEP
        self.halves[half] = annealer.trees()
        incumbent.offer([(tree, 1) for trees in self.halves for tree in trees])
