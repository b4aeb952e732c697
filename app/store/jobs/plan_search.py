"""Finding plans by their names and those of their orders and parts, and listing those orders."""

import json
from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import ColumnElement, Connection, and_, or_, select

from app.domain.planning.worksheet import OrderHead
from app.store.db.records import containing, in_any_case
from app.store.db.tables import orders, plans, problem_orders, problems
from app.store.inventory.orders import mentions


def matching(text: str) -> list[ColumnElement[bool]]:
    """Conditions on a plan: each word is somewhere in its name, or those of its orders or parts."""
    return [_has(word) for word in dict.fromkeys(text.split())]


def orders_of(connection: Connection, problem_ids: Iterable[str]) -> dict[str, list[OrderHead]]:
    """By a Problem's id, oldest first."""
    query = (
        select(problem_orders.c.problem_id, *(orders.c[name] for name in OrderHead.model_fields))
        .join(orders, orders.c.id == problem_orders.c.order_id)
        .where(problem_orders.c.problem_id.in_(list(problem_ids)))
        .order_by(orders.c.id)
    )
    found: defaultdict[str, list[OrderHead]] = defaultdict(list)
    for row in connection.execute(query):
        found[row.problem_id].append(OrderHead.model_validate(row, from_attributes=True))
    return found


def _has(word: str) -> ColumnElement[bool]:
    in_an_order = (
        select(problem_orders.c.order_id)
        .join(orders, orders.c.id == problem_orders.c.order_id)
        .where(problem_orders.c.problem_id == plans.c.problem_id, mentions(word))
    )
    # A plan without orders has its names only in its Problem's JSON.
    as_json = in_any_case(json.dumps(word, ensure_ascii=False)[1:-1])
    named = problems.c.document.regexp_match(rf'"(id|name)":"([^"\\]|\\.)*{as_json}')
    in_the_problem = select(problems.c.id).where(
        problems.c.id == plans.c.problem_id, and_(problems.c.snapshot.is_(None), named)
    )
    return or_(containing(word, plans.c.name), in_an_order.exists(), in_the_problem.exists())
