import pytest

from tests.formats.layouts import LAYOUTS


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_list_is_read_rightly_or_asked_about(name):
    layout = LAYOUTS[name]
    if layout.answers:
        assert layout.outcome() == "asked"
    assert layout.outcome(**layout.answers or {}) == "right"
