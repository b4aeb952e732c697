"""Indexes for the filters that few rows pass, which would otherwise read a whole table."""

from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_index("ix_leftovers_length", "leftovers", ["length"])
    op.create_index("ix_leftovers_width", "leftovers", ["width"])
    # Pruning a plan makes the database look for rows that still refer to it.
    op.create_index("ix_leftovers_taken_by", "leftovers", ["taken_by"])
    op.create_index("ix_orders_plan_id", "orders", ["plan_id"])
    op.create_index("ix_movements_material_kind_id", "movements", ["material", "kind", "id"])
