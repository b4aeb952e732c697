"""The solver process: warms up, then solves one problem after another. It knows no database."""

import faulthandler
import gc
import logging
import os
import threading
from queue import SimpleQueue
from typing import TYPE_CHECKING

from app.domain.cutting.problem import Problem
from app.domain.errors import Refused, SolveFailed
from app.domain.planning.batches import Dividing, Division
from app.logs import start_logging
from app.planning.jobs.solver import Failure, Outcome
from app.store.jobs.documents import PlanText
from worker import host
from worker.pipe import Cancel, Divide, Pipe, Start, Warm, WarmingUp

if TYPE_CHECKING:
    from app.solver import Control

Tasks = SimpleQueue[tuple[Start | Divide, "Control"]]

_ANNOUNCE_SECONDS = 0.5  # a solver that is warming up outlives its worker by two of these


def main() -> None:
    host.ignore_stop_signals()
    faulthandler.enable()
    start_logging(os.environ.get("OFFCUT_LOG_FORMAT") or "auto")
    host.give_way()
    pipe = Pipe(*host.take_standard_streams())
    _warm_up(pipe)
    tasks: Tasks = SimpleQueue()
    # Only now: on Windows, loading a native library can hang while a thread reads the pipe.
    threading.Thread(target=_listen, args=(pipe, tasks), daemon=True).start()
    pipe.send(Warm())
    while True:
        pipe.send(_outcome(*tasks.get()))


def _warm_up(pipe: Pipe) -> None:
    """Nothing reads the pipe yet, so only a failed write can tell that the worker is gone."""
    warm = threading.Event()

    def announce() -> None:
        while not pipe.broken:
            pipe.send(WarmingUp(os.getpid()))
            if warm.wait(_ANNOUNCE_SECONDS):
                return
        os._exit(0)

    announcer = threading.Thread(target=announce, daemon=True)
    announcer.start()
    try:
        from app.solver import warm_up  # after the redirection, since importing may print

        warm_up()
    finally:
        warm.set()
        announcer.join()
    gc.freeze()  # or every full collection scans the compiler's objects, in the middle of a solve


def _listen(pipe: Pipe, tasks: Tasks) -> None:
    from app.solver import Control

    control = None
    for message in pipe:
        if isinstance(message, Start):
            control = Control(on_progress=pipe.send, threads=message.threads)
            tasks.put((message, control))
        elif isinstance(message, Divide):
            control = Control()
            tasks.put((message, control))
        elif isinstance(message, Cancel) and control is not None:
            control.cancel()
    os._exit(0)  # the worker is gone, so nobody wants what we are solving


def _outcome(task: Start | Divide, control: "Control") -> Outcome | Division:
    from app.solver.batches import divide
    from app.solver.revise import revise

    try:
        if isinstance(task, Divide):
            book = Dividing.model_validate_json(task.dividing_document)
            control.stop_at(book.time_limit)
            return divide(book.loads, book.prices, book.limits, control, book.seed)
        problem = Problem.model_validate_json(task.problem_document)
        return PlanText.of(revise(problem, task.kept, control))
    except SolveFailed as error:
        return Failure(error.code, str(error))
    except Refused as error:
        return Failure("invalid_problem", str(error))
    except MemoryError:
        return Failure("out_of_memory", "The solver ran out of memory. Split the order.")
    except Exception as error:
        logging.getLogger("worker.solver_main").exception("The solver raised an error.")
        return Failure(
            SolveFailed.code, f"The solver raised {error!r}. The worker's log has the traceback."
        )


if __name__ == "__main__":
    main()
