import random

import pytest

from app.formats.lists.parts import read_parts
from app.formats.lists.reading import Options
from app.formats.lists.stock import read_leftovers
from tests.formats.layouts import LAYOUTS


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_list_is_read_rightly_or_asked_about(name):
    layout = LAYOUTS[name]
    if layout.answers:
        assert layout.outcome() == "asked"
    assert layout.outcome(**layout.answers or {}) == "right"


def test_a_mangled_layout_gives_parts_or_faults_and_never_an_exception():
    chance = random.Random(0)
    noise = [*"\"';,.-/()[]\n\t0125x#½²٣=", "", "  ", " mm", "1e99", "/0", "9" * 30, "(0)", "1,200"]
    for layout in list(LAYOUTS.values()) * 15:
        letters = list(layout.text)
        for _ in range(chance.randint(1, 5)):
            letters[chance.randrange(len(letters))] = chance.choice(noise)
        raw = "".join(letters).encode()
        options = Options(decimal=chance.choice([None, None, "comma"]))
        listed, pieces = read_parts(raw, options), read_leftovers(raw, options)
        assert (listed.parts or listed.faults) and (pieces.items or pieces.faults)
