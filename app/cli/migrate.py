"""`offcut migrate`."""

import argparse
from pathlib import Path


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--data",
        type=Path,
        metavar="DIR",
        help="the folder of the SQLite database, where OFFCUT_DATABASE_URL is not set "
        "(default: OFFCUT_DATA, or ./data)",
    )


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import migrated_database, read_settings

    with migrated_database(read_settings(args.data)) as database:
        print(f"{database} has the current schema.")
    return 0
