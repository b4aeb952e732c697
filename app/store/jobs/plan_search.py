"""Finding plans by their names and those of their orders and parts, and listing those orders."""

import json
from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import ColumnElement, Connection, and_, func, or_, select

from app.domain.planning.worksheet import OrderHead
from app.store.db.records import in_any_case
from app.store.db.tables import job_orders, orders, plans, problems
from app.store.inventory.orders import mentions
from app.store.jobs import job_names

# The job that callers know: a batch has a row of its own besides.
MADE_BY = func.coalesce(plans.c.batch_of, plans.c.job_id)


def matching(text: str) -> list[ColumnElement[bool]]:
    """Conditions on a plan: each word is somewhere in its name, or those of its orders or parts."""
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
    in_its_name = job_names.opening(MADE_BY).regexp_match(job_names.UP_TO_THE_END + as_json)
    return or_(in_its_name, in_an_order.exists(), in_the_problem.exists())
