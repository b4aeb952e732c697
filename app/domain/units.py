"""Sizes, and exact arithmetic on them.

A size travels as a JSON number of at most six decimals and fifteen digits, which a float holds
without loss. Sums and comparisons are done on whole millionths.
"""

import math
from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import AfterValidator, BeforeValidator, Field, PlainSerializer, WithJsonSchema

MICRO = 1_000_000
LARGEST_SIZE = 10_000_000
LARGEST_AMOUNT = 10**15
# What a caller's floating point may be off by: the last digits of a product, or what a difference
# inherits from its larger terms. Even at the largest size, both are far below a seventh decimal.
_NOISE_ULPS = 8
_NOISE = 1e-10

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


def _without_noise(size: Any) -> Any:
    """12 * 25.4 gives 304.79999999999995, and means 304.8."""
    if not isinstance(size, float) or (rounded := round(size, 6)) == size:
        return size
    noise = max(_NOISE, _NOISE_ULPS * math.ulp(size))
    return (rounded or 0.0) if abs(size - rounded) <= noise else size  # never -0.0


def _six_decimals(size: float) -> float:
    rounded = round(size, 6)
    if rounded != size and _without_noise(size) != rounded:  # one from a query was still text
        raise ValueError(f"{size!r} has more than six decimals; round it")
    return rounded


_NUMBER = Field(strict=True, allow_inf_nan=False)
_PLAIN = PlainSerializer(plain, return_type=int | float)
_SCHEMA = WithJsonSchema({"type": "number"}, mode="serialization")
_DENOISED = BeforeValidator(_without_noise)  # before the range is checked: 1e-17 is no size
_EXACT = AfterValidator(_six_decimals)

Size = Annotated[float, _NUMBER, Field(gt=0, le=LARGEST_SIZE), _DENOISED, _EXACT, _PLAIN, _SCHEMA]
Allowance = Annotated[
    float, _NUMBER, Field(ge=0, le=LARGEST_SIZE), _DENOISED, _EXACT, _PLAIN, _SCHEMA
]
Amount = Annotated[float, _NUMBER, Field(ge=0, le=LARGEST_AMOUNT), _PLAIN, _SCHEMA]
# A figure that we computed: whole numbers stay whole.
Number = Annotated[int | float, WithJsonSchema({"type": "number"})]
