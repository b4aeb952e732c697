"""Indexes for the filters that few rows pass, which would otherwise read a whole table."""

from alembic import op

revision = "0007"
down_revision = "0006"


def upgrade() -> None:
    op.create_index("ix_leftovers_length", "leftovers", ["length"])
    op.create_index("ix_leftovers_width", "leftovers", ["width"])
    op.create_index("ix_movements_material_kind_id", "movements", ["material", "kind", "id"])
