"""The formats, and what a caller may choose about a document."""

import re
from typing import Annotated, Literal

from pydantic import AfterValidator, Field

from app.domain.inputs import Input
from app.domain.units import LARGEST_SIZE

Format = Literal["svg", "pdf", "labels", "csv", "xlsx", "dxf", "ptx"]
Dialect = Literal["full", "pieces"]
Paper = Literal["a4", "letter", "roll"]
TableName = Literal["parts", "cuts", "stock", "leftovers", "banding", "orders", "sequence"]

MOST_LABEL_FIELDS = 6  # more would be too small to read
PLACEHOLDER = r"\{([^{}]*)\}"
_PART_DATA = ("id", "name", "material", "order", "order_name", "customer", "due", "line", "line_id")
INCH_FRACTIONS = (2, 4, 8, 16, 32, 64)

Height = Annotated[float, Field(ge=0.000001, le=LARGEST_SIZE, allow_inf_nan=False)]


def label_millimetres(text: str) -> tuple[float, float]:
    try:
        across, down = map(float, text.lower().replace("×", "x").split("x"))
    except ValueError:
        across = down = 0
    if not (50 <= across <= 300 and 25 <= down <= across):
        raise ValueError("give millimetres from 50x25 to 300x300, the longer side first")
    return across, down


def _roll_size(text: str) -> str:
    label_millimetres(text)
    return text


def _inch_fraction(fraction: int) -> int:
    if fraction not in INCH_FRACTIONS:
        raise ValueError(f"give one of {', '.join(map(str, INCH_FRACTIONS))}; 16 is sixteenths")
    return fraction


def names_in_list(text: str) -> list[str]:
    return list(dict.fromkeys(filter(None, map(str.strip, text.split(",")))))


def names_in_code(template: str) -> list[str]:
    return re.findall(PLACEHOLDER, template) or [template]


def _label_fields(text: str) -> str:
    names = names_in_list(text)
    if len(names) > MOST_LABEL_FIELDS:
        raise ValueError(f"a label has room for {MOST_LABEL_FIELDS} fields")
    _check_names(names)
    return text


def _label_code(template: str) -> str:
    if {"{", "}"} & set(re.sub(PLACEHOLDER, "", template)):
        raise ValueError("a brace has no partner. Write each name as in {order}/{line_id}")
    _check_names(names_in_code(template))
    return template


def _check_names(names: list[str]) -> None:
    for name in names:
        if name not in _PART_DATA and not name.startswith(("fields.", "order_fields.")):
            known = ", ".join(_PART_DATA)
            raise ValueError(f'"{name}" is none of {known}, fields.NAME and order_fields.NAME')


class DocumentOptions(Input):
    """Each format ignores the options that are not its own."""

    paper: Paper | None = None
    """For `pdf` and `labels`; `roll` is for labels only. Default: `letter` for a plan in inches,
    else `a4`."""
    roll_size: Annotated[str, AfterValidator(_roll_size)] = "100x50"
    """The size of one label on the roll, in millimetres, the longer side first."""
    skip_labels: Annotated[int, Field(ge=0, le=20)] = 0
    """Places to leave empty on the first label sheet, if it is partly used."""
    label_fields: Annotated[str, Field(max_length=500), AfterValidator(_label_fields)] | None = None
    """What a part's label shows besides: up to six of `line_id`, `line`, `customer`, `due`, `id`,
    `fields.NAME` and `order_fields.NAME`, with commas between. Default: as much as has room."""
    label_code: Annotated[str, Field(max_length=500), AfterValidator(_label_code)] | None = None
    """What a part's QR code holds: one such name, or a text with names in braces, such as
    `{order}/{fields.program}`. Default, and for a part that lacks a value: the part's `id`."""
    stack_height: Height | None = None
    """The highest stack that the saw cuts, in the plan's unit. With it, `pdf`, `csv`, `xlsx`
    and `ptx` give the saw cycles."""
    thickness: Height | None = None
    """Of one sheet, in the plan's unit, for materials whose thickness is not stored."""
    fraction: Annotated[int, AfterValidator(_inch_fraction)] | None = None
    """Rounds printed inches to the nearest half (2) up to sixty-fourth (64), and marks those that
    change with `≈`. Numbers in tables, geometry and `ptx` stay exact. Default: no rounding."""
    table: TableName | None = None
    """For `csv`: only this table. Default: all in one, told apart by the column `record`."""
    dialect: Dialect = "full"
    """For `ptx`: `full` lists every trim and all waste; `pieces` leaves those to the saw."""
    first_sheet: Annotated[int, Field(ge=1)] = 1
    """Leave out the sheets before this one. Not for `svg`."""
    last_sheet: Annotated[int, Field(ge=1)] | None = None
    """Leave out the sheets after this one. Not for `svg`."""
