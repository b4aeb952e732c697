"""The flaws of a sheet: where they may lie, and what room they leave."""

from collections.abc import Iterator, Sequence

from app.domain.cutting.plan import Rectangle
from app.domain.cutting.problem import Defect
from app.domain.cutting.replay import Box, Millionths
from app.domain.units import from_micro, show, to_micro


def overlap(one: Box, other: Box) -> bool:
    """Boxes that only touch do not."""
    return one[0] < other[2] and other[0] < one[2] and one[1] < other[3] and other[1] < one[3]


def off_the_sheet(
    defects: Sequence[Defect], length: float, width: float
) -> Iterator[tuple[int, str]]:
    """The index of each defect that does not lie wholly on its sheet, and a message."""
    for index, defect in enumerate(defects):
        _, _, right, top = defect.box
        if right > to_micro(length) or top > to_micro(width):
            cause = (
                f"The defect of {show(defect.length)} × {show(defect.width)} at "
                f"({show(defect.x)}, {show(defect.y)}) reaches off its sheet, which is "
                f"{show(length)} × {show(width)}. Measure from the left (`x`) along the length, "
                "and from the bottom (`y`) along the width."
            )
            yield index, cause


def lying_on(defects: Sequence[Defect], piece: Rectangle) -> list[Defect]:
    """What a piece of the sheet has of its defects, measured from the piece's own corner."""
    left, bottom, right, top = box = Millionths().box(piece)
    return [
        _at(
            max(x0, left) - left,
            max(y0, bottom) - bottom,
            min(x1, right) - left,
            min(y1, top) - bottom,
        )
        for x0, y0, x1, y1 in (defect.box for defect in defects if overlap(defect.box, box))
    ]


def turned(defects: Sequence[Defect], length: float) -> list[Defect]:
    """After a quarter turn clockwise. To swap x and y would lay the sheet on its face."""
    end = to_micro(length)
    return [_at(y0, end - x1, y1, end - x0) for x0, y0, x1, y1 in (one.box for one in defects)]


def _at(x0: int, y0: int, x1: int, y1: int) -> Defect:
    x, y, length, width = map(from_micro, (x0, y0, x1 - x0, y1 - y0))
    return Defect(x=x, y=y, length=length, width=width)


def has_room(usable: Box, defects: Sequence[Defect], size: tuple[int, int]) -> bool:
    """Whether a part of this size can lie anywhere clear of the defects."""
    (left, bottom, right, top), (length, width) = usable, size
    flaws = sorted((defect.box for defect in defects), key=lambda flaw: flaw[1])
    # Pushed to the left, it touches the edge or a defect.
    for x in {left, *(flaw[2] for flaw in flaws)}:
        if left <= x <= right - length:
            y = bottom
            for flaw in flaws:
                if overlap((x, y, x + length, y + width), flaw):
                    y = flaw[3]
            if y + width <= top:
                return True
    return False
