"""Books, extras, matches and milling allowances. Stored records get values that change no plan."""

import sqlalchemy as sa
from alembic import op

revision = "0008"
down_revision = "0007"


def upgrade() -> None:
    op.add_column("materials", sa.Column("stack_height", sa.Double))
    for name in ("cut_cost_area", "oversize", "premill"):
        op.add_column("materials", sa.Column(name, sa.Double, nullable=False, server_default="0"))
    op.add_column("orders", sa.Column("matches", sa.JSON, nullable=False, server_default="[]"))
    for name in ("extra", "extra_cut"):
        column = sa.Column(name, sa.BigInteger, nullable=False, server_default="0")
        op.add_column("order_lines", column)
    for name in ("value", "oversize", "premill"):
        op.add_column("order_lines", sa.Column(name, sa.Double))
