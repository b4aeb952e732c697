"""`offcut backup`."""

import argparse
import shutil
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING

from app.cli import migrate
from app.cli.errors import CannotRun

if TYPE_CHECKING:
    from app.store.db.database import Database


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "file", type=Path, metavar="FILE", help="the backup to write: a new file, or - for a pipe"
    )
    migrate.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import existing_database, read_settings
    from app.store.db.backup import back_up

    piped = str(args.file) == "-"
    if piped and sys.stdout.isatty():
        raise CannotRun("A backup is no text. Redirect standard output, or name a file.")
    name = "Standard output" if piped else args.file
    with existing_database(read_settings(args.data, refuse_both=True)) as database:
        try:
            rows = _pipe(database) if piped else back_up(database, args.file)
        except OSError as error:
            raise CannotRun(f"Cannot write {args.file}: {error.strerror}.") from None
        print(f"{name} holds the {rows:,} rows of {database}.", file=sys.stderr if piped else None)
    return 0


def _pipe(database: "Database") -> int:
    """So that a backup can leave a container, and no copy of it stays there."""
    from app.store.db.backup import back_up

    with tempfile.TemporaryDirectory(prefix="offcut-backup-") as folder:
        file = Path(folder) / "backup.db"
        rows = back_up(database, file)
        with file.open("rb") as backup:
            shutil.copyfileobj(backup, sys.stdout.buffer)
        sys.stdout.buffer.flush()
    return rows
