"""Sizes in a PTX file: millimetres to a tenth, or decimal inches."""

from fractions import Fraction

from app.domain.errors import Fault, Refused
from app.domain.units import MICRO, MILLIMETRES, Unit, from_micro, show

_LARGEST = {"mm": 9999.9, "in": 999.9}
_TENTH = MICRO // 10
_SQUARE_FOOT, _SQUARE_METRE = 144, 1_000_000


def cannot_hold(cause: str) -> Refused:
    return Refused([Fault((), cause)])


def priced_area(unit: Unit) -> Fraction:
    """The area that a board's COST is for, in this unit squared: a square metre or foot."""
    return Fraction(_SQUARE_FOOT) if unit == "in" else _SQUARE_METRE / MILLIMETRES[unit] ** 2


class Sizes:
    """Writes sizes that are given in millionths of a plan's unit."""

    def __init__(self, unit: Unit) -> None:
        self.unit = "in" if unit == "in" else "mm"
        self._scale = 1 if unit == "in" else int(MILLIMETRES[unit])

    def remark(self, size: int) -> str:
        """A size that no saw is set to, and that has no limits."""
        text = show(from_micro(size * self._scale))
        return text if "." in text else f"{text}.0"

    def exact(self, size: int, what: str) -> str:
        """Never rounded: a part would come out wrong, or a row of them overrun its strip."""
        text, largest = self.remark(size), _LARGEST[self.unit]
        if float(text) > largest:
            raise cannot_hold(
                f"PTX holds sizes up to {largest} {self.unit}, but {what} is {text} {self.unit}."
            )
        if self.unit == "mm" and size * self._scale % _TENTH:
            raise cannot_hold(
                f"PTX holds sizes to 0.1 mm, but {what} is {text} mm. Round it, and plan again."
            )
        return text
