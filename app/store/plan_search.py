"""Finding plans by the names of their orders and parts, and those orders for a list of plans."""

import json
from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import ColumnElement, Connection, and_, or_, select

from app.domain.worksheet import OrderHead
from app.store.orders import mentions
from app.store.records import in_any_case
from app.store.tables import job_orders, orders, plans, problems


def matching(text: str) -> list[ColumnElement[bool]]:
    """Conditions on a plan: each word is somewhere in the names of its orders or parts."""
    return [_has(word) for word in dict.fromkeys(text.split())]


def orders_of(connection: Connection, job_ids: Iterable[str]) -> dict[str, list[OrderHead]]:
    """By job id, oldest first."""
    query = (
        select(job_orders.c.job_id, *(orders.c[name] for name in OrderHead.model_fields))
        .join(orders, orders.c.id == job_orders.c.order_id)
        .where(job_orders.c.job_id.in_(list(job_ids)))
        .order_by(orders.c.id)
    )
    found: defaultdict[str, list[OrderHead]] = defaultdict(list)
    for row in connection.execute(query):
        found[row.job_id].append(OrderHead.model_validate(row, from_attributes=True))
    return found


def _has(word: str) -> ColumnElement[bool]:
    in_an_order = (
        select(job_orders.c.order_id)
        .join(orders, orders.c.id == job_orders.c.order_id)
        .where(job_orders.c.job_id == plans.c.job_id, mentions(word))
    )
    # A plan without orders has its names only in its Problem's JSON.
    as_json = in_any_case(json.dumps(word, ensure_ascii=False)[1:-1])
    named = problems.c.document.regexp_match(rf'"(id|name)":"([^"\\]|\\.)*{as_json}')
    in_the_problem = select(problems.c.job_id).where(
        problems.c.job_id == plans.c.job_id, and_(problems.c.basis.is_(None), named)
    )
    return or_(in_an_order.exists(), in_the_problem.exists())
