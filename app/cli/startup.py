"""What `serve`, `worker` and `migrate` do first: logging, settings, the database."""

import logging
import signal
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from pydantic import ValidationError
from sqlalchemy.exc import DBAPIError

from app import logs
from app.cli.errors import CannotRun
from app.settings import Settings
from app.store.db.database import Database, UnusableDatabase
from app.store.db.schema import migrate
from worker.broker_url import UnusableBroker, for_kombu

log = logging.getLogger(__name__)


def start_logging() -> None:
    settings = read_settings()
    logs.start_logging(settings.log_format, settings.log_level)


def read_settings(data: Path | None = None, *, refuse_both: bool = False) -> Settings:
    """OFFCUT_DATABASE_URL wins over `data`. A command that copies or deletes must not guess."""
    try:
        settings = Settings() if data is None else Settings(data=data)
        if settings.broker_url:
            for_kombu(settings.broker_url)
    except UnusableBroker as error:
        raise CannotRun(str(error)) from None
    except ValidationError as error:
        causes = [
            "".join(f"OFFCUT_{name}: ".upper() for name in fault["loc"])
            + fault["msg"].removeprefix("Value error, ")
            for fault in error.errors()
        ]
        raise CannotRun("; ".join(causes)) from None
    if data is not None and settings.database_url:
        both = f"--data {data} and OFFCUT_DATABASE_URL each name a database."
        if refuse_both:
            raise CannotRun(f"{both} Leave out --data, or unset the variable.")
        log.warning("%s The variable wins.", both)
    return settings


@contextmanager
def migrated_database(settings: Settings) -> Iterator[Database]:
    with closing(_database(settings)) as database:
        with explaining_failures(database):
            migrate(database)
        yield database


@contextmanager
def existing_database(settings: Settings) -> Iterator[Database]:
    """For chores, which must neither make a database nor migrate it under a running service."""
    if not settings.database_url and not (settings.data / "offcut.db").exists():
        raise CannotRun(f"There is no database in {settings.data}. Name its folder with --data.")
    with closing(_database(settings)) as database, explaining_failures(database):
        yield database


@contextmanager
def explaining_failures(database: Database) -> Iterator[None]:
    try:
        yield
    except UnusableDatabase as error:
        raise CannotRun(str(error)) from None
    except DBAPIError as error:
        raise CannotRun(f"Cannot use {database}: {error.orig}") from None


def _database(settings: Settings) -> Database:
    try:
        url = settings.database_url
        return Database(url) if url else Database.in_folder(settings.data)
    except UnusableDatabase as error:
        raise CannotRun(str(error)) from None


@contextmanager
def until_stopped() -> Iterator[None]:
    """Around a service. SIGTERM, like Ctrl-C, leaves the block in good order."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with suppress(KeyboardInterrupt):
            yield
    except UnusableBroker as error:
        raise CannotRun(str(error)) from None
