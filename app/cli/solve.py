"""`offcut solve`: a Problem or a cut list in, its Plan out. Only that goes to standard output."""

import argparse
import math
import signal
import sys
import threading
from concurrent.futures import Future, wait
from typing import TYPE_CHECKING

from app.cli import documents, list_problem
from app.cli.problem_file import is_problem, read_problem
from app.cli.streams import BAD_INPUT, load, print_json, report_faults, say
from app.domain.cutting.plan import Plan, Progress
from app.domain.cutting.problem import Problem
from app.domain.errors import Refused, SolveFailed
from app.domain.units import LARGEST_AMOUNT
from app.formats import figures
from app.formats.lettering import one_line

if TYPE_CHECKING:
    from app.solver import Control

FAILED, INTERRUPTED = 1, 130
MOST_LINES = 20  # of faults or unplaced parts
PROGRESS_PAUSE = 0.5


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", metavar="FILE", help="a Problem as JSON or a cut list; - for standard input"
    )
    parser.add_argument(
        "--time-limit", metavar="SECONDS", type=_seconds, help="replaces the Problem's time_limit"
    )
    list_problem.add_arguments(parser)
    documents.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    most_faults: int | None = MOST_LINES
    try:
        raw = load(args.file)
        if is_problem(args.file, raw):
            list_problem.refuse_options(args)
            problem, facts = read_problem(raw), None
        else:
            most_faults = None  # a list's bad rows are all named at once
            problem, facts = list_problem.build_problem(raw, args)
        if args.time_limit is not None:
            problem = problem.model_copy(update={"time_limit": args.time_limit})
        _warm_up()
        plan = _solve(problem)
    except Refused as refusal:
        report_faults(args.file, refusal, most_faults)
        return BAD_INPUT
    except SolveFailed as failure:
        say(f"No plan: {failure}")
        return FAILED
    except KeyboardInterrupt:
        say("Stopped before there was a plan.")
        return INTERRUPTED
    is_terminal = sys.stdout.isatty()
    if is_terminal:
        say("To get the Plan as JSON, redirect the output: > plan.json")
    _report_plan(problem, plan)
    written = documents.write(args, problem, plan, facts)
    if not is_terminal:
        print_json(plan.model_dump_json(indent=2).encode())
    return 0 if written else FAILED


def _seconds(text: str) -> float:
    try:
        seconds = float(text)
    except ValueError:
        seconds = math.nan
    if not 0 < seconds <= LARGEST_AMOUNT:
        raise argparse.ArgumentTypeError(f"{text!r} is not a positive number of seconds")
    return seconds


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
                say("Compiling the solver. This is done once; it can take a minute.")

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
            say(f"{progress.elapsed:6.1f} s  {state}")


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
        say(f"Solving for up to {problem.time_limit:g} s. Ctrl-C keeps the best plan so far.")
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


def _report_plan(problem: Problem, plan: Plan) -> None:
    summary = plan.summary
    sheets = figures.counted(summary.sheets, figures.sheet_word(problem))
    say(
        f"{figures.counted(summary.parts, 'part')} on {sheets}"
        f" in {summary.seconds:.1f} s: yield {figures.decimal(summary.yield_percent, 1)}%,"
        f" {figures.counted(summary.cuts, 'cut')},"
        f" {figures.measure(problem)[0]} {figures.cost(problem, plan.objective)}."
    )
    names = {stock.id: stock.name or stock.id for stock in problem.stock}
    for use in summary.by_stock:
        say(f"  {use.sheets:,} × {one_line(names[use.stock_id])}")
    for band in summary.banding:
        say(f"  {band.metres:,.2f} m of {one_line(band.name)}")
    say(figures.proof(problem, plan))
    shortfalls = figures.shortfalls(problem, plan)
    for sentence in shortfalls[:MOST_LINES]:
        say("  " + one_line(sentence))
    if len(shortfalls) > MOST_LINES:
        say(f"  … and {len(shortfalls) - MOST_LINES:,} more.")
