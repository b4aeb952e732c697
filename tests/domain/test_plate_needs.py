"""The minimum is never more than a real plan buys, and sees more than area."""

import random

import pytest

from app.domain.cutting.problem import Problem
from app.domain.inventory.holding import Shape, count_fitting
from app.domain.inventory.plate_needs import PlateNeeds


def needs(parts, stock=(), size=(100, 60), **saw):
    rows = [
        {"id": f"p{n}", "length": length, "width": width, "quantity": copies, "can_rotate": turns}
        for n, (length, width, copies, turns) in enumerate(parts)
    ]
    plate = {"id": "plate", "length": size[0], "width": size[1], "cost": 1, "can_buy": True}
    return PlateNeeds(Problem(parts=rows, stock=[plate, *stock], saw=saw), None)


@pytest.mark.parametrize(
    ("part", "kerf", "plates"),
    [
        ((51, 31, 8, False), 0, 8),
        ((50, 30, 8, False), 0, 2),
        ((50, 30, 8, False), 1, 8),
        ((49.5, 29.5, 8, False), 1, 2),
        ((34, 60, 8, False), 0, 4),
        ((60, 31, 9, False), 0, 9),
        ((60, 31, 9, True), 0, 3),
        ((51, 31, 10**6, False), 0, 10**6),
    ],
)
def test_equal_parts_get_their_true_minimum(part, kerf, plates):
    found = needs([part], kerf=kerf)
    assert found.minimum == plates <= found.estimate()["plate"]


def pieces_of(rng, length, width, kerf, depth=3):
    along = rng.random() < 0.5
    side = length if along else width
    if not depth or side < kerf + 2 or rng.random() < 0.2:
        return [(length, width)]
    first = rng.randint(1, side - kerf - 1)
    halves = [(size, width) if along else (length, size) for size in (first, side - kerf - first)]
    return [piece for half in halves for piece in pieces_of(rng, *half, kerf, depth - 1)]


def test_sheets_cut_up_without_waste_are_proved_to_be_just_those_needed():
    for seed in range(200):
        rng = random.Random(seed)
        kerf, bought, on_hand = rng.randint(0, 2), rng.randint(1, 4), rng.randint(0, 2)
        piece = {"id": "piece", "length": rng.randint(5, 40), "width": rng.randint(5, 30)}
        stock = [
            piece | {"quantity": 1, "cost": 1, "trim": 0, "can_buy": False},
            {"id": "stack", "length": 26, "width": 14, "quantity": on_hand, "cost": 1},
        ]
        stock[1]["can_buy"] = True
        sheets = [(24, 12)] * (bought + on_hand) + [(piece["length"], piece["width"])]
        parts = [
            (*(sides[::-1] if turned else sides), 1, turned)
            for sheet in sheets
            for sides in pieces_of(rng, *sheet, kerf)
            for turned in [rng.random() < 0.5]
        ]
        found = needs(parts, stock, (26, 14), kerf=kerf, trim=1)
        assert found.minimum == bought <= sum(found.estimate().values()), seed


def test_fitting_parts_are_counted_as_by_trying_each():
    rng = random.Random(1)
    shapes = [Shape(rng.randint(1, 9), rng.randint(1, 9), rng.random() < 0.5) for _ in range(60)]
    sheets = [(rng.randint(1, 9), rng.randint(1, 9)) for _ in range(60)]
    assert count_fitting(shapes, sheets) == [
        sum((a <= x and b <= y) or (turns and b <= x and a <= y) for a, b, turns in shapes)
        for x, y in sheets
    ]
