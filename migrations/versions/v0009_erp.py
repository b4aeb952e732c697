"""The caller's own data on orders, and the time of every record's last change."""

import sqlalchemy as sa
from alembic import op

revision = "0009"
down_revision = "0008"

# The last change that the stored rows can tell of.
_LAST_CHANGE = {
    "jobs": "COALESCE(finished_at, started_at, created_at)",
    "plans": "COALESCE(ended_at, accepted_at, created_at)",
    "deliveries": "created_at",
}


def upgrade() -> None:
    op.add_column("problems", sa.Column("brief", sa.Text))
    op.add_column("orders", sa.Column("customer", sa.Text))
    op.add_column("orders", sa.Column("due", sa.Date))
    op.create_index("ix_orders_due_id", "orders", ["due", "id"])
    for table in ("orders", "order_lines"):
        op.add_column(table, sa.Column("fields", sa.JSON, nullable=False, server_default="{}"))
    for table, last_change in _LAST_CHANGE.items():
        op.add_column(table, sa.Column("updated_at", sa.DateTime(timezone=True)))
        op.execute(f"UPDATE {table} SET updated_at = {last_change}")
    for table in ("plates", "leftovers", "orders", *_LAST_CHANGE):
        op.create_index(f"ix_{table}_updated_at", table, ["updated_at"])
