"""A job's time limit in its row, so that short jobs can be found in the queue."""

import json

import sqlalchemy as sa
from alembic import op

revision = "0004"
down_revision = "0003"


def upgrade() -> None:
    op.add_column("jobs", sa.Column("time_limit", sa.Double))
    connection = op.get_bind()
    still_open = sa.text("SELECT id FROM jobs WHERE status IN ('queued', 'running')")
    for job_id in connection.scalars(still_open).all():
        document = connection.scalar(
            sa.text("SELECT document FROM problems WHERE job_id = :id"), {"id": job_id}
        )
        connection.execute(
            sa.text("UPDATE jobs SET time_limit = :seconds WHERE id = :id"),
            {"id": job_id, "seconds": float(json.loads(document)["time_limit"])},
        )


def downgrade() -> None:
    op.drop_column("jobs", "time_limit")
