"""Jobs with their problems, plans with their patterns, and workers."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    key, moment = sa.String(40), sa.DateTime(timezone=True)
    op.create_table(
        "jobs",
        sa.Column("id", key, primary_key=True),
        sa.Column("status", sa.String(16), nullable=False),
        sa.Column("attempt", sa.Integer, nullable=False),
        sa.Column("lost_attempts", sa.Integer, nullable=False),
        sa.Column("lease_until", moment),
        sa.Column("cancel_requested", sa.Boolean, nullable=False),
        sa.Column("objective", sa.Double),
        sa.Column("bound", sa.Double),
        sa.Column("error_code", sa.String(64)),
        sa.Column("error_detail", sa.Text),
        sa.Column("created_at", moment, nullable=False),
        sa.Column("published_at", moment, nullable=False),
        sa.Column("started_at", moment),
        sa.Column("finished_at", moment),
    )
    op.create_index("ix_jobs_status_id", "jobs", ["status", "id"])
    op.create_table(
        "problems",
        sa.Column("job_id", key, sa.ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("document", sa.Text, nullable=False),
    )
    op.create_table(
        "plans",
        sa.Column("id", key, primary_key=True),
        sa.Column("job_id", key, sa.ForeignKey("jobs.id"), nullable=False, unique=True),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("created_at", moment, nullable=False),
        sa.Column("head", sa.Text, nullable=False),
    )
    op.create_table(
        "patterns",
        sa.Column("plan_id", key, sa.ForeignKey("plans.id", ondelete="CASCADE"), primary_key=True),
        sa.Column("position", sa.Integer, primary_key=True, autoincrement=False),
        sa.Column("stock_id", sa.Text, nullable=False),
        sa.Column("sheets", sa.BigInteger, nullable=False),
        sa.Column("document", sa.Text, nullable=False),
    )
    op.create_table(
        "workers",
        sa.Column("id", key, primary_key=True),
        sa.Column("lease_until", moment, nullable=False),
    )
