"""Ids that sort by age, so that one index serves lookups, queue order and paging."""

import re
import secrets
import time
from collections.abc import Iterator
from datetime import datetime
from itertools import count

ID_PATTERN = r"^[a-z]+_[0-9a-f]{28}$"


def new_id(kind: str) -> str:
    return f"{kind}_{time.time_ns():016x}{secrets.token_hex(6)}"


def ids_at(kind: str, moment: datetime) -> Iterator[str]:
    """Rising ids for rows that are all made at that moment."""
    for nanoseconds in count(int(moment.timestamp() * 10**9)):
        yield f"{kind}_{nanoseconds:016x}{secrets.token_hex(6)}"


def first_id_at(kind: str, moment: datetime, seconds_later: int = 0) -> str:
    """Sorts after the ids that were drawn before that second, and before all others."""
    nanoseconds = (int(moment.timestamp()) + seconds_later) * 10**9
    return f"{kind}_{min(max(nanoseconds, 0), 16**16 - 1):016x}{'0' * 12}"


def is_id(text: str) -> bool:
    """Other text needs no lookup, and PostgreSQL would refuse some of it."""
    return re.fullmatch(ID_PATTERN, text) is not None
