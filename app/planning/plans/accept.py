"""Accepting a plan: check that all it took for granted still holds, then hold it."""

from sqlalchemy import Connection

from app.domain.cutting.defects import lying_on
from app.domain.inventory.stock import Leftover, Plate
from app.planning.errors import Conflict
from app.planning.plans.contents import PlanContents
from app.planning.plans.staleness import CurrentRecords, Needs
from app.store.inventory import holds, ledger, leftovers, orders, plates
from app.store.inventory.ledger import Entry
from app.store.inventory.leftovers import Piece
from app.store.jobs import plans, sheets

MOST_NEW_LEFTOVERS = 50_000  # each is a row and a label

Sources = dict[str, Plate | Leftover]


def reserve(connection: Connection, contents: PlanContents) -> None:
    """Needs the inventory lock."""
    if contents.snapshot is None:
        cause = (
            "The plan was made from a Problem, so it has no stock or orders to "
            "reserve. Make a job from orders."
        )
        raise Conflict.over("no_inventory", "plan", contents.plan_id, cause)
    needs = Needs(contents.snapshot, (pattern for _, pattern in contents.runs))
    current = CurrentRecords(connection, [needs])
    stock = current.stock
    if obstacles := current.obstacles(needs):
        raise Conflict("stale_plan", obstacles)

    _expect_leftovers(connection, contents, stock)
    for source in stock.values():
        if isinstance(source, Plate):
            plates.change(
                connection, source.id, reserved=source.reserved + contents.sheets[source.id]
            )
    pieces = [source.id for source in stock.values() if isinstance(source, Leftover)]
    leftovers.change(connection, pieces, state="reserved", taken_by=contents.plan_id)
    sheets.reserve(connection, contents.plan_id, (numbers for numbers, _ in contents.runs))
    holds.add(connection, contents.plan_id, contents.on_orders(contents.placed))
    # An order of which a partial plan cuts nothing stays free for another plan.
    orders.change(connection, needs.order_ids, state="planned")
    entries = (Entry("reservation", stock[key], reserved=n) for key, n in contents.sheets.items())
    ledger.append(connection, entries, contents.plan_id)


def accept_unless_stale(connection: Connection, plan_id: str) -> bool:
    """For a job that accepts its own plan, and revises it if this is False."""
    try:
        reserve(connection, PlanContents(connection, plan_id))
    except Conflict as conflict:
        if conflict.code == "stale_plan":
            return False
        raise
    plans.move(connection, plan_id, "accepted")
    return True


def _expect_leftovers(connection: Connection, contents: PlanContents, stock: Sources) -> None:
    """Each future piece gets its code now, so that labels can be printed before sawing."""
    count = sum(pattern.count * len(pattern.leftovers) for _, pattern in contents.runs)
    if count > MOST_NEW_LEFTOVERS:
        cause = (
            f"The plan leaves {count:,} leftovers, and one plan may leave {MOST_NEW_LEFTOVERS:,}. "
            "Split the job, or keep only larger pieces."
        )
        raise Conflict.over("plan_too_large", "plan", contents.plan_id, cause)
    flaws = {
        key: sheet.defects if isinstance(sheet, Plate) else Piece.of(sheet).defects_along_grain
        for key, sheet in stock.items()
    }
    pieces: list[dict[str, object]] = []
    for numbers, pattern in contents.runs:
        of_one_sheet = [
            {
                "material": stock[pattern.stock_id].material,
                "length": piece.length,
                "width": piece.width,
                "grain": "along_length",
                "defects": [one.model_dump() for one in lying_on(flaws[pattern.stock_id], piece)],
                "plan_id": contents.plan_id,
                "position": position,
            }
            for position, piece in enumerate(pattern.leftovers)
        ]
        if of_one_sheet:
            pieces += [piece | {"sheet": sheet} for sheet in numbers for piece in of_one_sheet]
    leftovers.add(connection, pieces, "expected")
