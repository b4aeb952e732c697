"""How many plates one material lacks, without planning: a proved minimum, and an estimate.

Sizes are whole millionths, each padded by one kerf, so that parts fit when their sizes add up.
"""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import cached_property
from itertools import product
from typing import NamedTuple

from app.domain.cutting.fit import Rack
from app.domain.cutting.problem import Part, Problem, Stock
from app.domain.inventory.holding import Shape, count_fitting
from app.domain.units import to_micro

# The share of a sheet's usable area that parts are expected to take. docs/planner/reports.md has
# the error that this gives on real orders.
PLATE_YIELD = 0.92
LEFTOVER_YIELD = 0.7  # few parts fit a small piece, so they fill it worse
_MOST_IN_A_ROW = 5  # with more parts along a side, rounding proves hardly more than area does
_WHOLE = math.lcm(*range(1, _MOST_IN_A_ROW + 1))
_NOISE = 1e-9  # of a sheet


class _Room(NamedTuple):
    length: int
    width: int

    @property
    def area(self) -> int:
        return self.length * self.width


class PlateNeeds:
    """For a Problem of one material, whose parts each fit a plate that can be bought.

    Only its stock's `quantity` counts as on hand, so a plate without one is all to be bought.
    """

    def __init__(self, problem: Problem, material: str | None) -> None:
        self._problem, self._material = problem, material
        self._kerf = to_micro(problem.saw_for(material).kerf)
        self._parts = problem.parts
        self._plates = [sheet for sheet in problem.stock if sheet.can_buy]
        others = [sheet for sheet in problem.stock if sheet.quantity and not sheet.can_buy]
        fitting = count_fitting(list(map(self._shape, self._parts)), list(map(self._room, others)))
        self._leftovers = [sheet for sheet, n in zip(others, fitting, strict=True) if n]

    @cached_property
    def minimum(self) -> int:
        """No plan cuts all parts with fewer bought plates, of whichever sizes."""
        if not self._parts:
            return 0
        rooms = list(map(self._room, self._plates))
        lacking = sum(self._area(part) * (part.quantity or 0) for part in self._parts)
        lacking -= self._area_on_hand(self._plates + self._leftovers)
        by_area = math.ceil(Fraction(lacking, max(room.area for room in rooms)))

        rack = self._rack(self._leftovers)
        large = {part.id: part.quantity or 0 for part in self._parts if not rack.sheet_for(part)}
        envelope = _Room(max(room.length for room in rooms), max(room.width for room in rooms))
        on_hand = sum(plate.quantity or 0 for plate in self._plates)
        return max(0, by_area, math.ceil(self._least_sheets(large, envelope)) - on_hand)

    def estimate(self) -> dict[str, int]:
        """By the plate's id. What the stock on hand leaves goes to the cheapest plate it fits."""
        wanted: dict[str, float] = {part.id: part.quantity or 0 for part in self._parts}
        small = self._fitting(wanted, self._leftovers)
        _serve(
            wanted, small, LEFTOVER_YIELD * self._area_on_hand(self._leftovers), self._sum(small)
        )
        for plate in sorted(self._plates, key=lambda plate: self._room(plate).area):
            if plate.quantity:
                parts = self._fitting(wanted, [plate])
                _serve(wanted, parts, plate.quantity, self._likely_sheets(parts, plate))
        bought = {}
        for plate in sorted(self._plates, key=self._price):
            if parts := self._fitting(wanted, [plate]):
                sheets = self._likely_sheets(parts, plate)
                bought[plate.id] = max(1, math.ceil(sheets - _NOISE))
                _serve(wanted, parts, sheets, sheets)
        if (short := self.minimum - sum(bought.values())) > 0:
            plate_id = next(iter(bought), min(self._plates, key=self._price).id)
            bought[plate_id] = bought.get(plate_id, 0) + short
        return bought

    def _likely_sheets(self, parts: dict[str, float], plate: Stock) -> float:
        room = self._room(plate)
        by_area = self._sum(parts) / (PLATE_YIELD * room.area)
        return max(by_area, float(self._least_sheets(parts, room)))

    def _least_sheets(self, copies: Mapping[str, float], room: _Room) -> Fraction:
        """The area bound with each side rounded by a dual feasible function of Fekete and Schepers.

        It knows, for one, that parts of over half the length and half the width take a sheet each.
        """
        totals: list[float] = [0] * (_MOST_IN_A_ROW + 1) ** 2
        for part in self._parts:
            if number := copies.get(part.id):
                ways = [_rounded_areas(*sides, room) for sides in self._ways(part, room)]
                least = ways[0] if len(ways) == 1 else map(min, *ways)
                totals = [total + number * area for total, area in zip(totals, least, strict=True)]
        return Fraction(max(totals)) / (room.area * _WHOLE**2)

    def _ways(self, part: Part, room: _Room) -> Iterator[tuple[int, int]]:
        length, width = self._padded(part)
        for sides in [(length, width), (width, length)][: 1 + part.can_rotate]:
            if sides[0] <= room.length and sides[1] <= room.width:
                yield sides

    def _fitting(self, wanted: dict[str, float], stock: list[Stock]) -> dict[str, float]:
        rack = self._rack(stock)
        return {p.id: wanted[p.id] for p in self._parts if wanted[p.id] and rack.sheet_for(p)}

    def _rack(self, stock: list[Stock]) -> Rack:
        return Rack(self._problem, self._material, stock)

    def _price(self, plate: Stock) -> float:
        return (plate.cost or 0) / self._room(plate).area

    def _sum(self, copies: dict[str, float]) -> float:
        return sum(self._area(part) * copies.get(part.id, 0) for part in self._parts)

    def _area_on_hand(self, stock: Sequence[Stock]) -> int:
        return sum(self._room(sheet).area * (sheet.quantity or 0) for sheet in stock)

    def _area(self, part: Part) -> int:
        return math.prod(self._padded(part))

    def _shape(self, part: Part) -> Shape:
        return Shape(*self._padded(part), part.can_rotate)

    def _padded(self, part: Part) -> tuple[int, int]:
        return to_micro(part.length) + self._kerf, to_micro(part.width) + self._kerf

    def _room(self, sheet: Stock) -> _Room:
        x0, y0, x1, y1 = self._problem.usable_box(sheet)
        return _Room(x1 - x0 + self._kerf, y1 - y0 + self._kerf)


def _serve(wanted: dict[str, float], parts: dict[str, float], supply: float, need: float) -> None:
    """Takes the same share off each of these parts."""
    for part_id in parts:
        wanted[part_id] *= 1 - supply / need if supply < need - _NOISE else 0


def _rounded_areas(length: int, width: int, room: _Room) -> list[int]:
    sides = product(_rounded(length, room.length), _rounded(width, room.width))
    return [along * across for along, across in sides]


def _rounded(size: int, side: int) -> list[int]:
    """The size itself, then u(k) of it for each k, all times `_WHOLE`.

    Sizes that fit the side together still do when each is rounded by the same k.
    """
    sizes = [size * _WHOLE]
    for k in range(1, _MOST_IN_A_ROW + 1):
        steps, rest = divmod(size * (k + 1), side)
        sizes.append(steps * side * _WHOLE // k if rest else sizes[0])
    return sizes
