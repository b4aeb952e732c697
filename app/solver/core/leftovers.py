"""Which remaining pieces are kept, what they are worth, and the most that they could be."""

from dataclasses import dataclass
from fractions import Fraction

from app.domain.cutting.problem import LeftoverRules
from app.domain.units import MICRO, exact, to_micro

Box = tuple[int, int, int, int]  # x, y, length, width, in millionths


@dataclass(frozen=True)
class LeftoverPolicy:
    """The leftover rules in millionths."""

    short_side: int
    long_side: int
    handling: Fraction | int
    most: int | None
    strips_only: bool
    last_sheet_only: bool = False

    @classmethod
    def of(cls, rules: LeftoverRules | None) -> "LeftoverPolicy | None":
        if rules is None or rules.max_per_sheet == 0:
            return None
        short, long = sorted((to_micro(rules.min_length), to_micro(rules.min_width)))
        area = exact(rules.handling_area) * MICRO**2
        handling = area.numerator if area.denominator == 1 else area  # whole numbers are faster
        where = rules.max_per_sheet, rules.first_stage_only, rules.last_sheet_only
        return cls(max(short, 1), max(long, 1), handling, *where)

    def credited_area(self, one: int, other: int) -> Fraction | int:
        """The area that counts of a piece with these sides; 0 if it is not worth keeping."""
        if min(one, other) < self.short_side or max(one, other) < self.long_side:
            return 0
        return self._less_handling(one * other)

    def choose(self, remains: list[tuple[int, Box]]) -> list[Box]:
        """The best pieces to keep, largest first, of those that each stage frees."""
        boxes = [box for stage, box in remains if stage == 1 or not self.strips_only]
        boxes = [box for box in boxes if self.credited_area(box[2], box[3])]
        return sorted(boxes, key=lambda box: -box[2] * box[3])[: self.most]

    def ceiling(self, free: int, kerf: int) -> Fraction | int:
        """The most area that can count in so much free area, padded by the kerf."""
        if free < (self.short_side + kerf) * (self.long_side + kerf):
            return 0
        return self._less_handling(free - kerf * (self.short_side + self.long_side + kerf))

    def _less_handling(self, area: int) -> Fraction | int:
        return area - self.handling if area > self.handling else 0
