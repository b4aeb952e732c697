"""The drawing, read back as XML."""

from xml.etree import ElementTree
from xml.etree.ElementTree import Element

import pytest

from app.domain.cutting.plan import Pattern, PlacedPart, Plan, Rectangle, Unplaced
from app.domain.cutting.problem import Part, Problem, Saw, Stock
from app.domain.cutting.summary import summarise
from app.formats.svg import draw_plan

SVG = "{http://www.w3.org/2000/svg}"


def one_part(name="Door", length=600, width=400, sheet=(2000, 1000), unit="mm", trim=0):
    return Problem(
        unit=unit,
        parts=[Part(id="door", name=name, length=length, width=width, can_rotate=True)],
        stock=[Stock(id="board", name=name, length=sheet[0], width=sheet[1], cost=50)],
        saw=Saw(trim=trim),
    )


def in_the_corner(problem, rotated=False, count=1, leftovers=()):
    part, stock, trim = problem.parts[0], problem.stock[0], problem.saw.trim
    length, width = (part.width, part.length) if rotated else (part.length, part.width)
    return Pattern(
        stock_id=stock.id,
        count=count,
        length=stock.length,
        width=stock.width,
        parts=[
            PlacedPart(part_id=part.id, x=trim, y=trim, length=length, width=width, rotated=rotated)
        ],
        cuts=[],
        leftovers=list(leftovers),
    )


def drawn(problem, patterns=None, **fields) -> Element:
    patterns = [in_the_corner(problem)] if patterns is None else patterns
    fields = {"status": "optimal", "objective": 50, "bound": 50, "gap": 0} | fields
    plan = Plan(patterns=patterns, summary=summarise(problem, patterns, 0), **fields)
    return ElementTree.fromstring(draw_plan(problem, plan).encode())


def texts(svg):
    return [element.text for element in svg.iter(f"{SVG}text")]


def box(element):
    return tuple(float(element.get(key)) for key in ("x", "y", "width", "height"))


def on_sheet(svg, role, sheet_length):
    """A drawn piece in the plan's own coordinates."""
    left, top, across, down = box(svg.find(".//*[@class='sheet']"))
    x, y, length, width = box(svg.find(f".//*[@class='{role}']"))
    figures = (x - left, top + down - y - width, length, width)
    return pytest.approx([figure * sheet_length / across for figure in figures], abs=0.1)


def test_pieces_are_to_scale_with_the_origin_bottom_left():
    problem = one_part(trim=20)
    leftover = Rectangle(x=620, y=20, length=1360, width=960)
    svg = drawn(problem, [in_the_corner(problem, leftovers=[leftover])])
    assert on_sheet(svg, "part", 2000) == [20, 20, 600, 400]
    assert on_sheet(svg, "usable", 2000) == [20, 20, 1960, 960]
    assert on_sheet(svg, "leftover", 2000) == [620, 20, 1360, 960]
    assert {"Leftover", "1360 × 960"} <= set(texts(svg))


def test_a_pattern_says_name_size_count_waste_and_grain():
    problem = one_part()
    shown = texts(drawn(problem, [in_the_corner(problem, count=3)]))
    assert {"Door", "600 × 400", "× 3 sheets", "grain"} <= set(shown)
    assert "2000 × 1000 mm · 1 part · 0 cuts · 88.0% waste" in shown


def test_a_rotated_part_keeps_the_size_that_was_ordered():
    problem = one_part()
    svg = drawn(problem, [in_the_corner(problem, rotated=True)])
    assert on_sheet(svg, "part", 2000) == [0, 0, 400, 600]
    assert {"600 × 400", "rotated part"} <= set(texts(svg))


def test_a_part_too_small_for_a_label_is_listed_under_its_sheet():
    assert "Door, 8 × 5 (1×)" in texts(drawn(one_part(length=8, width=5)))


def test_inches_are_fractions_where_that_is_exact():
    problem = one_part(length=23.625, width=11.3, sheet=(96, 48), unit="in")
    assert "23 5/8 × 11.3" in texts(drawn(problem))


def test_the_heading_claims_only_what_is_proved():
    assert "Proved optimal: no plan costs less." in texts(drawn(one_part()))
    shown = texts(drawn(one_part(), status="feasible", bound=49.99, gap=0.0002))
    assert "Within 0.1% of the optimum: no plan costs less than 49.99." in shown


def test_a_plan_without_any_sheet_says_what_is_missing():
    missing = [Unplaced(part_id="door", quantity=2, reason="The stock ran out.")]
    svg = drawn(one_part(), [], status="partial", bound=None, gap=None, unplaced=missing)
    assert {"Partial plan: 2 parts not placed.", "2 × Door: The stock ran out."} <= set(texts(svg))


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        ("<script>a()</script>", "<script>a()</script>"),
        ("\"a\" & 'b' ]]>", "\"a\" & 'b' ]]>"),
        ("two\r\nlines", "two lines"),
        ("a\x07b\x1bc\uffffd", "a b c d"),
        ("a\u202eb", "ab"),
        ("Tür Полка 棚", "Tür Полка 棚"),
    ],
)
def test_users_text_stays_text(name, shown):
    svg = drawn(one_part(name, length=1500))
    assert shown in texts(svg)
    assert svg.find(f".//{SVG}script") is None


@pytest.mark.parametrize("sheet", [(2800, 2070), (6000, 100), (100, 6000), (0.5, 0.25)])
def test_sheets_stay_on_the_page_and_apart(sheet):
    problem = one_part(length=0.1, width=0.1, sheet=sheet)
    svg = drawn(problem, [in_the_corner(problem)] * 7)
    sheets = []
    for group in svg.findall(".//*[@class='sheet']/.."):
        left, top = map(float, group.get("transform").removeprefix("translate(")[:-1].split())
        x, y, across, down = box(group.find("*[@class='sheet']"))
        x0, y0, x1, y1 = left + x, top + y, left + x + across, top + y + down
        assert x1 < float(svg.get("width")) and y1 < float(svg.get("height"))
        assert all(x0 > right or y0 > bottom for right, bottom in sheets)
        sheets.append((x1, y1))
    assert len(sheets) == 7


def test_a_section_of_an_endless_roll_is_drawn_at_its_own_length():
    sheets = one_part(sheet=(600, 1000))
    roll = Stock(id="board", length=None, width=1000)
    problem = sheets.model_copy(update={"variant": "strip_packing", "stock": [roll]})
    svg = drawn(problem, [in_the_corner(sheets, count=2)])
    assert on_sheet(svg, "usable", 600) == [0, 0, 600, 1000]
    assert "× 2 sections" in texts(svg)
