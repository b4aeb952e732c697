"""The defects of plates and leftovers, and the stack of an order's line."""

import sqlalchemy as sa
from alembic import op

revision = "0010"
down_revision = "0009"


def upgrade() -> None:
    for table in ("plates", "leftovers"):
        op.add_column(table, sa.Column("defects", sa.JSON, nullable=False, server_default="[]"))
    op.add_column("order_lines", sa.Column("stack", sa.Text))
