"""Marks single runs of a test as `slow`. pyproject.toml explains the markers."""

import pytest

SECOND_SETUPS = ("scaled-out", "postgresql")


def slow_after(count, cases):
    """For `parametrize`: the first cases cover the feature, and the others are slow."""
    rows = [case if isinstance(case, tuple) else (case,) for case in cases]
    return [
        pytest.param(*row, marks=pytest.mark.slow if number >= count else ())
        for number, row in enumerate(rows)
    ]


@pytest.hookimpl(tryfirst=True)  # before `-m` selects
def pytest_collection_modifyitems(items):
    for item in items:
        values = item.callspec.params.values() if hasattr(item, "callspec") else ()
        repeats = any(isinstance(value, str) and value in SECOND_SETUPS for value in values)
        if repeats and not item.get_closest_marker("on_both"):
            item.add_marker(pytest.mark.slow)
