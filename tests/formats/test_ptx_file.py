"""A plan as PTX: a saw that follows the file cuts the plan's pieces."""

from decimal import Decimal

import pytest
from hypothesis import HealthCheck, Phase, given, note, settings
from hypothesis import strategies as st

from app.domain.cutting.problem import LeftoverRules, Problem
from app.domain.errors import Refused
from app.formats.ptx import records
from app.solver import solve
from tests.formats.plans import document, two_doors
from tests.formats.saw import Saw
from tests.strategies import knapsacks, problems, strips

DIALECTS = ("full", "pieces")
each_dialect = pytest.mark.parametrize("dialect", DIALECTS)


def solved(parts, length=1000, width=500, **fields):
    parts = [{"id": f"p{at}"} | part for at, part in enumerate(parts, 1)]
    stock = [{"id": "board", "length": length, "width": width}]
    problem = Problem.model_validate({"parts": parts, "stock": stock, "time_limit": 0.2} | fields)
    return problem, solve(problem)


def loaded(plan, **options):
    return Saw(document("ptx", plan, **options))


def exactly(*sizes):
    return tuple(Decimal(str(size)) for size in sizes)


def has_a_narrow_trim(problem):
    return any(
        0 < edge < problem.saw_for(stock.material).kerf
        for stock in problem.stock
        for edge in (problem.trim_for(stock).left, problem.trim_for(stock).bottom)
    )


def test_the_file_of_a_small_plan():
    lines = document("ptx", two_doors(count=3), thickness=18, stack_height=40).decode().splitlines()
    assert [line for line in lines if not line.startswith("PARTS_INF")] == [
        "HEADER,1.13,Cutting plan,0,0,1",
        "JOBS,1,CUTTING PLAN,Sheets 1 to 3,,,,1",
        "PARTS_REQ,1,1,DOOR,1,400.0,300.0,6,0,0,0,6",
        "BOARDS,1,1,DOOR,1,1000.0,800.0,99999,3,15.625,0,,,1,0",
        "MATERIALS,1,1,MATERIAL,,18.0,2,4.0,4.0,10.0,10.0,10.0,10.0,0.0,0.0,0.0,3,0,1",
        "OFFCUTS,1,1,P1-K1,1,980.0,376.0,3,1",
        "PATTERNS,1,1,1,0,3,2,2",
        "CUTS,1,1,1,0,0,1000.0,0,0,0,MAIN",
        "CUTS,1,1,2,0,91,6.0,0,0,0",
        "CUTS,1,1,3,0,1,400.0,1,0,0",
        "CUTS,1,1,4,0,92,6.0,0,0,0",
        "CUTS,1,1,5,0,2,400.0,1,0,0",
        "CUTS,1,1,6,0,93,96.0,1,0,0",
        "CUTS,1,1,7,0,3,300.0,1,1,3",
        "CUTS,1,1,8,0,2,300.0,1,1,3",
        "CUTS,1,1,9,0,92,282.0,0,0,0",
        "CUTS,1,1,10,0,1,376.0,1,0,0",
        "CUTS,1,1,11,0,92,6.0,0,0,0",
        "CUTS,1,1,12,0,2,980.0,1,X1,3",
        "CUTS,1,1,13,0,92,6.0,0,0,0",
        "CUTS,1,1,14,0,91,6.0,0,0,0",
    ]


@pytest.mark.parametrize(("dialect", "first_door"), [("full", 110), ("pieces", 10)])
def test_pieces_lie_as_planned_or_close_up_without_the_waste(dialect, first_door):
    saw = loaded(two_doors(), dialect=dialect)
    assert saw.patterns[0].freed == [
        ("1", 10, first_door, 400, 300),
        ("1", 414, 10, 300, 400),
        ("X1", 10, 414, 980, 376),
    ]
    assert any(int(cut[4]) > 90 for cut in saw.records["CUTS"]) == (dialect == "full")


@settings(
    max_examples=50,
    derandomize=True,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=[HealthCheck.too_slow],
)
@given(st.one_of(problems(), problems(), knapsacks(), strips()), st.booleans())
def test_the_cuts_yield_the_pieces_of_any_plan_clear_of_the_trims(problem, keeps):
    changes = {"unit": "in", "time_limit": 0.1}  # inches may have any decimals
    if keeps and problem.variant == "cutting_stock":
        least = min(part.width for part in problem.parts)
        changes["leftovers"] = LeftoverRules(min_length=least, min_width=least)
    problem = problem.model_copy(update=changes)
    note(problem.model_dump_json(exclude_defaults=True))
    plan, stock = solve(problem), {stock.id: stock for stock in problem.stock}
    for dialect in DIALECTS if plan.patterns else ():
        try:
            saw = loaded((problem, plan), dialect=dialect)
        except Refused as refusal:
            assert "narrower than the kerf" in str(refusal) and has_a_narrow_trim(problem)
            continue
        for pattern, sawn in zip(plan.patterns, saw.patterns, strict=True):
            assert sawn.sheets == pattern.count
            planned = [(p.part_id, *exactly(p.length, p.width)) for p in pattern.parts]
            planned += [("", *exactly(p.length, p.width)) for p in pattern.leftovers]
            names = {index: label[0] for index, label in saw.labels.items()}
            assert sorted((names.get(p.index, ""), *p[3:]) for p in sawn.freed) == sorted(planned)
            trim = problem.trim_for(stock[pattern.stock_id])
            left, bottom, right, top = exactly(trim.left, trim.bottom, trim.right, trim.top)
            length, width = exactly(pattern.length, pattern.width)
            for piece in sawn.freed:
                assert left <= piece.x <= length - right - piece.length
                assert bottom <= piece.y <= width - top - piece.width


@each_dialect
def test_a_narrow_trim_of_some_sheets_takes_a_whole_kerf_or_is_refused(dialect):
    sheet = {"length": 1000, "width": 500, "quantity": 1}
    stock = [sheet | {"id": "clean"}, sheet | {"id": "rough", "trim": {"left": 2}}]

    def plan(length):
        part = {"length": length, "width": 500, "quantity": 2}
        return solved([part], stock=stock, saw={"kerf": 4})

    saw = loaded(plan(996), dialect=dialect)
    assert {p.board[0]: p.freed[0].x for p in saw.patterns} == {"CLEAN": 0, "ROUGH": 4}
    with pytest.raises(Refused, match="narrower than the kerf"):
        loaded(plan(997), dialect=dialect)


@each_dialect
def test_books_give_the_cycles(dialect):
    plan = solved([{"length": 900, "width": 400, "quantity": 12}], saw={"book": 5})
    assert [(p.sheets, p.cycles) for p in loaded(plan, dialect=dialect).patterns] == [(12, 3)]
    lower = loaded(plan, dialect=dialect, stack_height=40, thickness=18, first_sheet=4)
    assert [(p.sheets, p.cycles) for p in lower.patterns] == [(9, 5)]


def test_a_label_has_the_finished_size_the_bands_and_the_code():
    banding = {"length_2": {"name": "ABS, white", "thickness": 2}}
    (label,) = loaded(two_doors(banding=banding, oversize=1)).labels.values()
    assert label[:9] == ["Door", "1", "398.0", "300.0", "", "", "ABS, white", "", ""]
    assert label[-1] == "door"


@each_dialect
def test_matched_fronts_keep_their_places_and_have_a_label_each(dialect):
    parts = [{"length": 200, "width": 404}, {"length": 500, "width": 200, "quantity": 2}]
    matches = [{"id": "sink", "layout": ["p1", ["p2", "p2"]]}]
    saw = loaded(solved(parts, saw={"kerf": 4}, matches=matches), dialect=dialect)
    places = {saw.labels[p.index][19]: (p.x, p.y) for p in saw.patterns[0].freed}
    # The file counts from the top, so the door that we place at the bottom comes last.
    assert places == {
        "Matched front 1 of 3": (0, 0),
        "Matched front 2 of 3": (204, 204),
        "Matched front 3 of 3": (204, 0),
    }


def test_extras_are_overs():
    plan = solved([{"length": 500, "width": 500, "quantity": 1, "extra": 3, "value": 1}])
    (part,) = loaded(plan).parts.values()
    assert (part[4], part[5], int(part[8])) == ("1", "3", plan[1].summary.parts)


@pytest.mark.parametrize(
    ("unit", "size", "flag", "written"),
    [("cm", 56.45, "0", "564.5"), ("m", 0.5, "0", "500.0"), ("in", 23.015625, "1", "23.015625")],
)
def test_sizes_are_millimetres_or_inches(unit, size, flag, written):
    saw = loaded(solved([{"length": size, "width": size}], 2 * size, size, unit=unit))
    assert (saw.records["HEADER"][0][2], saw.parts["1"][2]) == (flag, written)


@pytest.mark.parametrize(
    ("name", "written"),
    [
        ("Tür, links", "Tur, links"),
        ("a\r\nCUTS,1,1,9,0,1,5.0", "a CUTS,1,1,9,0,1,5.0"),
        ('3/4" ply', "3/4'' ply"),
        ("＂,9", "'',9"),
        ("=1+1", "'=1+1"),
        ("Полка", "Polka"),
    ],
)
def test_a_name_stays_one_field(name, written):
    saw = loaded(two_doors(name))
    assert (saw.labels["1"][0], saw.parts["1"][0]) == (written, written.upper())


def test_codes_that_a_saw_would_merge_stay_apart():
    names = ["side a", "Side_A", "x" * 60, "x" * 61]
    saw = loaded(solved([{"name": name, "length": 100, "width": 100} for name in names]))
    codes = [part[0] for part in saw.parts.values()]
    assert codes == ["SIDE A", "SIDE_A~2", "X" * 50, "X" * 48 + "~2"]


@pytest.mark.parametrize(
    ("part", "fields", "cause"),
    [
        ({"length": 100.25}, {}, 'to 0.1 mm, but the length of part "p1" is 100.25 mm'),
        ({}, {"saw": {"kerf": 3.175}}, "3.175 mm"),
        ({}, {"length": 10_000}, 'up to 9999.9 mm, but the length of stock "board"'),
        ({"length": 900, "quantity": 100_000}, {}, "up to 99,999, but the plan cuts 100,000"),
        ({"length": 2000}, {}, "cuts no sheet"),
    ],
)
def test_what_the_format_cannot_hold_is_refused(part, fields, cause):
    plan = solved([{"length": 100, "width": 500} | part], **fields)
    with pytest.raises(Refused) as refusal:
        document("ptx", plan)
    assert cause in refusal.value.faults[0].cause


@pytest.mark.parametrize(
    ("kind", "words"),
    [
        ("PARTS_REQ", "different parts"),
        ("OFFCUTS", "leftovers"),
        ("PATTERNS", "patterns"),
        ("CUTS", "cuts in a pattern"),
    ],
)
def test_too_many_records_are_refused(kind, words, monkeypatch):
    monkeypatch.setitem(records.MOST_RECORDS, kind, 0)
    with pytest.raises(Refused, match=f"PTX holds 0 {words}"):
        document("ptx", two_doors())


def test_too_many_stages_are_refused(monkeypatch):
    monkeypatch.setattr("app.formats.ptx.cuts.DEEPEST_PHASE", 2)
    with pytest.raises(Refused, match="2 stages of cuts"):
        document("ptx", two_doors())


def test_the_sequence_of_a_stack_advances_by_the_repeats():
    parts = [
        {"id": "a", "length": 200, "width": 500, "quantity": 3, "stack": "s"},
        {"id": "b", "length": 150, "width": 500, "quantity": 2, "stack": "s"},
    ]
    rows = [row for row in loaded(solved(parts)).records["CUTS"] if row[7] != "0"]
    (first, three), (second, two) = ((int(row[3]), int(row[6])) for row in rows)
    assert (three, two, second - first) == (3, 2, 3)
