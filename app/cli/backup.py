"""`offcut backup`."""

import argparse
from pathlib import Path

from app.cli import migrate
from app.cli.errors import CannotRun


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", type=Path, metavar="FILE", help="the backup to write; a new file")
    migrate.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import existing_database, read_settings
    from app.store.backup import back_up

    with existing_database(read_settings(args.data)) as database:
        try:
            rows = back_up(database, args.file)
        except OSError as error:
            raise CannotRun(f"Cannot write {args.file}: {error.strerror}.") from None
        print(f"{args.file} holds the {rows:,} rows of {database}.")
    return 0
