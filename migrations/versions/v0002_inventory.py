"""Materials, plates, leftovers, orders and the ledger; the life of a plan."""

from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"

KEY, MOMENT = sa.String(40), sa.DateTime(timezone=True)
INDEXES = {
    "plans": ["state id"],
    "plates": ["material id", "reference id"],
    "leftovers": [
        "on_rack id",
        "material on_rack id",
        "state id",
        "reference id",
        "location id",
        "plan_id id",
    ],
    "orders": ["state id", "reference id"],
    "order_lines": ["material order_id"],
    "job_orders": ["order_id"],
    "movements": ["material id", "stock_id id", "plan_id id", "kind id", "created_at"],
}


def upgrade() -> None:
    op.add_column("problems", sa.Column("basis", sa.Text))
    op.add_column("plans", sa.Column("accepted_at", MOMENT))
    op.add_column("plans", sa.Column("ended_at", MOMENT))
    op.add_column("plans", sa.Column("completion", sa.Text))
    _stock()
    _orders()
    _ledger()
    for table, indexes in INDEXES.items():
        for columns in map(str.split, indexes):
            op.create_index("_".join(["ix", table, *columns]), table, columns)


def _record() -> list[sa.Column[Any]]:
    return [
        sa.Column("id", KEY, primary_key=True),
        sa.Column("reference", sa.Text),
        sa.Column("version", sa.Integer, nullable=False),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("updated_at", MOMENT, nullable=False),
    ]


def _material() -> sa.Column[str]:
    return sa.Column("material", sa.Text, sa.ForeignKey("materials.code"), nullable=False)


def _stock() -> None:
    op.create_table(
        "materials",
        *_record(),
        sa.Column("code", sa.Text, nullable=False, unique=True),
        sa.Column("name", sa.Text),
        sa.Column("unit", sa.String(8), nullable=False),
        sa.Column("thickness", sa.Double),
        sa.Column("has_grain", sa.Boolean, nullable=False),
        sa.Column("saw", sa.JSON, nullable=False),
        sa.Column("leftovers", sa.JSON),
        sa.Column("charge_share", sa.Double, nullable=False),
        sa.Column("retired", sa.Boolean, nullable=False),
    )
    op.create_table(
        "plates",
        *_record(),
        _material(),
        sa.Column("name", sa.Text),
        sa.Column("length", sa.Double, nullable=False),
        sa.Column("width", sa.Double, nullable=False),
        sa.Column("quantity", sa.BigInteger),
        sa.Column("reserved", sa.BigInteger, nullable=False),
        sa.Column("cost", sa.Double),
        sa.Column("location", sa.Text),
        sa.Column("retired", sa.Boolean, nullable=False),
        sa.CheckConstraint("reserved >= 0 AND reserved <= quantity", name="ck_plates_reserved"),
    )
    op.create_table(
        "leftovers",
        *_record(),
        _material(),
        sa.Column("serial", sa.BigInteger, nullable=False, unique=True),
        sa.Column("code", sa.String(16), nullable=False, unique=True),
        sa.Column("length", sa.Double, nullable=False),
        sa.Column("width", sa.Double, nullable=False),
        sa.Column("grain", sa.String(16), nullable=False),
        sa.Column("location", sa.Text),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("on_rack", sa.Boolean, nullable=False),
        sa.Column("taken_by", KEY, sa.ForeignKey("plans.id")),
        sa.Column("plan_id", KEY, sa.ForeignKey("plans.id")),
        sa.Column("sheet", sa.BigInteger),
        sa.Column("position", sa.Integer),
        sa.Column("racked_at", MOMENT),
    )


def _orders() -> None:
    op.create_table(
        "orders",
        *_record(),
        sa.Column("name", sa.Text),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("plan_id", KEY, sa.ForeignKey("plans.id")),
        sa.Column("revision", sa.Integer, nullable=False),
    )
    op.create_table(
        "order_lines",
        sa.Column("order_id", KEY, sa.ForeignKey("orders.id"), primary_key=True),
        sa.Column("line", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("id", sa.Text),
        sa.Column("name", sa.Text),
        _material(),
        sa.Column("length", sa.Double, nullable=False),
        sa.Column("width", sa.Double, nullable=False),
        sa.Column("quantity", sa.BigInteger, nullable=False),
        sa.Column("can_rotate", sa.Boolean),
        sa.Column("cut", sa.BigInteger, nullable=False),
        sa.CheckConstraint("cut >= 0 AND cut <= quantity", name="ck_order_lines_cut"),
    )
    op.create_table(
        "job_orders",
        sa.Column("job_id", KEY, sa.ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("order_id", KEY, sa.ForeignKey("orders.id"), primary_key=True),
    )


def _ledger() -> None:
    op.create_table(
        "movements",
        sa.Column("id", KEY, primary_key=True),
        sa.Column("created_at", MOMENT, nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        _material(),
        sa.Column("stock_kind", sa.String(16), nullable=False),
        sa.Column("stock_id", KEY, nullable=False),
        sa.Column("quantity", sa.BigInteger, nullable=False),
        sa.Column("reserved", sa.BigInteger, nullable=False),
        sa.Column("area", sa.Double, nullable=False),
        sa.Column("part_area", sa.Double, nullable=False),
        sa.Column("cost", sa.Double),
        sa.Column("plan_id", KEY, sa.ForeignKey("plans.id")),
        sa.Column("note", sa.Text),
    )
