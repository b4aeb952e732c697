"""Plans own their Problems and hold so many of a line. Sheets are booked, and lines have keys."""

import json
from collections import Counter
from collections.abc import Iterator
from itertools import groupby
from typing import Any

import sqlalchemy as sa
from alembic import op

revision = "0012"
down_revision = "0011"

ID = sa.String(40)


def upgrade() -> None:
    _part_problems_from_jobs()
    op.add_column("order_lines", sa.Column("key", sa.Text))
    op.execute("UPDATE order_lines SET key = CAST(line AS TEXT)")
    _trace_moved_lines()
    _book_sheets()
    _hold_parts()
    with op.batch_alter_table("order_lines") as lines:
        lines.alter_column("key", nullable=False)
    op.drop_index("ix_orders_plan_id")
    with op.batch_alter_table("orders") as orders:
        orders.drop_column("plan_id")
    op.drop_index("ix_plans_batch_of")
    for table, columns in (("plans", ("completion", "batch_of")), ("jobs", ("batch_plans",))):
        with op.batch_alter_table(table) as change:
            change.alter_column("problem_id", nullable=False)
            change.create_foreign_key(f"fk_{table}_problem_id", "problems", ["problem_id"], ["id"])
            for column in columns:
                change.drop_column(column)
        op.create_index(f"ix_{table}_problem_id", table, ["problem_id"])


def _part_problems_from_jobs() -> None:
    """A Problem keeps the id of the row of `jobs` on which it hung. Those of batches then go."""
    with op.batch_alter_table("problems") as problems:
        problems.drop_constraint("fk_problems_job_id", type_="foreignkey")
    for old, new in (("job_id", "id"), ("basis", "snapshot"), ("brief", "options")):
        op.execute(f"ALTER TABLE problems RENAME COLUMN {old} TO {new}")
    _create(
        "problem_orders",
        ("problem_id", "order_id"),
        _reference("problem_orders", "problem", ondelete="CASCADE"),
        _reference("problem_orders", "order"),
    )
    op.create_index("ix_problem_orders_order_id", "problem_orders", ["order_id"])
    op.execute("INSERT INTO problem_orders SELECT job_id, order_id FROM job_orders")
    op.drop_table("job_orders")
    with op.batch_alter_table("plans") as plans:
        plans.drop_constraint("uq_plans_job_id", type_="unique")
    op.create_index("ix_plans_job_id", "plans", ["job_id"])
    for table in ("jobs", "plans"):
        op.add_column(table, sa.Column("problem_id", ID))
        op.add_column(table, sa.Column("name", sa.Text))
    op.execute("UPDATE plans SET problem_id = job_id, job_id = COALESCE(batch_of, job_id)")
    op.execute("DELETE FROM jobs WHERE status = 'batch'")
    op.execute("UPDATE jobs SET problem_id = id")


def _trace_moved_lines() -> None:
    """A Problem knew a line by its number. Where its order has changed since, find it again."""
    revisions = {row.id: row.revision for row in _rows("SELECT id, revision FROM orders")}
    completed = {row[0] for row in _rows("SELECT problem_id FROM plans WHERE state = 'completed'")}
    for (key,) in _rows("SELECT id FROM problems WHERE snapshot IS NOT NULL"):
        snapshot = _json("snapshot", key)
        # Completing a plan is itself a revision.
        changed = [
            o for o, n in snapshot["revisions"].items() if revisions[o] > n + (key in completed)
        ]
        if not changed:
            continue
        sizes = {p["id"]: _as_ordered(p) for p in _json("document", key)["parts"]}
        query = "SELECT line, id, length, width, cut FROM order_lines WHERE order_id = :key"
        by_id, by_number = {}, {}
        for order in changed:
            for line in _rows(query, key=order):
                by_id[order, line.id] = by_number[order, line.line] = line
        snapshot["line_keys"] = keys = {}
        for part in (part for part in snapshot["parts"] if part["order_id"] in changed):
            found = part["line_id"] and by_id.get((part["order_id"], part["line_id"]))
            there = by_number.get((part["order_id"], part["line"]))
            if there and not found:
                is_sure = there.cut and key in completed  # a line with parts cut could not move
                is_another = part["line_id"] and there.id
                is_alike = not is_another and (there.length, there.width) in sizes[part["part_id"]]
                found = (is_sure or is_alike) and there
            keys[part["part_id"]] = str(found.line) if found else None
        change = sa.text("UPDATE problems SET snapshot = :snapshot WHERE id = :key")
        op.get_bind().execute(change, {"snapshot": json.dumps(snapshot), "key": key})


def _as_ordered(part: dict[str, Any]) -> set[tuple[float, float]]:
    """A line gives either the cut size, which the Problem has, or the finished one."""

    def finished(side: str, across: str) -> float:
        bands = [(part.get("banding") or {}).get(f"{across}_{n}") for n in (1, 2)]
        gained = sum((b.get("thickness") or 0) - part.get("premill", 0) for b in bands if b)
        return float(round(part[side] - 2 * part.get("oversize", 0) + gained, 6))

    sizes = finished("length", "width"), finished("width", "length")
    return {(part["length"], part["width"]), sizes}


def _book_sheets() -> None:
    sheets = _create(
        "sheets",
        ("plan_id", "first_sheet"),
        _reference("sheets", "plan"),
        sa.Column("first_sheet", sa.BigInteger, nullable=False, autoincrement=False),
        sa.Column("last_sheet", sa.BigInteger, nullable=False),
        sa.Column("pattern", sa.Integer, nullable=False),
        sa.Column("state", sa.String(16), nullable=False),
        sa.Column("booking", sa.Integer),
    )
    bookings = _create(
        "bookings",
        ("plan_id", "number"),
        _reference("bookings", "plan"),
        sa.Column("number", sa.Integer, nullable=False, autoincrement=False),
        sa.Column("created_at", sa.DateTime(timezone=True), nullable=False),
        sa.Column("spoiled_parts", sa.JSON, nullable=False),
        sa.Column("discarded_leftovers", sa.JSON, nullable=False),
        sa.Column("location", sa.Text),
    )
    for plan in _rows("SELECT id, state, completion FROM plans WHERE accepted_at IS NOT NULL"):
        report = json.loads(plan.completion or "{}")
        op.bulk_insert(sheets, list(_runs(plan, set(report.get("uncut_sheets", ())))))
        if plan.state != "accepted":
            ended = sa.text("(SELECT ended_at FROM plans WHERE id = :key)").bindparams(key=plan.id)
            row = {name: report.get(name, []) for name in ("spoiled_parts", "discarded_leftovers")}
            row |= {"plan_id": plan.id, "number": 1, "location": report.get("location")}
            op.execute(bookings.insert().values(created_at=ended, **row))


def _runs(plan: sa.Row[Any], uncut: set[int]) -> Iterator[dict[str, object]]:
    usual = {"accepted": "reserved", "completed": "cut", "released": "returned"}[plan.state]
    common, first = {"plan_id": plan.id, "booking": None if usual == "reserved" else 1}, 1
    query = "SELECT position, sheets FROM patterns WHERE plan_id = :key ORDER BY position"
    for pattern in _rows(query, key=plan.id):
        stop = first + pattern.sheets
        edges = {edge for n in uncut if first <= n < stop for edge in (n, n + 1)} | {first, stop}
        starts = [next(run) for _, run in groupby(sorted(edges - {stop}), uncut.__contains__)]
        for start, end in zip(starts, [*starts[1:], stop], strict=True):
            place = {"pattern": pattern.position, "first_sheet": start, "last_sheet": end - 1}
            yield common | place | {"state": "returned" if start in uncut else usual}
        first = stop


def _hold_parts() -> None:
    holds = _create(
        "holds",
        ("plan_id", "order_id", "kind", "key"),
        _reference("holds", "plan"),
        _reference("holds", "order"),
        sa.Column("kind", sa.String(8), nullable=False),
        sa.Column("key", sa.Text, nullable=False),
        sa.Column("quantity", sa.BigInteger, nullable=False),
    )
    op.create_index("ix_holds_order_id", "holds", ["order_id"])
    for plan in _rows("SELECT id, problem_id FROM plans WHERE state = 'accepted'"):
        snapshot, held = _json("snapshot", plan.problem_id), Counter[tuple[str, str, str]]()
        lines = {p["part_id"]: (p["order_id"], "line", str(p["line"])) for p in snapshot["parts"]}
        matches = {
            m["match_id"]: (m["order_id"], "match", m["id"]) for m in snapshot.get("matches", ())
        }
        for (text,) in _rows("SELECT document FROM patterns WHERE plan_id = :key", key=plan.id):
            pattern = json.loads(text)
            for part in pattern["parts"]:
                held[lines[part["part_id"]]] += pattern["count"]
            for block in pattern.get("matches", ()):
                held[matches[block["match_id"]]] += pattern["count"]
        rows = [
            dict(zip(holds.c.keys(), (plan.id, *key, n), strict=True)) for key, n in held.items()
        ]
        op.bulk_insert(holds, rows)


def _create(table: str, key: tuple[str, ...], *columns: sa.Column[Any]) -> sa.Table:
    return op.create_table(table, *columns, sa.PrimaryKeyConstraint(*key, name=f"pk_{table}"))


def _reference(table: str, record: str, **more: Any) -> sa.Column[str]:
    target = sa.ForeignKey(f"{record}s.id", name=f"fk_{table}_{record}_id", **more)
    return sa.Column(f"{record}_id", ID, target, nullable=False)


def _rows(query: str, **values: str) -> list[sa.Row[Any]]:
    return list(op.get_bind().execute(sa.text(query), values))


def _json(column: str, problem_id: str) -> Any:
    return json.loads(_rows(f"SELECT {column} FROM problems WHERE id = :key", key=problem_id)[0][0])
