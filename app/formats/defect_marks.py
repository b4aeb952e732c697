"""A defect in a drawing: a box with a cross, which also tells in black and white."""

from app.domain.cutting.plan import Rectangle
from app.domain.cutting.problem import Defect
from app.formats.shapes import Box, Shape, Stroke

LEAST_SIDE = 5  # a chip of a few millimetres must still be seen on a whole plate


def area_of_defect(defect: Defect) -> Rectangle:
    return Rectangle(x=defect.x, y=defect.y, length=defect.length, width=defect.width)


def defect_mark(
    place: tuple[float, float, float, float], fill: str, ink: str, hint: str = ""
) -> tuple[Box, Shape, Shape]:
    across, down = max(place[2], LEAST_SIDE), max(place[3], LEAST_SIDE)
    x, y = place[0] - (across - place[2]) / 2, place[1] - (down - place[3]) / 2
    right, bottom = x + across, y + down
    return (
        Box(x, y, across, down, fill, ink, "defect", hint),
        Stroke(((x, y), (right, bottom)), ink, 0.8),
        Stroke(((x, bottom), (right, y)), ink, 0.8),
    )
