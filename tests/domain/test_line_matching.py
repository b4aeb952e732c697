import pytest

from app.domain.inventory.line_matching import earlier_lines
from app.domain.inventory.order import Line, NewLine


def line(length=600, **fields):
    return NewLine(material="oak", length=length, width=400, **fields)


@pytest.mark.parametrize(
    ("old", "new", "numbers"),
    [
        ([line(id="a"), line(id="b")], [line(700, id="b"), line(id="a")], [2, 1]),
        ([line(id="a")], [line(id="b")], [None]),
        ([line(id="a", name="side")], [line(id="b", name="side")], [1]),  # only its id is new
        ([line(id="a", name="side")], [line(id="b", name="door")], [None]),
        ([line(id="a", name="side")], [line(id=n, name="side") for n in "ba"], [None, 1]),
        ([line()], [line(id="a")], [1]),  # it has been given an id
        ([line(id="a")], [line()], [1]),
        ([line()], [line(id="a"), line()], [None, 1]),
        ([line(name="left"), line(name="right")], [line(name="right")], [2]),
        (
            [line(fields={"box": "1"})],
            [line(fields={"box": "2"}), line(fields={"box": "1"})],
            [None, 1],
        ),
        ([line(name="side")], [line(700), line(name="gable")], [None, 1]),
        ([line(quantity=2)], [line(quantity=1), line(quantity=2)], [None, 1]),
        ([line(quantity=2), line(quantity=5)], [line(quantity=5), line(quantity=6)], [1, 2]),
        ([line(), line(700)], [line(), line(710), line(720)], [1, 2, None]),  # by position
    ],
)
def test_a_line_is_known_by_its_id_then_by_what_it_is_then_by_its_place(old, new, numbers):
    stored = [Line(**dict(one), line=number, cut=0) for number, one in enumerate(old, 1)]
    found = earlier_lines(stored, new)
    assert [found[at].line if at in found else None for at in range(len(new))] == numbers


@pytest.mark.parametrize(
    ("old", "new", "cut"),
    [
        # Another line is given the size of the cut one, whose quantity is raised.
        ([(700, 5, 0), (600, 2, 2)], [(600, 1), (600, 3)], [0, 2]),
        ([(700, 5, 0), (600, 2, 2)], [(600, 5), (600, 3)], [0, 2]),
        ([(700, 2, 0), (600, 2, 2)], [(600, 2), (600, 2)], [0, 2]),
        ([(600, 2, 2)], [(600, 1), (600, 3)], [0, 2]),  # the one on top could not cover them
        ([(600, 2, 0), (600, 2, 2)], [(600, 2)], [2]),  # a line that was there twice
        ([(600, 1, 0), (600, 2, 2)], [(600, 3)], [2]),  # two lines are joined
    ],
)
def test_among_equal_lines_what_is_cut_stays_accounted_for(old, new, cut):
    stored = [
        Line(**dict(line(length, quantity=quantity)), line=number, cut=done)
        for number, (length, quantity, done) in enumerate(old, 1)
    ]
    found = earlier_lines(stored, [line(length, quantity=quantity) for length, quantity in new])
    assert [found[at].cut if at in found else 0 for at in range(len(new))] == cut
