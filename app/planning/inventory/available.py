"""The stock that is free for a plan. This is the one place that counts it."""

from collections.abc import Mapping

from sqlalchemy import Connection

from app.domain.cutting.problem import EdgeTrim, Problem, Saw, Stock
from app.domain.inventory.material import Material
from app.domain.inventory.stock import Plate
from app.domain.units import to_micro
from app.planning.inventory.costs import Tariff, price_per_area
from app.store.inventory import leftovers, plates


class Available:
    """One material's plates and free leftovers."""

    def __init__(self, connection: Connection, material: Material, with_rack: bool = True) -> None:
        self._material = material
        self.plates = plates.of_material(connection, material.code)  # the retired ones too
        self.pieces = leftovers.available(connection, material.code) if with_rack else []
        self.rate = price_per_area(self.plates)

    def stock(self, saw: Saw, rate: float = 1) -> list[Stock]:
        """As a Problem lists it. `rate` prices the sheets that have no cost of their own."""
        code, offered = self._material.code, [p for p in self.plates if _is_offered(p, saw)]
        areas = [p.length * p.width for p in offered] or [p.length * p.width for p in self.pieces]
        tariff = Tariff(rate, max(areas, default=0))
        all_are_free = all(plate.cost == 0 for plate in offered if not plate.defects)
        stock = [
            Stock(
                id=plate.id,
                name=plate.name or plate.reference or code,
                length=plate.length,
                width=plate.width,
                quantity=plate.available,
                cost=tariff.plate(plate),
                material=code,
                # A free plate, such as a customer's, is not to be had in any number.
                can_buy=not plate.defects and (plate.cost != 0 or all_are_free),
                defects=plate.defects,
            )
            for plate in offered
        ]
        for piece in self.pieces:
            charge = tariff.leftover(piece.length * piece.width, self._material.charge_share)
            length, width = piece.along_grain
            stock.append(
                Stock(
                    id=piece.id,
                    name=piece.code,
                    length=length,
                    width=width,
                    quantity=1,
                    cost=charge,
                    # What remains of it is worth less than was charged, so nibbling earns nothing.
                    value=charge,
                    trim=0,
                    material=code,
                    can_buy=False,
                    defects=piece.defects_along_grain,
                )
            )
        return stock


def without_sheets(problem: Problem, taken: Mapping[str, int]) -> Problem:
    """`taken` is by stock id. A plate that runs out stays: a partial plan may ask for more."""
    stock = []
    for sheet in problem.stock:
        if sheet.quantity is None or sheet.id not in taken:
            stock.append(sheet)
        elif (left := max(0, sheet.quantity - taken[sheet.id])) or sheet.can_buy:
            stock.append(sheet.model_copy(update={"quantity": left}))
    return problem.model_copy(update={"stock": stock})


def _is_offered(plate: Plate, saw: Saw) -> bool:
    """An empty one too: a partial plan may ask for more of it, unless it has defects."""
    trim = saw.trim
    if not isinstance(trim, EdgeTrim):
        trim = EdgeTrim(left=trim, right=trim, bottom=trim, top=trim)
    length = to_micro(plate.length) - to_micro(trim.left) - to_micro(trim.right)
    width = to_micro(plate.width) - to_micro(trim.bottom) - to_micro(trim.top)
    is_gone = plate.retired or (bool(plate.defects) and not plate.available)
    return length > 0 and width > 0 and not is_gone
