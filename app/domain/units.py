"""Sizes, and exact arithmetic on them.

A size travels as a JSON number of at most six decimals and fifteen digits, which a float holds
without loss. Sums and comparisons are done on whole millionths.
"""

from fractions import Fraction
from typing import Annotated, Literal

from pydantic import AfterValidator, Field, PlainSerializer, WithJsonSchema

MICRO = 1_000_000
LARGEST_SIZE = 10_000_000
LARGEST_AMOUNT = 10**15

Unit = Literal["mm", "cm", "m", "in"]
MILLIMETRES: dict[Unit, Fraction] = {
    "mm": Fraction(1),
    "cm": Fraction(10),
    "m": Fraction(1000),
    "in": Fraction(254, 10),
}


def to_micro(size: float) -> int:
    return round(size * MICRO)


def from_micro(millionths: int) -> float:
    return millionths / MICRO if millionths % MICRO else millionths // MICRO


def exact(number: float) -> Fraction:
    """The decimal that was written, not the binary fraction nearest to it."""
    return Fraction(str(number))


def plain(number: float | Fraction) -> float:
    """An int where the number is whole, so that JSON says 720 and not 720.0."""
    return int(number) if number == int(number) else float(number)


def show(size: float) -> str:
    return f"{size:.6f}".rstrip("0").rstrip(".")


def _six_decimals(size: float) -> float:
    if round(size, 6) != size:
        raise ValueError(f"{size!r} has more than six decimals; round it")
    return size


_NUMBER = Field(strict=True, allow_inf_nan=False)
_PLAIN = PlainSerializer(plain, return_type=int | float)
_SCHEMA = WithJsonSchema({"type": "number"}, mode="serialization")

Size = Annotated[
    float, _NUMBER, Field(gt=0, le=LARGEST_SIZE), AfterValidator(_six_decimals), _PLAIN, _SCHEMA
]
Allowance = Annotated[
    float, _NUMBER, Field(ge=0, le=LARGEST_SIZE), AfterValidator(_six_decimals), _PLAIN, _SCHEMA
]
Amount = Annotated[float, _NUMBER, Field(ge=0, le=LARGEST_AMOUNT), _PLAIN, _SCHEMA]
# A figure that we computed: whole numbers stay whole.
Number = Annotated[int | float, WithJsonSchema({"type": "number"})]
