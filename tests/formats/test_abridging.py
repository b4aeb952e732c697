"""Names that are too long for their place."""

import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from app.formats.abridging import Names, abridged

DECOR = "Egger H1145 ST10 Natural Bardolino Oak chipboard"


def within(letters, text, *others):
    return abridged(text, lambda short: len(short) <= letters, Names([text, *others]))


def test_a_name_that_fits_is_left_alone():
    assert within(60, DECOR) == DECOR


def test_the_start_and_the_end_stay():
    assert within(30, f"{DECOR} 18 mm") == "Egger H1145 ST10 Natural…18 mm"


@pytest.mark.parametrize("name", [f"{DECOR} {{}} mm", f"{DECOR}_{{}}mm", f"{DECOR} {{}} mm P2 FSC"])
def test_a_thickness_stays_whole_though_the_plan_has_no_other(name):
    for letters in range(26, 50):
        for thickness in ("8", "18", "18.5"):
            assert re.search(rf"(?<![\d.]){thickness} ?mm", within(letters, name.format(thickness)))


def test_a_word_in_the_middle_stays_where_it_tells_two_names_apart():
    left, right = (
        f"Tall larder unit beside the {s} window, inner shelf" for s in ("left", "right")
    )
    short = abridged(f"(b) #12 {left}", lambda text: len(text) <= 26, Names([left, right]))
    assert short == "(b) #12 Tall la…left…shelf"


def test_the_edges_stay_before_a_bands_name():
    assert within(28, f"L1 L2 W1 W2: {DECOR} (2 mm)").startswith("L1 L2 W1 W2:")


@given(st.lists(st.sampled_from(["oak", "ash", "8", "18", "棚板"]), min_size=2), st.integers(0, 9))
def test_names_that_differ_in_one_word_stay_different(words, place):
    around = f"{DECOR} {DECOR}".split()
    names = {" ".join([*around[: place + 2], word, *around[place + 2 :]]) for word in words}
    assert len({within(24, name, *names) for name in names}) == len(names)


@given(st.text(max_size=80), st.text(max_size=80), st.integers(0, 60))
def test_whatever_is_left_fits(text, other, letters):
    assert len(within(letters, text, text[:20] + other)) <= letters
