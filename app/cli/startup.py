"""What `serve`, `worker` and `migrate` do first: logging, settings, the database."""

import logging
import signal
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from pydantic import ValidationError
from sqlalchemy.exc import DBAPIError

from app.cli.errors import CannotRun
from app.settings import Settings
from app.store.database import Database, UnusableDatabase
from app.store.schema import migrate


def start_logging() -> None:
    logging.basicConfig(format="%(asctime)s %(levelname)s %(message)s", datefmt="%Y-%m-%d %H:%M:%S")
    for ours in ("app", "worker"):
        logging.getLogger(ours).setLevel(logging.INFO)


def read_settings(data: Path | None = None) -> Settings:
    try:
        return Settings() if data is None else Settings(data=data)
    except ValidationError as error:
        causes = [
            "".join(f"OFFCUT_{name}: ".upper() for name in fault["loc"])
            + fault["msg"].removeprefix("Value error, ")
            for fault in error.errors()
        ]
        raise CannotRun("; ".join(causes)) from None


@contextmanager
def migrated_database(settings: Settings) -> Iterator[Database]:
    try:
        url = settings.database_url
        database = Database(url) if url else Database.in_folder(settings.data)
        migrate(database)
    except UnusableDatabase as error:
        raise CannotRun(str(error)) from None
    except DBAPIError as error:
        raise CannotRun(f"Cannot open {database}: {error.orig}") from None
    with closing(database):
        yield database


@contextmanager
def until_stopped() -> Iterator[None]:
    """SIGTERM, like Ctrl-C, leaves the block in good order."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(KeyboardInterrupt):
        yield
