"""Ids that sort by age, so that one index serves lookups, queue order and paging."""

import math
import re
import secrets
import threading
import time
from collections.abc import Iterator
from datetime import datetime

ID_PATTERN = r"^[a-z]+_[0-9a-f]{28}$"

# Far more than a clock's tick, and less than the slack with which the ledger seeks a period.
_LONGEST_LEAD_NS = 10**9


class _Rising:
    """Times that never repeat, though a clock can stand still: on Windows, for 15 ms."""

    def __init__(self, longest_lead_ns: float = math.inf) -> None:
        self._longest_lead_ns = longest_lead_ns
        self._last = 0
        self._lock = threading.Lock()

    def id_at(self, kind: str, nanoseconds: int) -> str:
        with self._lock:
            if 0 <= self._last - nanoseconds < self._longest_lead_ns:
                nanoseconds = self._last + 1
            self._last = nanoseconds
        return f"{kind}_{nanoseconds:016x}{secrets.token_hex(6)}"


_by_age = _Rising()
_by_moment = _Rising(_LONGEST_LEAD_NS)


def new_id(kind: str) -> str:
    """Sorts after every id of its kind that this process has drawn, whatever the clock does."""
    return _by_age.id_at(kind, time.time_ns())


def ids_at(kind: str, moment: datetime) -> Iterator[str]:
    """Rising ids for rows that are all made at that moment, and are sought by it.

    They also rise from call to call, unless the clock has been set back by more than a second.
    """
    nanoseconds = int(moment.timestamp() * 10**9)
    while True:
        yield _by_moment.id_at(kind, nanoseconds)


def first_id_at(kind: str, moment: datetime, seconds_later: int = 0) -> str:
    """Sorts after the ids that were drawn before that second, and before all others."""
    nanoseconds = (int(moment.timestamp()) + seconds_later) * 10**9
    return f"{kind}_{min(max(nanoseconds, 0), 16**16 - 1):016x}{'0' * 12}"


def is_id(text: str) -> bool:
    """Other text needs no lookup, and PostgreSQL would refuse some of it."""
    return re.fullmatch(ID_PATTERN, text) is not None
