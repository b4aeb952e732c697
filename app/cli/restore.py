"""`offcut restore`."""

import argparse
from pathlib import Path

from app.cli import migrate
from app.cli.errors import CannotRun


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="what `offcut backup` wrote")
    migrate.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import explaining_failures, migrated_database, read_settings
    from app.store.db.backup import restore

    settings = read_settings(args.data, refuse_both=True)
    with migrated_database(settings) as database, explaining_failures(database):
        try:
            rows = restore(args.file, database)
        except OSError as error:
            raise CannotRun(f"Cannot restore {args.file}: {error.strerror}.") from None
        print(f"{database} holds the {rows:,} rows of {args.file}.")
    return 0
