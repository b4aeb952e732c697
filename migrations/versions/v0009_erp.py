"""The caller's own data on orders, the time of every record's last change, the ledger's totals."""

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
    op.add_column("jobs", sa.Column("batching", sa.Text))
    op.add_column("jobs", sa.Column("batch_plans", sa.Text))
    op.add_column("plans", sa.Column("batch_of", sa.String(40)))
    op.create_index("ix_plans_batch_of", "plans", ["batch_of"])
    _add_up_the_ledger()


def _add_up_the_ledger() -> None:
    op.create_table(
        "movement_totals",
        sa.Column("material", sa.Text, nullable=False),
        sa.Column("span", sa.String(8), nullable=False),
        sa.Column("first_day", sa.Date, nullable=False),
        sa.Column("stock_kind", sa.String(16), nullable=False),
        sa.Column("kind", sa.String(16), nullable=False),
        sa.Column("quantity", sa.BigInteger, nullable=False),
        *(sa.Column(name, sa.Double, nullable=False) for name in ("area", "part_area", "cost")),
        sa.PrimaryKeyConstraint(
            "material", "span", "first_day", "stock_kind", "kind", name="pk_movement_totals"
        ),
        sa.ForeignKeyConstraint(
            ["material"], ["materials.code"], name="fk_movement_totals_material"
        ),
    )
    for span in ("month", "day"):
        if op.get_bind().dialect.name == "sqlite":
            # Cut short, since SQLite would round the day's last instant up.
            first_day = f"date(substr(created_at, 1, 10), 'start of {span}')"
        else:
            first_day = f"CAST(date_trunc('{span}', created_at AT TIME ZONE 'UTC') AS date)"
        op.execute(
            f"INSERT INTO movement_totals SELECT material, '{span}', {first_day}, stock_kind, "
            "kind, SUM(quantity), SUM(area), SUM(part_area), COALESCE(SUM(cost), 0) "
            "FROM movements GROUP BY 1, 3, 4, 5"
        )
