"""`offcut solve`: one Problem in, its Plan out. Only the Plan goes to standard output."""

import argparse
import math
import os
import signal
import sys
import threading
from concurrent.futures import Future, wait
from pathlib import Path
from typing import TYPE_CHECKING

from app.api.validation import field_name
from app.cli.problem_file import read_problem
from app.domain.errors import Refused, SolveFailed
from app.domain.plan import Plan, Progress
from app.domain.problem import Problem
from app.domain.units import LARGEST_AMOUNT
from app.formats import figures
from app.formats.lettering import one_line
from app.formats.svg import draw_plan

if TYPE_CHECKING:
    from app.solver import Control

FAILED, BAD_INPUT, INTERRUPTED = 1, 2, 130
MOST_LINES = 20  # of faults or unplaced parts
PROGRESS_PAUSE = 0.5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="a Problem as JSON, or - for standard input")
    parser.add_argument("--svg", metavar="PATH", type=_writable, help="also draw the plan to PATH")
    parser.add_argument(
        "--time-limit", metavar="SECONDS", type=_seconds, help="replaces the Problem's time_limit"
    )


def run(args: argparse.Namespace) -> int:
    try:
        problem = read_problem(args.file)
        if args.time_limit is not None:
            problem = problem.model_copy(update={"time_limit": args.time_limit})
        _warm_up()
        plan = _solve(problem)
    except Refused as refusal:
        _report_faults("standard input" if args.file == "-" else args.file, refusal)
        return BAD_INPUT
    except SolveFailed as failure:
        _say(f"No plan: {failure}")
        return FAILED
    except KeyboardInterrupt:
        _say("Stopped before there was a plan.")
        return INTERRUPTED
    _report_plan(problem, plan)
    drawn = args.svg is None or _draw(problem, plan, args.svg)
    _print_plan(plan)
    return 0 if drawn else FAILED


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= LARGEST_AMOUNT:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return seconds


def _writable(text: str) -> Path:
    """Checked before the solve, so that a mistyped path does not cost the wait."""
    path = Path(text)
    if os.path.isdir(path):
        raise argparse.ArgumentTypeError(f"{text} is a folder; name a file")
    if not os.path.isdir(path.parent):
        raise argparse.ArgumentTypeError(f"the folder {path.parent} does not exist")
    return path


def _say(line: str) -> None:
    print(line, file=sys.stderr, flush=True)


def _warm_up() -> None:
    """Loads the solver before the clock starts, and says so if that means compiling it."""
    # Imported late: it takes a second, which help and bad input need not wait for.
    from numba.core import event

    from app.solver import warm_up

    class Notice(event.Listener):  # type: ignore[misc]
        given = False

        def on_start(self, _: object) -> None:
            if not self.given:
                self.given = True
                _say("Compiling the solver. This is done once; it can take a minute.")

        def on_end(self, _: object) -> None:
            """Numba requires this half of a listener."""

    with event.install_listener("numba:compile", Notice()):
        warm_up()


class _ProgressLines:
    """Prints a line when plan or bound have changed, at a pace that can be read."""

    def __init__(self, problem: Problem) -> None:
        self.problem = problem
        self.latest: Progress | None = None
        self.printed = ""

    def note(self, progress: Progress) -> None:
        self.latest = progress

    def print(self) -> None:
        if (progress := self.latest) is None:
            return
        best, bound = (
            "none yet" if amount is None else figures.cost(self.problem, amount)
            for amount in (progress.objective, progress.bound)
        )
        state = f"best {best}, bound {bound}"
        if state != self.printed:
            self.printed = state
            _say(f"{progress.elapsed:6.1f} s  {state}")


def _solve(problem: Problem) -> Plan:
    """Solves on a thread, since Python sees Ctrl-C only on a main thread outside native code."""
    from app.solver import Control, solve

    lines = _ProgressLines(problem)
    control = Control(on_progress=lines.note)
    outcome: Future[Plan] = Future()

    def work() -> None:
        try:
            outcome.set_result(solve(problem, control))
        except BaseException as error:
            outcome.set_exception(error)

    before = signal.signal(signal.SIGINT, lambda *_: _stop(control))
    try:
        _say(f"Solving for up to {problem.time_limit:g} s. Ctrl-C keeps the best plan so far.")
        threading.Thread(target=work, name="solve", daemon=True).start()
        while not outcome.done():
            wait([outcome], PROGRESS_PAUSE)
            lines.print()
        return outcome.result()
    finally:
        signal.signal(signal.SIGINT, before)


def _stop(control: "Control") -> None:
    signal.signal(signal.SIGINT, signal.SIG_DFL)  # a second Ctrl-C ends the process at once
    control.cancel()


def _report_faults(source: str, refusal: Refused) -> None:
    for fault in refusal.faults[:MOST_LINES]:
        _say(one_line(": ".join(filter(None, (source, field_name(fault.field), fault.cause)))))
    if len(refusal.faults) > MOST_LINES:
        _say(f"… and {len(refusal.faults) - MOST_LINES:,} more.")


def _report_plan(problem: Problem, plan: Plan) -> None:
    summary = plan.summary
    sheets = figures.counted(summary.sheets, figures.sheet_word(problem))
    _say(
        f"{figures.counted(summary.parts, 'part')} on {sheets}"
        f" in {summary.seconds:.1f} s: yield {summary.yield_percent:.1f}%,"
        f" {figures.counted(summary.cuts, 'cut')},"
        f" {figures.measure(problem)[0]} {figures.cost(problem, plan.objective)}."
    )
    names = {stock.id: stock.name or stock.id for stock in problem.stock}
    for use in summary.by_stock:
        _say(f"  {use.sheets:,} × {one_line(names[use.stock_id])}")
    _say(figures.proof(problem, plan))
    for entry in plan.unplaced[:MOST_LINES]:
        _say("  " + one_line(f"{entry.quantity:,} × {entry.part_id}: {entry.reason}"))
    if len(plan.unplaced) > MOST_LINES:
        _say(f"  … and {len(plan.unplaced) - MOST_LINES:,} more.")


def _draw(problem: Problem, plan: Plan, path: Path) -> bool:
    try:
        path.write_text(draw_plan(problem, plan), encoding="utf-8")
    except OSError as error:
        _say(f"The drawing cannot be written to {path}: {error.strerror}.")
        return False
    _say(f"Drawing: {path}")
    return True


def _print_plan(plan: Plan) -> None:
    try:
        # Bytes, because JSON is UTF-8 whatever the terminal's encoding.
        sys.stdout.buffer.write(plan.model_dump_json(indent=2).encode() + b"\n")
        sys.stdout.buffer.flush()
    except BrokenPipeError:
        # The reader, such as `head`, has seen enough. Python would flush once more at exit.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
