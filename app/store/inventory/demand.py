"""What the orders ask of a material, for the reports."""

from collections.abc import Iterable
from datetime import date, datetime

from sqlalchemy import Connection, Text, cast, select

from app.domain.cutting.problem import Banding
from app.domain.inventory.order import NewLine, Order
from app.store.db.tables import order_lines, orders
from app.store.inventory.orders import find


def unfinished_orders(
    connection: Connection, codes: Iterable[str], due_to: date | None
) -> list[Order]:
    """Orders in these materials that are open or planned, oldest first."""
    lines = select(order_lines).where(
        order_lines.c.order_id == orders.c.id, order_lines.c.material.in_(codes)
    )
    query = select(orders.c.id).where(orders.c.state.in_(("open", "planned")), lines.exists())
    if due_to is not None:
        query = query.where(orders.c.due <= due_to)
    found = find(connection, connection.scalars(query).all())
    return [found[order_id] for order_id in sorted(found)]


def sizes_wanted(connection: Connection, material: str, since: datetime) -> list[NewLine]:
    """One line for each size in the orders that are unfinished, or were completed since then."""
    wanted = select(orders.c.id).where(
        orders.c.state.in_(("open", "planned"))
        | (orders.c.state == "completed") & (orders.c.updated_at >= since)
    )
    names = ("length", "width", "can_rotate", "sizes", "oversize", "premill")
    bands = cast(order_lines.c.banding, Text).label("bands")  # PostgreSQL cannot compare JSON
    query = select(bands, *(order_lines.c[name] for name in names)).where(
        order_lines.c.material == material, order_lines.c.order_id.in_(wanted)
    )
    return [
        NewLine.model_construct(
            banding=text and Banding.model_validate_json(text),
            fields={},
            **dict(zip(names, values, strict=True)),
        )
        for text, *values in connection.execute(query.distinct())
    ]
