import pytest
from pydantic import TypeAdapter, ValidationError

from app.domain.units import Allowance, Size


@pytest.mark.parametrize(
    ("kind", "given", "meant"),
    [
        (Size, 12 * 25.4, "304.8"),
        (Size, 2800.1 - 2800, "0.1"),
        (Size, 9_999_999.000001 + 2e-9, "9999999.000001"),
        (Allowance, 0.3 - 0.1 - 0.2, "0.0"),
    ],
)
def test_rounding_noise_is_taken_off_a_size(kind, given, meant):
    assert repr(given) != meant == repr(TypeAdapter(kind).validate_python(given))


@pytest.mark.parametrize(
    "size", [304.8000001, 9_999_999.0000001, 1.000000001, 1e-7, 1e-17, 1e308, float("inf")]
)
def test_a_seventh_decimal_is_no_noise_and_noise_is_no_size(size):
    with pytest.raises(ValidationError):
        TypeAdapter(Size).validate_python(size)
