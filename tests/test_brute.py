"""The brute force on cases that can be worked out on paper."""

from fractions import Fraction

import pytest

from tests.brute import Optimum, best_value, optimum, shortest_run
from tests.domain.orders import order, part, sheet


def sheets_needed(parts, length=10, width=10, **saw):
    return optimum(order(parts, [sheet(length, width, cost=1)], saw=saw)).cost


@pytest.mark.parametrize(("length", "sheets"), [(11, 1), (10.999999, 2), (11.5, 1)])
def test_three_parts_need_two_kerfs_and_a_sliver_is_fine(length, sheets):
    assert sheets_needed([part(3, 10, 3)], length=length, kerf=1) == sheets


def test_decimals_are_exact():
    assert sheets_needed([part(0.1, 1), part(0.2, 1)], length=0.3, width=1) == 1


@pytest.mark.parametrize(("trim", "sheets"), [({"left": 1}, 2), ({"top": 1}, 1), (1, None)])
def test_trim_is_lost_at_its_edge(trim, sheets):
    assert sheets_needed([part(5, 9, 2)], trim=trim) == sheets


@pytest.mark.parametrize(("can_rotate", "sheets"), [(True, 1), (False, 2)])
def test_rotation(can_rotate, sheets):
    assert sheets_needed([part(10, 6), part(4, 10, can_rotate=can_rotate)]) == sheets


def test_a_pinwheel_is_no_guillotine_pattern():
    assert sheets_needed([part(6, 4, 2), part(4, 6, 2)], stages=None) == 2


@pytest.mark.parametrize(
    ("first_cut", "trimming", "sheets"),
    [("along_length", False, 1), ("along_width", False, None), ("along_width", True, 2)],
)
def test_one_stage(first_cut, trimming, sheets):
    assert (
        sheets_needed([part(10, 5, 2)], stages=1, first_cut=first_cut, trimming=trimming) == sheets
    )


@pytest.mark.parametrize(("trimming", "sheets"), [(True, 1), (False, 2)])
def test_trimming_lets_unequal_parts_share_a_strip(trimming, sheets):
    parts = [part(5, 10), part(5, 9)]
    assert sheets_needed(parts, stages=2, first_cut="along_length", trimming=trimming) == sheets


@pytest.mark.parametrize(
    ("stages", "first_cut", "sheets"),
    [
        (3, "any", 2),
        (4, "along_length", 1),
        (4, "along_width", 2),
        (4, "any", 1),
        (5, "along_width", 1),
        (None, "along_width", 1),
    ],
)
def test_a_spiral_takes_a_stage_for_each_turn(stages, first_cut, sheets):
    # They fill the sheet, and only the first can be cut off first. The last cut frees two
    # parts, so it cannot pass as trimming.
    spiral = [part(10, 1), part(2, 9), part(8, 3), part(3, 6), part(5, 6)]
    assert sheets_needed(spiral, stages=stages, first_cut=first_cut) == sheets


@pytest.mark.parametrize(("small_sheets", "cost"), [(None, 6), (2, 7), (0, 10)])
def test_the_cheapest_mix_of_limited_stock(small_sheets, cost):
    stock = [sheet(10, 10, cost=5), sheet(5, 10, cost=2, quantity=small_sheets)]
    assert optimum(order([part(5, 10, 3)], stock)).cost == cost


def test_each_material_has_its_own_stock_and_saw():
    problem = order(
        [part(5, 10, 2, material="oak"), part(5, 10, 2)],
        [sheet(10, 10, cost=0.1, material="oak"), sheet(10, 10, cost=1)],
        materials={"oak": {"saw": {"kerf": 1}}},
    )
    assert optimum(problem).cost == Fraction("1.2")


def test_a_shortage_places_the_most_area_not_the_largest_part():
    problem = order([part(6, 10), part(5, 10, 2)], [sheet(10, 10, quantity=1)])
    assert optimum(problem) == Optimum(cost=None, part_area=100)


@pytest.mark.parametrize(("copies", "sheets", "value"), [(1, None, 7), (None, 1, 8), (3, 2, 15)])
def test_a_knapsack_heeds_copies_and_sheets(copies, sheets, value):
    parts = [part(6, 10, value=7), part(5, 10, copies, value=4)]
    problem = order(parts, [sheet(10, 10, quantity=sheets)], variant="knapsack")
    assert best_value(problem) == value


@pytest.mark.parametrize(
    ("longest", "saw", "run"),
    [(None, {}, 8), (None, {"stages": 2}, 12), (8, {"kerf": 1}, 14), (7, {}, None)],
)
def test_a_roll_is_cut_in_sections(longest, saw, run):
    parts = [part(8, 4), part(4, 5, 2)]
    problem = order(parts, [sheet(longest, 10)], variant="strip_packing", saw=saw)
    assert shortest_run(problem) == run
