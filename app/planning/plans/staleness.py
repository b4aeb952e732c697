"""Whether all that a plan took for granted still holds."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence

from pydantic import BaseModel
from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern
from app.domain.inventory.naming import plate_title, subject
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.worksheet import InventorySnapshot, Sawing
from app.domain.units import Number, show
from app.planning.errors import Obstacle
from app.planning.inventory.leftovers import standing as leftover_standing
from app.planning.inventory.orders import obstacle, standing
from app.planning.service import Service
from app.store.inventory import leftovers, materials, orders, plates
from app.store.jobs import plans
from app.store.jobs.plans import PlanRecord


class _Part(BaseModel):
    part_id: str


class _Outline(BaseModel):
    """A stored pattern without its geometry, which would take most of the time to read."""

    stock_id: str
    count: int
    length: Number
    width: Number
    parts: list[_Part]


class Needs:
    """The sheets and the orders that a plan would hold."""

    def __init__(self, snapshot: InventorySnapshot, patterns: Iterable[Pattern | _Outline]) -> None:
        self.snapshot = snapshot
        self.sheets: Counter[str] = Counter()
        self.sizes: dict[str, tuple[float, float]] = {}
        placed: set[str] = set()
        for pattern in patterns:
            self.sheets[pattern.stock_id] += pattern.count
            self.sizes[pattern.stock_id] = pattern.length, pattern.width
            placed.update(part.part_id for part in pattern.parts)
        self.order_ids = dict.fromkeys(p.order_id for p in snapshot.parts if p.part_id in placed)


def of_plans(service: Service, records: Sequence[PlanRecord]) -> dict[str, list[Obstacle]]:
    """By plan id, what would make `accept` refuse it as stale. Only a proposed plan has any."""
    found: dict[str, list[Obstacle]] = {plan.id: [] for plan in records}
    if proposed := [plan.id for plan in records if plan.state == "proposed"]:
        with service.database.snapshot() as connection:
            needs = {
                plan_id: Needs(snapshot, map(_Outline.model_validate_json, documents))
                for plan_id, snapshot, documents in plans.proposed_from_orders(connection, proposed)
            }
            current = CurrentRecords(connection, list(needs.values()))
        found |= {plan_id: current.obstacles(one) for plan_id, one in needs.items()}
    return found


class CurrentRecords:
    """The records that these plans need, as they stand. They are read once for all the plans."""

    def __init__(self, connection: Connection, needs: Sequence[Needs]) -> None:
        ids = [stock_id for one in needs for stock_id in one.sheets]
        self.stock: dict[str, Plate | Leftover] = {
            **plates.find(connection, ids),
            **leftovers.find(connection, ids),
        }
        self._orders = orders.find(connection, (key for one in needs for key in one.order_ids))
        self._materials = materials.find(connection, (s.material for s in self.stock.values()))

    def obstacles(self, needs: Needs) -> list[Obstacle]:
        return [*self._lost_stock(needs), *self._lost_orders(needs), *self._changed_saws(needs)]

    def _lost_stock(self, needs: Needs) -> Iterator[Obstacle]:
        turned = set(needs.snapshot.turned)
        for stock_id, size in needs.sizes.items():
            source = self.stock[stock_id]
            flawed = _new_defects(source, needs.snapshot)
            if isinstance(source, Plate):
                if cause := _plate_trouble(source, size, needs.sheets[stock_id]) or flawed:
                    yield Obstacle(kind="plate", id=stock_id, cause=cause)
            elif cause := _leftover_trouble(source, size, stock_id in turned) or flawed:
                yield Obstacle(kind="leftover", id=stock_id, cause=cause)

    def _lost_orders(self, needs: Needs) -> Iterator[Obstacle]:
        for order in (self._orders[order_id] for order_id in needs.order_ids):
            if order.state != "open":
                yield obstacle(order, f"{standing(order)}.")
            elif order.revision != needs.snapshot.revisions[order.id]:
                yield obstacle(order, "was changed or partly cut after this plan was made.")

    def _changed_saws(self, needs: Needs) -> Iterator[Obstacle]:
        for code in dict.fromkeys(self.stock[stock_id].material for stock_id in needs.sheets):
            if code not in needs.snapshot.materials:
                cause = f'A material was renamed to "{code}" after this plan was made.'
                yield Obstacle(kind="material", id=code, cause=cause)
            elif Sawing.of(self._materials[code]) != needs.snapshot.materials[code]:
                what = "The saw settings, allowances, grain or thickness"
                yield Obstacle(kind="material", id=code, cause=f'{what} of "{code}" have changed.')


def _new_defects(source: Plate | Leftover, snapshot: InventorySnapshot) -> str | None:
    """One that was removed since does no harm."""
    if set(source.defects) <= set(snapshot.defects.get(source.id, ())):
        return None
    return f"{subject(source)} has a defect that was marked after this plan was made."


def _plate_trouble(plate: Plate, size: tuple[float, float], sheets: int) -> str | None:
    if plate.retired:
        return f"{subject(plate)} is retired."
    if (plate.length, plate.width) != size:
        return f"{subject(plate)} measured {show(size[0])} × {show(size[1])} when it was planned."
    if plate.available is not None and plate.available < sheets:
        title = plate_title(plate)
        return f"The plan needs {sheets} of plate {title}, which has {plate.available} free."
    return None


def _leftover_trouble(piece: Leftover, size: tuple[float, float], turned: bool) -> str | None:
    if piece.state != "available":
        return f"{leftover_standing(piece)}."
    planned = (size[1], size[0], "along_width") if turned else (*size, "along_length")
    if (piece.length, piece.width, piece.grain) != planned:
        return f"The size or grain of leftover {piece.code} has changed."
    return None
