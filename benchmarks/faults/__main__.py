"""Plan, accept and complete orders under ten faults, and check that nothing is lost or doubled.

python -m benchmarks.faults [--write] [--offcut EXECUTABLE]
"""

import argparse
import os
import shutil
import sys
import tempfile
from contextlib import redirect_stdout
from pathlib import Path

from benchmarks.faults.rig import Rig, running_rig
from benchmarks.faults.run import complaints, prepare, run_round
from benchmarks.report import machine, table, write_section
from tests.deployment import CHECKOUT, Program

PAGE = Path(__file__).parents[2] / "docs/operator/recovery.md"
ORDERS_FOR_EACH = 20
FAULTS = [
    Rig.kill_a_worker,
    Rig.kill_the_api,
    Rig.restart_redis,
    Rig.restart_postgres,
    Rig.kill_both_workers,
    Rig.empty_redis,
    Rig.crash_postgres,
    Rig.freeze_a_worker,
    Rig.stop_a_worker,
    Rig.deliver_twice,
]


def measure(rig: Rig) -> tuple[str, list[str]]:
    prepare(rig)
    rows = []
    for number, fault in enumerate(FAULTS):
        seeds = range(number * ORDERS_FOR_EACH, (number + 1) * ORDERS_FOR_EACH)
        seen = run_round(rig, seeds, [fault])
        figures = [f"{seen.seconds:.0f}", str(seen.lost_attempts), str(seen.repeated_calls)]
        rows.append([str(fault.__doc__), *figures])
        print(*rows[-1], sep="\t", file=sys.stderr)
    shop, wrong = rig.shop, complaints(rig)
    text = (
        f"{table('Fault|Seconds for the round|Attempts lost|Calls repeated', rows)}\n\n"
        f"On {machine()}: {len(shop.jobs)} jobs got a 202, for {len(shop.orders)} orders; "
        f"{rig.count('SELECT count(batching) FROM jobs')} had batches, and {len(shop.stale)} were "
        f"to revise a stale plan.\n{len(shop.completed)} plans were accepted "
        f"and completed, in {rig.count('SELECT count(*) FROM movements')} movements.\n"
        f"The slowest 503 with PostgreSQL down took {1000 * rig.slowest_503:.0f} ms. "
        f"The audit found {len(wrong)} violations."
    )
    return text, wrong


def _executable(name: str) -> str:
    if (found := shutil.which(name)) is None:
        raise argparse.ArgumentTypeError(f"{name} is not an executable")
    return os.path.abspath(found)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--write", action="store_true", help="put the outcome in docs/operator/recovery.md"
    )
    parser.add_argument(
        "--offcut",
        metavar="EXECUTABLE",
        type=_executable,
        help="run the API and the workers with this installed offcut, not with the checkout",
    )
    args = parser.parse_args()
    folder = Path(tempfile.mkdtemp(prefix="offcut-faults-"))
    print(f"The logs are kept in {folder}", file=sys.stderr)
    program = Program((args.offcut,), folder) if args.offcut else CHECKOUT
    with (
        (folder / "all.log").open("w", encoding="utf-8") as log,
        redirect_stdout(log),
        running_rig(folder, program) as rig,
    ):
        text, wrong = measure(rig)
    print(text, *wrong, sep="\n")
    if args.write:
        write_section(PAGE, text)
    return 1 if wrong else 0


if __name__ == "__main__":
    sys.exit(main())
