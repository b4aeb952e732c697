"""Fewer cuts and fence settings, once all that ranks higher is settled."""

from app.solver.core.control import Control
from app.solver.core.instance import Instance
from app.solver.core.solution import Solution
from app.solver.params import SAWING
from app.solver.search.local.annealer import AnnealParams
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.local.window import Window
from app.solver.search.schedule import Search


def effort(plan: Solution, time_limit: float) -> float:
    """The seconds that the search takes."""
    parts = sum(sum(tree.counts.values()) for tree, _ in plan.runs)
    return min(SAWING.seconds_a_part * parts, SAWING.time_share * time_limit)


def ease(annealing: RuinRecreate, seconds: float, control: Control) -> Search:
    """Ends after so much work or so much time, whichever comes first."""
    end = control.remaining - seconds
    incumbent, instance, rng = annealing.incumbent, annealing.instance, annealing.rng
    cut = annealing.unit  # a cut weighs as much as an average part
    while seconds > 0 and control.remaining > end and not incumbent.stalled:
        start = incumbent.leader
        window = Window.of(
            start,
            int(rng.choice(SAWING.windows)),
            rng,
            lambda count: _together(instance, count),
            lambda tree, count: len(tree.nodes) * -(-count // instance.book),
        )
        if not window.runs:
            return
        params = AnnealParams(
            moves=int(rng.choice(SAWING.moves)),
            blink=SAWING.blink,
            piece_weight=SAWING.piece_weight,
            free_weight=0,
            keep_weight=SAWING.keep_weight * cut,
            cut_weight=cut,
            fence_weight=SAWING.fence_weight * cut,
            alignment=rng.choice(SAWING.alignments),
        )
        worth = annealing.worth + SAWING.least_worth * cut
        nodes = sum(len(tree.nodes) for tree in window.trees)
        length = min(seconds, rng.choice(SAWING.seconds_a_node) * nodes)
        cycles = sum(-(-count // instance.book) for _, count in window.runs) / len(window.runs)
        temperature = cut * cycles * rng.choice(SAWING.temperatures)
        yield from annealing.at_same_cost(start, window, params, worth, temperature, length)
        seconds -= length + SAWING.run_overhead


def _together(instance: Instance, count: int) -> int:
    return count if instance.book > 1 or count > SAWING.most_split else 1
