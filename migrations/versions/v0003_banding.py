"""Edge banding on order lines."""

import sqlalchemy as sa
from alembic import op

revision = "0003"
down_revision = "0002"


def upgrade() -> None:
    op.add_column("order_lines", sa.Column("banding", sa.JSON(none_as_null=True)))
    op.add_column(
        "order_lines", sa.Column("sizes", sa.String(16), nullable=False, server_default="finished")
    )
