import pytest

from app.domain.checking.plausibility import Item, doubts

SIDE = (720, 560, 2, "Side")


def found(kind, unit, *rows):
    return [(d.item, d.reading, d.unit) for d in doubts(kind, unit, [Item(*row) for row in rows])]


@pytest.mark.parametrize(
    ("kind", "unit", "rows", "meant"),
    [
        ("parts", "mm", [(34.5, 23.25, 2, "A"), (33.75, 28.375, 1, "B")], "in"),
        ("parts", "mm", [(30, 24, 2, "Door"), (36, 12, 4, "Shelf")], "in"),
        ("parts", "mm", [(220, 58, 2, "Seite"), (56.4, 54, 5, "Fachboden")], "cm"),
        ("parts", "mm", [(0.72, 0.56, 2), (1.2, 0.297, 2)], "m"),
        ("parts", "in", [SIDE, (1200, 297, 2)], "mm"),
        ("parts", "cm", [SIDE], "mm"),
        ("parts", "m", [(72, 56, 2), (120, 29.7, 2)], "cm"),
        ("plates", "mm", [(2.8, 2.07)], "m"),
        ("plates", "mm", [(280, 207)], "cm"),
        ("plates", "mm", [(96, 48)], "in"),
        ("plates", "in", [(2440, 1220)], "mm"),
        ("leftovers", "mm", [(1.2, 0.6)], "m"),
    ],
)
def test_a_list_in_the_wrong_unit_is_told_the_likely_one(kind, unit, rows, meant):
    assert found(kind, unit, *rows) == [(None, "unit", meant)]


@pytest.mark.parametrize(
    ("row", "reading", "unit"),
    [
        ((1.2, 297, 2, "Door"), "thousands", None),
        ((720, 5, 560, "Side"), "swapped", None),
        ((2, 720, 560), "swapped", None),
        ((72, 56, 2, "Door"), "unit", "cm"),
        ((72050, 560, 2), "decimals", None),
    ],
)
def test_one_odd_row_is_named(row, reading, unit):
    assert found("parts", "mm", SIDE, row, SIDE) == [(1, reading, unit)]


@pytest.mark.parametrize(
    ("kind", "unit", "rows"),
    [
        ("parts", "mm", [(40, 25, 200), (60, 30, 150), (34.5, 12, 80)]),
        ("parts", "mm", [(40, 25, 2, "Bracket"), (60, 30, 4, "Door tab"), (80, 20, 1, "Shim")]),
        ("parts", "mm", [(90, 60, 4, "Door pane", "Float glass 4"), (75, 75, 2), (50, 50, 1)]),
        ("parts", "mm", [(720, 560, 5000, "Side"), (2000, 20, 800, "Strip")]),
        ("parts", "mm", [SIDE, (60, 40, 8, "Shelf block"), (700, 5, 4, "Spline")]),
        ("parts", "mm", [(12000, 2500, 1, "Deck")]),
        ("parts", "in", [(34.5, 23.25, 2, "Gable"), (30, 0.75, 60, "Edging")]),
        ("parts", "m", [(0.72, 0.56, 2, "Side")]),
        ("plates", "mm", [(6000, 3210), (300, 200)]),
        ("plates", "in", [(96, 48)]),
        ("leftovers", "mm", [(300, 120)]),
        ("parts", "mm", []),
    ],
)
def test_what_is_merely_unusual_passes(kind, unit, rows):
    assert found(kind, unit, *rows) == []
