"""Chores that repeat in the background."""

import logging
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager

from app.store.db.database import OUTAGES

log = logging.getLogger(__name__)


@contextmanager
def surviving_errors() -> Iterator[None]:
    """For one round of a loop that must go on whatever happens."""
    try:
        yield
    except OUTAGES as error:
        log.warning("The database does not answer: %s", str(error).splitlines()[0])
    except Exception:
        log.exception("Background work failed.")


@contextmanager
def repeating(chore: Callable[[], None], seconds: float, *, at_once: bool = True) -> Iterator[None]:
    """Do the chore on a thread every so many seconds, while the block runs."""
    over = threading.Event()

    def repeat() -> None:
        pause = 0 if at_once else seconds
        while not over.wait(pause):
            pause = seconds
            with surviving_errors():
                chore()

    thread = threading.Thread(target=repeat, daemon=True)
    thread.start()
    try:
        yield
    finally:
        over.set()
        thread.join()
