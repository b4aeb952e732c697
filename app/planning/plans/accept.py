"""Accepting a plan: check that all it took for granted still holds, then hold it."""

from collections.abc import Iterator

from sqlalchemy import Connection

from app.domain.stock import Leftover, Plate
from app.domain.units import show
from app.domain.worksheet import Basis, Sawing
from app.planning.errors import Conflict, Obstacle
from app.planning.inventory.leftovers import standing as leftover_standing
from app.planning.inventory.orders import obstacle, standing
from app.planning.plans.work import Work
from app.store import ledger, leftovers, materials, orders, plates
from app.store.ledger import Entry

MOST_NEW_LEFTOVERS = 50_000  # each is a row and a label

Sources = dict[str, Plate | Leftover]


def reserve(connection: Connection, work: Work) -> None:
    """Needs the inventory lock."""
    if work.basis is None:
        cause = (
            f"Plan {work.plan_id} was made from a Problem, so it has no stock or orders to "
            "reserve. Make a job from orders."
        )
        raise Conflict.over("no_inventory", "plan", work.plan_id, cause)
    stock = work.stock(connection)
    obstacles = [
        *_lost_stock(work, work.basis, stock),
        *_lost_orders(connection, work, work.basis),
        *_changed_materials(connection, work.basis, stock),
    ]
    if obstacles:
        raise Conflict("stale_plan", obstacles)

    _expect_leftovers(connection, work, stock)
    for source in stock.values():
        if isinstance(source, Plate):
            plates.change(connection, source.id, reserved=source.reserved + work.sheets[source.id])
    pieces = [source.id for source in stock.values() if isinstance(source, Leftover)]
    leftovers.change(connection, pieces, state="reserved", taken_by=work.plan_id)
    orders.change(connection, work.order_ids, state="planned", plan_id=work.plan_id)
    entries = (Entry("reservation", stock[key], reserved=n) for key, n in work.sheets.items())
    ledger.append(connection, entries, work.plan_id)


def _lost_stock(work: Work, basis: Basis, stock: Sources) -> Iterator[Obstacle]:
    drawn = {pattern.stock_id: (pattern.length, pattern.width) for _, pattern in work.runs}
    turned = set(basis.turned)
    for stock_id, size in drawn.items():
        source = stock[stock_id]
        if isinstance(source, Plate):
            if cause := _plate_trouble(source, size, work.sheets[stock_id]):
                yield Obstacle(kind="plate", id=stock_id, cause=cause)
        elif cause := _leftover_trouble(source, size, stock_id in turned):
            yield Obstacle(kind="leftover", id=stock_id, cause=cause)


def _plate_trouble(plate: Plate, size: tuple[float, float], sheets: int) -> str | None:
    if plate.retired:
        return f"Plate {plate.id} is retired."
    if (plate.length, plate.width) != size:
        return f"Plate {plate.id} now measures {show(plate.length)} × {show(plate.width)}."
    if plate.available is not None and plate.available < sheets:
        return f"The plan needs {sheets} of plate {plate.id}, which has {plate.available} free."
    return None


def _leftover_trouble(piece: Leftover, size: tuple[float, float], turned: bool) -> str | None:
    if piece.state != "available":
        return f"{leftover_standing(piece)}."
    planned = (size[1], size[0], "along_width") if turned else (*size, "along_length")
    if (piece.length, piece.width, piece.grain) != planned:
        return f"The size or grain of leftover {piece.code} ({piece.id}) has changed."
    return None


def _lost_orders(connection: Connection, work: Work, basis: Basis) -> Iterator[Obstacle]:
    for order in orders.find(connection, work.order_ids).values():
        if order.state != "open":
            yield obstacle(order, f"{standing(order)}.")
        elif order.revision != basis.revisions[order.id]:
            yield obstacle(order, "was changed or partly cut after this plan was made.")


def _changed_materials(connection: Connection, basis: Basis, stock: Sources) -> Iterator[Obstacle]:
    for code, material in materials.find(connection, (s.material for s in stock.values())).items():
        if Sawing.of(material) != basis.materials[code]:
            cause = f'The saw settings, allowances, grain or thickness of "{code}" have changed.'
            yield Obstacle(kind="material", id=code, cause=cause)


def _expect_leftovers(connection: Connection, work: Work, stock: Sources) -> None:
    """Each future piece gets its code now, so that labels can be printed before sawing."""
    count = sum(pattern.count * len(pattern.leftovers) for _, pattern in work.runs)
    if count > MOST_NEW_LEFTOVERS:
        cause = (
            f"The plan leaves {count:,} leftovers, and one plan may leave {MOST_NEW_LEFTOVERS:,}. "
            "Split the job, or keep only larger pieces."
        )
        raise Conflict.over("plan_too_large", "plan", work.plan_id, cause)
    pieces = [
        {
            "material": stock[pattern.stock_id].material,
            "length": piece.length,
            "width": piece.width,
            "grain": "along_length",
            "plan_id": work.plan_id,
            "sheet": sheet,
            "position": position,
        }
        for numbers, pattern in work.runs
        if pattern.leftovers
        for sheet in numbers
        for position, piece in enumerate(pattern.leftovers)
    ]
    leftovers.add(connection, pieces, "expected")
