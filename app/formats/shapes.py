"""What a drawing is made of, in no file format. The origin is top left, and y runs down."""

from dataclasses import dataclass
from typing import Literal

INK = "#1f2933"
MUTED = "#5f6b76"
WASTE = "hatch"  # a fill that each format draws its own way


@dataclass(frozen=True, slots=True)
class Box:
    x: float
    y: float
    across: float
    down: float
    fill: str
    outline: str = "none"
    role: str = ""  # "sheet", "usable", "part", "leftover" or "defect", where it stands for one
    hint: str = ""  # shown on hover, where the format can


@dataclass(frozen=True, slots=True)
class Stroke:
    points: tuple[tuple[float, float], ...]
    colour: str = MUTED
    weight: float = 1
    dash: tuple[float, ...] = ()  # lengths of ink and gap in turn
    role: str = ""  # "cut" or "band"


@dataclass(frozen=True, slots=True)
class Text:
    """One line, with (x, y) on its baseline. If `turned`, it runs upwards."""

    x: float
    y: float
    text: str
    type_size: float
    colour: str = INK
    anchor: Literal["start", "middle", "end"] = "start"
    bold: bool = False
    turned: bool = False


Shape = Box | Stroke | Text


@dataclass(frozen=True)
class Panel:
    """Shapes that are placed on a page together, and the room that they take."""

    shapes: list[Shape]
    across: float
    down: float
