"""What both two-stage knapsack models share: the start, each first cut, and the report."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import dataclass, replace

from app.domain.cutting.plan import ModelReport
from app.solver.core.control import Control
from app.solver.core.greedy import Order
from app.solver.core.incumbent import Incumbent, total_report
from app.solver.core.solution import complete
from app.solver.mip.model import OutOfTime
from app.solver.models.frames import Frame, Strip, strips_of
from app.solver.models.strip_start import improve_strips

START_SHARE = 0.15  # of the time, at most: the start only helps, and the model has to prove


@dataclass(frozen=True)
class FrameResult:
    """What a knapsack model says of one frame."""

    ceiling: int | None  # an upper bound on its worth
    report: ModelReport


def solve_knapsack(
    incumbent: Incumbent,
    control: Control,
    seed: int,
    fill: Callable[[Frame, list[Strip]], FrameResult],
) -> None:
    """Run `fill` from a heuristic start, once for each direction that the first cut may take."""
    instance = incumbent.instance
    axes = instance.first_axes
    results: list[FrameResult] = []
    for done, axis in enumerate(axes):
        one_way = replace(instance, first_axes=(axis,))
        greedy = min((complete(one_way, [], order) for order in Order), key=lambda plan: plan.rank)
        frame, start = Frame(instance, 0, axis), strips_of(instance, greedy.runs[0][0])
        with control.within(control.remaining * START_SHARE / len(axes)):
            tree = frame.tree(improve_strips(frame, start, control, seed))
        incumbent.offer([(tree, 1)])
        with control.within(control.remaining / (len(axes) - done)), suppress(OutOfTime):
            results.append(fill(frame, strips_of(instance, tree)))
    if report := total_report([result.report for result in results]):
        report.solved &= len(results) == len(axes)
        incumbent.model = report
    ceilings = [result.ceiling for result in results if result.ceiling is not None]
    if len(ceilings) == len(axes):
        incumbent.prove_worth(max(ceilings))
