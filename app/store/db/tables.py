"""The schema. A change here needs a migration; a test holds the two together."""

from datetime import UTC, datetime
from typing import Any

from sqlalchemy import (
    JSON,
    BigInteger,
    Boolean,
    CheckConstraint,
    Column,
    Date,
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
    Column("time_limit", Double),  # the Problem's; null in jobs that ended before it was kept
    Column("updated_at", Moment),  # progress and leases do not move it
    Column("batching", Text),  # a Batching as JSON, in a job with batches
    Column("problem_id", ID, ForeignKey("problems.id"), nullable=False),
    Column("name", Text),
    Index(None, "problem_id"),
    Index(None, "status", "id"),
    Index(None, "updated_at"),
)

problems = Table(
    "problems",
    metadata,
    Column("id", ID, primary_key=True),
    Column("document", Text, nullable=False),
    Column("snapshot", Text),  # only for one made from orders
    Column("options", Text),  # the request's, and the sheets that a revision keeps
)

plans = Table(
    "plans",
    metadata,
    Column("id", ID, primary_key=True),
    Column("job_id", ID, ForeignKey("jobs.id"), nullable=False),
    Column("problem_id", ID, ForeignKey("problems.id"), nullable=False),
    Column("name", Text),
    Column("state", String(16), nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("head", Text, nullable=False),  # the Plan as JSON, without its patterns
    Column("accepted_at", Moment),
    Column("ended_at", Moment),
    Column("updated_at", Moment),
    Index(None, "job_id"),
    Index(None, "problem_id"),
    Index(None, "updated_at"),
    Index(None, "state", "id"),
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

# The sheets of the plans that were accepted. Equal ones that follow each other are one row.
sheets = Table(
    "sheets",
    metadata,
    Column("plan_id", ID, ForeignKey("plans.id"), primary_key=True),
    Column("first_sheet", BigInteger, primary_key=True, autoincrement=False),
    Column("last_sheet", BigInteger, nullable=False),
    Column("pattern", Integer, nullable=False),
    Column("state", String(16), nullable=False),  # "reserved", and then "cut" or "returned"
    Column("booking", Integer),  # the number of the one that settled them
)

bookings = Table(
    "bookings",
    metadata,
    Column("plan_id", ID, ForeignKey("plans.id"), primary_key=True),
    Column("number", Integer, primary_key=True, autoincrement=False),
    Column("created_at", Moment, nullable=False),
    Column("spoiled_parts", JSON, nullable=False),
    Column("discarded_leftovers", JSON, nullable=False),
    Column("location", Text),
)

# Celery workers whose solver is warm.
workers = Table(
    "workers",
    metadata,
    Column("id", ID, primary_key=True),
    Column("lease_until", Moment, nullable=False),
)


def _record() -> list[Column[Any]]:
    return [
        Column("id", ID, primary_key=True),
        Column("reference", Text),
        Column("version", Integer, nullable=False),
        Column("created_at", Moment, nullable=False),
        Column("updated_at", Moment, nullable=False),
    ]


def _material() -> Column[str]:
    return Column("material", Text, ForeignKey("materials.code"), nullable=False)


# No row of the inventory is ever deleted, so that plans and the ledger can always name it.
materials = Table(
    "materials",
    metadata,
    *_record(),
    Column("code", Text, nullable=False, unique=True),
    Column("name", Text),
    Column("unit", String(8), nullable=False),
    Column("thickness", Double),
    Column("has_grain", Boolean, nullable=False),
    Column("saw", JSON, nullable=False),
    Column("leftovers", JSON),
    Column("charge_share", Double, nullable=False),
    Column("retired", Boolean, nullable=False),
    Column("stack_height", Double),
    Column("cut_cost_area", Double, nullable=False, server_default="0"),
    Column("oversize", Double, nullable=False, server_default="0"),
    Column("premill", Double, nullable=False, server_default="0"),
)

plates = Table(
    "plates",
    metadata,
    *_record(),
    _material(),
    Column("name", Text),
    Column("length", Double, nullable=False),
    Column("width", Double, nullable=False),
    Column("quantity", BigInteger),
    Column("reserved", BigInteger, nullable=False),
    Column("cost", Double),
    Column("location", Text),
    Column("retired", Boolean, nullable=False),
    Column("defects", JSON, nullable=False, server_default="[]"),
    CheckConstraint("reserved >= 0 AND reserved <= quantity", name="ck_plates_reserved"),
    Index(None, "updated_at"),
    Index(None, "material", "id"),
    Index(None, "reference", "id"),
)

leftovers = Table(
    "leftovers",
    metadata,
    *_record(),
    _material(),
    Column("serial", BigInteger, nullable=False, unique=True),
    Column("code", String(16), nullable=False, unique=True),
    Column("length", Double, nullable=False),
    Column("width", Double, nullable=False),
    Column("grain", String(16), nullable=False),
    Column("location", Text),
    Column("state", String(16), nullable=False),
    # Follows from the state. The rack spans two states, and one index must give it in order.
    Column("on_rack", Boolean, nullable=False),
    Column("taken_by", ID, ForeignKey("plans.id")),
    Column("plan_id", ID, ForeignKey("plans.id")),
    Column("sheet", BigInteger),
    Column("position", Integer),
    Column("racked_at", Moment),
    Column("defects", JSON, nullable=False, server_default="[]"),
    Index(None, "on_rack", "id"),
    Index(None, "material", "on_rack", "id"),
    Index(None, "state", "id"),
    Index(None, "reference", "id"),
    Index(None, "location", "id"),
    Index(None, "length"),
    Index(None, "width"),
    Index(None, "plan_id", "id"),
    Index(None, "taken_by"),
    Index(None, "updated_at"),
)

orders = Table(
    "orders",
    metadata,
    *_record(),
    Column("name", Text),
    Column("state", String(16), nullable=False),
    Column("revision", Integer, nullable=False),
    Column("matches", JSON, nullable=False, server_default="[]"),
    Column("customer", Text),
    Column("due", Date),
    Column("fields", JSON, nullable=False, server_default="{}"),
    Index(None, "due", "id"),
    Index(None, "updated_at"),
    Index(None, "state", "id"),
    Index(None, "reference", "id"),
)

order_lines = Table(
    "order_lines",
    metadata,
    Column("order_id", ID, ForeignKey("orders.id"), primary_key=True),
    Column("line", Integer, primary_key=True, autoincrement=False),
    Column("key", Text, nullable=False),  # stays with the line, wherever it moves
    Column("id", Text),
    Column("name", Text),
    _material(),
    Column("length", Double, nullable=False),
    Column("width", Double, nullable=False),
    Column("quantity", BigInteger, nullable=False),
    Column("can_rotate", Boolean),
    Column("cut", BigInteger, nullable=False),  # without the extra parts
    Column("banding", JSON(none_as_null=True)),
    Column("sizes", String(16), nullable=False, server_default="finished"),
    Column("extra", BigInteger, nullable=False, server_default="0"),
    Column("extra_cut", BigInteger, nullable=False, server_default="0"),
    Column("value", Double),
    Column("oversize", Double),
    Column("premill", Double),
    Column("fields", JSON, nullable=False, server_default="{}"),
    Column("stack", Text),
    CheckConstraint("cut >= 0 AND cut <= quantity", name="ck_order_lines_cut"),
    Index(None, "material", "order_id"),
)

holds = Table(
    "holds",
    metadata,
    Column("plan_id", ID, ForeignKey("plans.id"), primary_key=True),
    Column("order_id", ID, ForeignKey("orders.id"), primary_key=True),
    Column("kind", String(8), primary_key=True),  # "line" or "match"
    Column("key", Text, primary_key=True),  # the line's key, or the match's id
    Column("quantity", BigInteger, nullable=False),
    Index(None, "order_id"),
)

problem_orders = Table(
    "problem_orders",
    metadata,
    Column("problem_id", ID, ForeignKey("problems.id", ondelete="CASCADE"), primary_key=True),
    Column("order_id", ID, ForeignKey("orders.id"), primary_key=True),
    Index(None, "order_id"),
)

movements = Table(
    "movements",
    metadata,
    Column("id", ID, primary_key=True),
    Column("created_at", Moment, nullable=False),
    Column("kind", String(16), nullable=False),
    _material(),
    Column("stock_kind", String(16), nullable=False),
    Column("stock_id", ID, nullable=False),
    Column("quantity", BigInteger, nullable=False),
    Column("reserved", BigInteger, nullable=False),
    Column("area", Double, nullable=False),
    Column("part_area", Double, nullable=False),
    Column("cost", Double),
    Column("plan_id", ID, ForeignKey("plans.id")),
    Column("note", Text),
    Index(None, "material", "id"),
    Index(None, "stock_id", "id"),
    Index(None, "plan_id", "id"),
    Index(None, "kind", "id"),
    Index(None, "material", "kind", "id"),
    Index(None, "created_at"),
)

# The ledger added up by UTC month and by day, in the transaction that appends to it.
movement_totals = Table(
    "movement_totals",
    metadata,
    Column("material", Text, ForeignKey("materials.code"), primary_key=True),
    Column("span", String(8), primary_key=True),  # "month" or "day"
    Column("first_day", Date, primary_key=True),
    Column("stock_kind", String(16), primary_key=True),
    Column("kind", String(16), primary_key=True),
    Column("quantity", BigInteger, nullable=False),
    Column("area", Double, nullable=False),
    Column("part_area", Double, nullable=False),
    Column("cost", Double, nullable=False),
)

api_keys = Table(
    "api_keys",
    metadata,
    Column("id", ID, primary_key=True),
    Column("name", Text, nullable=False),
    Column("scope", String(16), nullable=False),
    Column("digest", String(64), nullable=False),  # SHA-256 of the secret
    Column("created_at", Moment, nullable=False),
    Column("revoked_at", Moment),
)

# What requests with an idempotency key have made. Written in the transaction that made it.
answers = Table(
    "answers",
    metadata,
    Column("key", String(64), primary_key=True),  # a hash of the API key and the idempotency key
    Column("fingerprint", String(64), nullable=False),
    Column("document", Text, nullable=False),
    Column("created_at", Moment, nullable=False),
    Index(None, "created_at"),
)

# What was answered about a list, for the next one with the same row of headers.
list_answers = Table(
    "list_answers",
    metadata,
    Column("id", ID, primary_key=True),
    Column("digest", String(64), nullable=False, unique=True),  # of the kind and the headers
    Column("kind", String(16), nullable=False),
    Column("headers", JSON, nullable=False),
    Column("options", JSON, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("updated_at", Moment, nullable=False),
)

webhooks = Table(
    "webhooks",
    metadata,
    Column("id", ID, primary_key=True),
    Column("url", Text, nullable=False),
    Column("events", JSON, nullable=False),
    Column("name", Text),
    Column("secret", Text, nullable=False),  # signing needs it whole, so it cannot be hashed
    Column("created_at", Moment, nullable=False),
)

# The outbox, and afterwards the log.
deliveries = Table(
    "deliveries",
    metadata,
    Column("id", ID, primary_key=True),
    Column("webhook_id", ID, ForeignKey("webhooks.id", ondelete="CASCADE"), nullable=False),
    Column("event", JSON, nullable=False),
    Column("state", String(16), nullable=False),
    Column("attempts", Integer, nullable=False),
    Column("next_attempt_at", Moment),  # set just while pending; during an attempt, its lease
    Column("log", JSON, nullable=False),
    Column("created_at", Moment, nullable=False),
    Column("updated_at", Moment),
    Index(None, "updated_at"),
    Index(None, "webhook_id", "id"),
    Index(None, "webhook_id", "state", "id"),
    Index(None, "webhook_id", "next_attempt_at"),
    Index(None, "created_at"),
)
