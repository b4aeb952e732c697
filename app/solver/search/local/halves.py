"""Very large orders: the sheets are dealt into two halves, and a core anneals each."""

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.tree import Tree, parts_on
from app.solver.params import HALVES, RUIN_RECREATE
from app.solver.search.local.annealer import Annealer, AnnealParams, can_anneal
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.schedule import Search


def suits(incumbent: Incumbent, seconds: float) -> bool:
    """Too many part types for a linear program in this time, and few repeats to gain from."""
    instance, best = incumbent.instance, incumbent.cheapest
    sheets, part_types = sum(count for _, count in best.runs), len(instance.part_types)
    return (
        part_types > HALVES.types_in_a_second * seconds**0.5
        and HALVES.least_sheets <= sheets <= HALVES.most_sheets
        and sheets <= HALVES.most_sheets_for_each_type * part_types
        and len(instance.stock) == 1
        and not (best.missing or instance.is_roll or instance.is_knapsack)
        and all(can_anneal(instance, tree) for tree, _ in best.runs)
    )


class Halves:
    """Each half gives up its emptiest sheets at once, so that every gap has many parts to try."""

    def __init__(self, incumbent: Incumbent, control: Control) -> None:
        self.incumbent, self.control = incumbent, control
        trees = [tree for tree, count in incumbent.cheapest.runs for _ in range(count)]
        trees.sort(key=lambda tree: tree.fill)
        self.halves: list[list[Tree]] = [trees[0::2], trees[1::2]]

    def compress(self, half: int, annealing: RuinRecreate) -> Search:
        incumbent, control, instance = self.incumbent, self.control, self.incumbent.instance
        trees = self.halves[half]
        gap = (incumbent.cheapest.cost - incumbent.bound) / instance.dearest
        dropped = min(max(1, round(HALVES.drop_share * gap / 2)), len(trees) // HALVES.most_dropped)
        wanted = parts_on(instance, [(tree, 1) for tree in trees[:dropped]])
        kept = trees[dropped:]
        annealer = Annealer(instance, len(kept), annealing.rng, kept)
        params = AnnealParams(
            reach=HALVES.reach, piece_weight=HALVES.piece_weight, free_weight=HALVES.free_weight
        )
        runs = [(tree, 1) for tree in kept]
        annealer.load(runs, wanted, np.array([len(kept)]), annealing.worth, params)
        start = control.remaining
        seconds = HALVES.time_share * min(start, HALVES.most_seconds)
        while (done := (start - control.remaining) / (seconds or 1)) < 1:
            temperature = annealing.unit * HALVES.temperature * RUIN_RECREATE.cooling**done
            annealer.run(temperature, RUIN_RECREATE.step)
            if annealer.has_placed_all:
                break
            yield RUIN_RECREATE.step
        self.halves[half] = [tree for tree, _ in annealer.runs()]
        incumbent.offer([(tree, 1) for trees in self.halves for tree in trees])
