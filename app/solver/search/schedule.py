"""Shares the time and the cores among the searches of all materials."""

import threading
import time
from collections.abc import Callable, Iterator
from dataclasses import dataclass

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.params import TIME, WORK

# A search does a few milliseconds of work at each step, and yields its own estimate of that work
# in seconds, made from counts and not from the clock.
Search = Iterator[float]


def until(done: Callable[[], bool], search: Search) -> Search:
    while not done() and (work := next(search, None)) is not None:
        yield work


@dataclass(eq=False)
class _Task:
    incumbent: Incumbent
    search: Search
    spent: float = 0.0
    running: bool = False


def _gap(incumbent: Incumbent) -> float:
    """What a material can still gain, in the objective's terms. It gets time in proportion."""
    instance, best = incumbent.instance, incumbent.cheapest
    if instance.is_knapsack:
        steps, step = best.missing - incumbent.least_missing, instance.worth_step
    else:
        steps, step = best.cost if best.missing else best.cost - incumbent.bound, instance.cost_step
    return max(steps, instance.dearest * TIME.least_gap) * float(step) or 1.0


def run(searches: list[tuple[Incumbent, Search]], control: Control) -> None:
    """Step the searches, the least served for its gap first, until all end or time is up."""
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
                    seconds = WORK.margin * (estimate or 0) + WORK.step
                    control.charge(seconds)
                task.spent += seconds / _gap(task.incumbent)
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
                pause = min(TIME.look, control.remaining + WORK.small_step)
                thread.join(TIME.look_when_stopped if control.stopped else pause)
                if control.stopped:
                    control.cancel()
    finally:
        control.cancel()
    if failures:
        raise failures[0]
