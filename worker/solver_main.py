"""The solver process: warms up, then solves one problem after another. It knows no database."""

import faulthandler
import gc
import logging
import os
import signal
import threading
from contextlib import suppress
from pathlib import Path
from queue import SimpleQueue
from typing import TYPE_CHECKING

from app.domain.errors import Refused, SolveFailed
from app.domain.problem import Problem
from app.logs import start_logging
from app.planning.solving import Failure, Outcome
from app.store.documents import PlanText
from worker.pipe import Cancel, Pipe, Start, Warm

if TYPE_CHECKING:
    from app.solver import Control

Tasks = SimpleQueue[tuple[str, "Control"]]


def main() -> None:
    # Ctrl-C reaches the whole process group, but the worker must hand the job back first.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    faulthandler.enable()
    start_logging(os.environ.get("OFFCUT_LOG_FORMAT") or "auto")
    with suppress(OSError):  # short of memory, Linux should kill this process and not the worker
        Path("/proc/self/oom_score_adj").write_text("1000")
    os.nice(10)  # a search fills every core, and must not keep the API or the database waiting
    pipe = Pipe(os.fdopen(os.dup(0), "rb"), os.fdopen(os.dup(1), "wb"))
    os.dup2(2, 1)  # whatever native code prints must not end up among the messages

    from app.solver import warm_up  # after the redirection, since importing may print

    tasks: Tasks = SimpleQueue()
    threading.Thread(target=_listen, args=(pipe, tasks), daemon=True).start()
    warm_up()
    gc.freeze()  # or every full collection scans the compiler's objects, in the middle of a solve
    pipe.send(Warm())
    while True:
        pipe.send(_outcome(*tasks.get()))


def _listen(pipe: Pipe, tasks: Tasks) -> None:
    from app.solver import Control

    control = None
    for message in pipe:
        if isinstance(message, Start):
            control = Control(on_progress=pipe.send, threads=message.threads)
            tasks.put((message.problem_document, control))
        elif isinstance(message, Cancel) and control is not None:
            control.cancel()
    os._exit(0)  # the worker is gone, so nobody wants what we are solving


def _outcome(problem_document: str, control: "Control") -> Outcome:
    from app.solver import solve

    try:
        return PlanText.of(solve(Problem.model_validate_json(problem_document), control))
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
