"""Three years of a large shop's rack and ledger, written straight into a database."""

from collections.abc import Iterator
from datetime import UTC, datetime, timedelta
from typing import Any

from sqlalchemy import select

from app.store.db.database import Database
from app.store.db.tables import movements
from app.store.inventory import ledger_totals

MATERIALS = [f"board-{number}" for number in range(20)]
START, SPAN = datetime(2023, 1, 1, tzinfo=UTC), timedelta(days=1095)
_KINDS = ("receipt", "reservation", "consumption", "new_leftover", "reservation", "consumption")
_LEFTOVERS = (
    "leftovers (id, created_at, updated_at, version, material, serial, code, reference, "
    "length, width, grain, location, state, on_rack)"
)
_MOVEMENTS = (
    "movements (id, created_at, kind, material, stock_kind, stock_id, quantity, reserved, "
    "area, part_area)"
)

Row = tuple[Any, ...]


def write_history(database: Database, pieces: int) -> None:
    """So many leftovers, half of them on the rack, and ten movements for each."""
    _insert(database, _LEFTOVERS, _leftovers(pieces))
    _insert(database, _MOVEMENTS, _movements(pieces))
    with database.write() as connection:
        ledger_totals.add(connection, connection.execute(select(movements)).mappings())
    if not database.is_sqlite:
        with database.write() as connection:
            connection.exec_driver_sql("ANALYZE")  # as autovacuum would have done by now


def _stamps(kind: str, count: int) -> Iterator[tuple[int, str, str]]:
    step = SPAN / count
    for number in range(count):
        moment = START + number * step
        row_id = f"{kind}_{int(moment.timestamp() * 10**9):016x}{number:012x}"
        yield number, row_id, moment.isoformat(" ", "microseconds")[:26]


def _leftovers(pieces: int) -> Iterator[Row]:
    for n, row_id, moment in _stamps("leftover", pieces):
        on_rack = n % 42 < 21
        yield (
            *(row_id, moment, moment, 1, MATERIALS[n % 20], n + 1, f"L{n + 1:05d}", f"R-{n}"),
            *(200.0 + n * 37 % 2400, 100.0 + n * 53 % 1500, "along_length", f"rack {n % 23}"),
            *("available" if on_rack else "used", on_rack),
        )


def _movements(pieces: int) -> Iterator[Row]:
    ids = [row_id for _, row_id, _ in _stamps("leftover", pieces)]
    for n, row_id, moment in _stamps("move", 10 * pieces):
        kind, piece = "scrapping" if n % 97 == 0 else _KINDS[n % 6], n // 10
        yield row_id, moment, kind, MATERIALS[piece % 20], "leftover", ids[piece], 1, 0, 5e5, 0.0


def _insert(database: Database, target: str, rows: Iterator[Row]) -> None:
    with database.write() as connection:
        cursor = connection.connection.cursor()
        if database.is_sqlite:
            marks = ", ".join("?" * (target.count(",") + 1))
            cursor.execute("PRAGMA cache_size = -400000")
            cursor.executemany(f"INSERT INTO {target} VALUES ({marks})", rows)
            return
        cursor.execute("SET LOCAL TIME ZONE 'UTC'")
        with cursor.copy(f"COPY {target} FROM STDIN") as copy:
            for row in rows:
                copy.write_row(row)
