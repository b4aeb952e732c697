from app.domain.cutting.defects import lying_on, turned
from app.domain.cutting.plan import Rectangle
from app.domain.cutting.problem import Defect


def defect(x, y, length, width):
    return Defect(x=x, y=y, length=length, width=width)


def test_a_piece_gets_the_share_of_each_defect_that_lies_on_it():
    piece = Rectangle(x=10.1, y=20, length=100, width=50)
    astride, touching, across = (
        defect(0, 60, 10.3, 30),
        defect(0, 0, 10.1, 99),
        defect(50, 0, 5, 99),
    )
    assert lying_on([astride, touching, across], piece) == [
        defect(0, 40, 0.2, 10),
        defect(39.9, 0, 5, 50),
    ]


def test_a_quarter_turn_takes_the_bottom_left_corner_to_the_top_left():
    assert turned([defect(0, 0, 3, 1)], 100) == [defect(0, 97, 1, 3)]
