"""What a plan is charged for stock that has no price of its own."""

import math
from collections.abc import Sequence

from app.domain.inventory.stock import Plate
from app.domain.units import LARGEST_AMOUNT

# Charges are rounded to this many digits of a whole sheet's price: to cents, if it costs 61.50.
_DIGITS = 4


def price_per_area(plates: Sequence[Plate]) -> float | None:
    """The least at which a material can be bought; None if no plate of it has a cost.

    A free plate, such as a customer's, a flawed or a retired one counts only if there is no other.
    """
    rates = [
        (
            not plate.cost,
            bool(plate.defects),
            plate.retired,
            plate.cost / (plate.length * plate.width),
        )
        for plate in plates
        if plate.cost is not None
    ]
    return min(rates)[-1] if rates else None


class Tariff:
    """Prices the sheets of one material by their area."""

    def __init__(self, rate: float, largest_area: float) -> None:
        self._rate = rate
        whole = rate * largest_area
        self._decimals = _DIGITS - 1 - math.floor(math.log10(whole)) if whole else 0

    def plate(self, plate: Plate) -> float:
        if plate.cost is not None:
            return plate.cost
        return min(round(self._rate * plate.length * plate.width, 6), LARGEST_AMOUNT)

    def leftover(self, area: float, share: float) -> float:
        charge = share * self._rate * area
        # Rounding must not make a small piece free.
        step = 10.0**-self._decimals if charge else 0
        return min(round(max(charge, step), self._decimals), LARGEST_AMOUNT)
