"""What a document is called once it is saved: the plan's name or orders, the customer, the time."""

import re

from anyascii import anyascii

from app.domain.inventory.naming import moment
from app.formats.documents.job import ShopFacts

NAMED_ORDERS = 2
LONGEST_WORDS = 32  # of one name; Windows allows a whole path 260 letters


def stem(facts: ShopFacts) -> str:
    """Only ASCII letters, digits, `-` and `_`, which every header and file system takes."""
    orders = facts.quotation.orders if facts.quotation else []
    names = [_plain(order.name or order.reference) for order in orders[:NAMED_ORDERS]]
    if len(orders) > NAMED_ORDERS:
        names.append(f"and-{len(orders) - NAMED_ORDERS}-more")
    if facts.name:
        names = [_plain(facts.name)]
    if len({order.customer for order in orders}) == 1:
        names.append(_plain(orders[0].customer))
    made = _plain(moment(facts.made).replace(":", "")) if facts.made else ""
    return "_".join(filter(None, ("_".join(filter(None, names)) or "Cutting-plan", made)))


def _plain(text: str | None) -> str:
    return "-".join(re.findall("[A-Za-z0-9]+", anyascii(text or "")))[:LONGEST_WORDS].rstrip("-")
