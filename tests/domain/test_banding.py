from app.domain.cutting.banding import band_use, banded_sides, cut_size, finished_of
from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Part, Problem

THICK, THIN = {"name": "ABS", "thickness": 2}, {"name": "paper", "thickness": 0.1}
DOOR = Part(id="door", length=698, width=400, banding={"length_1": THIN, "width_1": THICK})


def test_the_bands_turn_with_the_part():
    def names(rotated):
        return {side: band.name for side, band in banded_sides(DOOR, rotated).items()}

    assert names(False) == {"bottom": "paper", "left": "ABS"}
    assert names(True) == {"right": "paper", "bottom": "ABS"}


def test_a_band_along_the_length_comes_off_the_width():
    assert cut_size(700, 0.3, DOOR.banding) == (698, 0.2)


def test_each_band_is_totalled_along_the_finished_edges_of_the_parts_cut():
    placed = {"part_id": "door", "x": 0, "y": 0, "length": 400, "width": 698, "rotated": True}
    pattern = Pattern(stock_id="s", count=5, length=900, width=900, parts=[placed] * 2, cuts=[])
    uses = band_use(Problem(parts=[DOOR], stock=[]), [pattern])
    assert [(u.name, u.edges, u.metres) for u in uses] == [("ABS", 10, 4.001), ("paper", 10, 7)]
    assert band_use(Problem(unit="in", parts=[DOOR], stock=[]), [pattern])[1].metres == 177.8


def test_oversize_is_added_to_every_edge_and_premill_to_the_banded_ones():
    milled = {"oversize": 5, "premill": 0.5}
    length, width = cut_size(700, 400, DOOR.banding, **milled)
    assert (length, width) == (700 - 2 + 10 + 0.5, 410.4)
    part = Part(id="door", length=length, width=width, banding=DOOR.banding, **milled)
    assert finished_of(part) == (700, 400)
    assert cut_size(700, 400, None, **milled) == (710, 410)


def test_strips_of_any_overlength_add_up_to_one_band():
    banding = {"length_1": THICK | {"overlength": 30}, "length_2": THICK}
    part = Part(id="door", length=1010, width=400, oversize=5, banding=banding)
    placed = {"part_id": "door", "x": 0, "y": 0, "length": 1010, "width": 400, "rotated": False}
    pattern = Pattern(stock_id="s", count=2, length=1100, width=900, parts=[placed], cuts=[])
    (use,) = band_use(Problem(parts=[part], stock=[]), [pattern])
    assert (use.edges, use.metres) == (4, 4.06)
