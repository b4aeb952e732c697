import pytest

from app.api.waiting import preferred_wait


@pytest.mark.parametrize(
    ("header", "seconds"),
    [
        ("wait=30", 30),
        ('respond-async, Wait = "5"; note=x, wait=9', 5),
        ("wait=0", 0),
        ("wait=-1", None),
        ("wait=soon", None),
        ("nowait=3", None),
    ],
)
def test_the_first_readable_wait_counts(header, seconds):
    assert preferred_wait(header) == seconds
