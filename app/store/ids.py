"""Ids that sort by age, so that one index serves lookups, queue order and paging."""

import re
import secrets
import time

ID_PATTERN = r"^[a-z]+_[0-9a-f]{28}$"


def new_id(kind: str) -> str:
    return f"{kind}_{time.time_ns():016x}{secrets.token_hex(6)}"


def is_id(text: str) -> bool:
    """Other text needs no lookup, and PostgreSQL would refuse some of it."""
    return re.fullmatch(ID_PATTERN, text) is not None
