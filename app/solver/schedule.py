"""Shares the time and the cores among the searches of all materials."""

import threading
import time
from collections.abc import Iterator
from dataclasses import dataclass

from app.solver.control import Control
from app.solver.record import Record

THREADS = 2

# A search does a few milliseconds of work at each step, and yields its own estimate of that work
# in seconds, made from counts and not from the clock.
Search = Iterator[float]


@dataclass(eq=False)
class _Task:
    record: Record
    search: Search
    spent: float = 0.0
    running: bool = False


def run(searches: list[tuple[Record, Search]], control: Control) -> None:
    """Step the searches, the least served first, until all are finished or time is up."""
    tasks = [_Task(record, search) for record, search in searches]
    failures: list[BaseException] = []
    turn = threading.Condition()

    def pick() -> _Task | None:
        with turn:
            while not control.stopped:
                tasks[:] = [task for task in tasks if not task.record.finished]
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
                task.spent += time.perf_counter() - started
                if estimate is None and task in tasks:
                    tasks.remove(task)
                turn.notify_all()
        control.cancel()  # what still runs on the other thread is of no more use
        with turn:
            turn.notify_all()

    threads = [threading.Thread(target=work, daemon=True) for _ in range(THREADS)]
    for thread in threads:
        thread.start()
    try:
        for thread in threads:
            while thread.is_alive():
                thread.join(0.05 if control.stopped else min(0.25, control.remaining))
                if control.stopped:
                    control.cancel()
    finally:
        control.cancel()
    if failures:
        raise failures[0]
