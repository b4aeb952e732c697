"""`offcut prune`."""

import argparse
from datetime import UTC, datetime, timedelta

from app.cli import migrate
from app.cli.errors import CannotRun

_MOST_DAYS = 36_500


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.epilog = "The ledger stays, and so does every job whose plan was ever accepted."
    parser.add_argument(
        "--older-than",
        type=float,
        required=True,
        metavar="DAYS",
        help="delete jobs that ended more than so many days ago",
    )
    parser.add_argument("--dry-run", action="store_true", help="only count them")
    migrate.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import existing_database, read_settings
    from app.store.jobs.pruning import count_old_jobs, prune_jobs

    if not 0 <= args.older_than <= _MOST_DAYS:
        raise CannotRun(f"--older-than takes 0 to {_MOST_DAYS:,} days.")
    before = datetime.now(UTC) - timedelta(days=args.older_than)
    with existing_database(read_settings(args.data, refuse_both=True)) as database:
        if args.dry_run:
            print(f"Jobs that would be deleted: {count_old_jobs(database, before):,}.")
        else:
            print(f"Jobs deleted: {prune_jobs(database, before):,}.")
    return 0
