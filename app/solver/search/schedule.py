"""Shares the time and the cores among the searches of all materials."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent

WORK_MARGIN = 1.5  # estimates leave out much of the Python around the kernels
STEP_OVERHEAD = 2e-4

# A search does a few milliseconds of work at each step, and yields its own estimate of that work
# in seconds, made from counts and not from the clock.
Search = Iterator[float]


@dataclass(eq=False)
class _Task:
    incumbent: Incumbent
    search: Search
    spent: float = 0.0
    running: bool = False


def _stake(incumbent: Incumbent) -> float:
    """What a material can still gain, in the objective's terms. It gets time in proportion."""
    instance, best = incumbent.instance, incumbent.cheapest
    if instance.is_knapsack:
        steps, step = best.missing - incumbent.least_missing, instance.worth_step
    else:
        steps, step = best.cost if best.missing else best.cost - incumbent.bound, instance.cost_step
    # Leftovers are worth some time after the cost is proved.
    return max(steps, instance.dearest / 4) * float(step) or 1.0


def run(searches: list[tuple[Incumbent, Search]], control: Control) -> None:
    """Step the searches, the least served for its stake first, until all end or time is up."""
    tasks = [_Task(incumbent, search) for incumbent, search in searches]
    failures: list[BaseException] = []
    turn = threading.Condition()

    def pick() -> _Task | None:
        with turn:
            while not control.stopped:
                tasks[:] = [task for task in tasks if not task.incumbent.finished]
                if not tasks:
                    break
                if idle := [task for task in tasks if not task.running]:
                    task = min(idle, key=lambda task: task.spent)
                    task.running = True
                    return task
                turn.wait()
            turn.notify_all()
            return None

    def work() -> None:
        while task := pick():
            started = time.perf_counter()
            try:
                estimate = next(task.search, None)
            except BaseException as failure:
                failures.append(failure)
                break
            with turn:
                task.running = False
                seconds = time.perf_counter() - started
                if control.by_work:
                    seconds = WORK_MARGIN * (estimate or 0) + STEP_OVERHEAD
                    control.charge(seconds)
                task.spent += seconds / _stake(task.incumbent)
                if estimate is None and task in tasks:
                    tasks.remove(task)
                turn.notify_all()
        control.cancel()  # what still runs on the other thread is of no more use
        with turn:
            turn.notify_all()

    # Two threads would interleave their offers differently on each run.
    count = 1 if control.by_work else control.threads
    threads = [threading.Thread(target=work, daemon=True) for _ in range(count)]
    for thread in threads:
        thread.start()
    try:
        for thread in threads:
            while thread.is_alive():
                thread.join(0.05 if control.stopped else min(0.25, control.remaining + 1e-3))
                if control.stopped:
                    control.cancel()
    finally:
        control.cancel()
    if failures:
        raise failures[0]
