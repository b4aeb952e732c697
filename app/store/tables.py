"""The schema. A change here needs a migration; a test holds the two together."""

from datetime import UTC, datetime

from sqlalchemy import (
    BigInteger,
    Boolean,
    Column,
    DateTime,
    Dialect,
    Double,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    String,
    Table,
    Text,
    TypeDecorator,
)


def now() -> datetime:
    return datetime.now(UTC)


class Moment(TypeDecorator[datetime]):
    """A time in UTC. SQLite forgets the zone, and PostgreSQL answers in the server's."""

    impl = DateTime(timezone=True)
    cache_ok = True

    def process_bind_param(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        return value and value.astimezone(UTC)

    def process_result_value(self, value: datetime | None, dialect: Dialect) -> datetime | None:
        if value is None:
            return None
        return value.astimezone(UTC) if value.tzinfo else value.replace(tzinfo=UTC)


metadata = MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "uq": "uq_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)

ID = String(40)

jobs = Table(
    "jobs",
    metadata,
    Column("id", ID, primary_key=True),
    Column("status", String(16), nullable=False),
    # Goes up with every claim. A worker may write only while it still holds its own number.
    Column("attempt", Integer, nullable=False),
    Column("lost_attempts", Integer, nullable=False),
    Column("lease_until", Moment),
    Column("cancel_requested", Boolean, nullable=False),
    Column("objective", Double),
    Column("bound", Double),
    Column("error_code", String(64)),
    Column("error_detail", Text),
    Column("created_at", Moment, nullable=False),
    Column("published_at", Moment, nullable=False),
    Column("started_at", Moment),
    Column("finished_at", Moment),
    Index(None, "status", "id"),
)

# Apart from the job, whose row is rewritten several times a second.
problems = Table(
    "problems",
    metadata,
    Column("job_id", ID, ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True),
    Column("document", Text, nullable=False),
)

plans = Table(
    "plans",
    metadata,
    Column("id", ID, primary_key=True),
    Column("job_id", ID, ForeignKey("jobs.id"), nullable=False, unique=True),
    Column("state", String(16), nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("head", Text, nullable=False),  # the Plan as JSON, without its patterns
)

patterns = Table(
    "patterns",
    metadata,
    Column("plan_id", ID, ForeignKey("plans.id", ondelete="CASCADE"), primary_key=True),
    Column("position", Integer, primary_key=True, autoincrement=False),
    Column("stock_id", Text, nullable=False),
    Column("sheets", BigInteger, nullable=False),
    Column("document", Text, nullable=False),
)

# Celery workers whose solver is warm.
workers = Table(
    "workers",
    metadata,
    Column("id", ID, primary_key=True),
    Column("lease_until", Moment, nullable=False),
)
