"""A rule that is new to the solver is kept or refused, and never ignored."""

import random
from dataclasses import replace

import pytest

from app.domain.checking import methods, rules
from app.domain.cutting.problem import Part, Problem, Saw
from app.domain.errors import InvalidPlan, Refused
from app.solver import Control, solve
from app.solver.revise import revise
from app.solver.search import portfolio
from tests.solver.all_rules import changed, mixed_problem
from tests.solver.cases import problem, workshop_order

FIELD = "saw.one_width"


class FussySaw(Saw):
    one_width: bool = False


class MarkedPart(Part):
    mark: str | None = None


def one_width(sheet):
    widths = {placed.part.width for placed in sheet.parts}
    if getattr(sheet.saw, "one_width", False) and len(widths) > 1:
        raise InvalidPlan("Its parts differ in width.")


@pytest.fixture
def in_the_rule_book(monkeypatch):
    monkeypatch.setitem(rules.RULES, FIELD, one_width)
    auto = methods.COVERAGE["auto"]
    monkeypatch.setattr(auto, "honours", (*auto.honours, FIELD))


def fussy(order, **changes):
    saw = FussySaw(**dict(order.saw), one_width=True)
    return order.model_copy(update={"saw": saw, **changes})


def two_widths():
    """One sheet holds all four parts, or two under the rule."""
    return problem([(10, 3, 2), (10, 2, 2)], [(10, 10, None, 1)], time_limit=0.3)


def test_a_field_that_nobody_has_declared_is_refused():
    with pytest.raises(Refused, match=f"auto does not honour {FIELD}") as refusal:
        solve(fussy(two_widths()))
    assert refusal.value.faults[0].field == ("saw", "one_width")


def test_so_is_a_field_of_one_part():
    order = two_widths()
    parts = [
        MarkedPart(**dict(part), mark=mark)
        for part, mark in zip(order.parts, [None, "x"], strict=True)
    ]
    with pytest.raises(Refused) as refusal:
        solve(order.model_copy(update={"parts": parts}))
    assert refusal.value.faults[0].field == ("parts", 1, "mark")


def test_at_its_default_it_changes_nothing():
    assert solve(two_widths().model_copy(update={"saw": FussySaw()})).objective == 1


def test_a_named_method_that_lacks_a_rule_refuses_it(in_the_rule_book):
    with pytest.raises(Refused, match=r"column_generation does not honour.*use auto"):
        solve(fussy(two_widths(), method="column_generation"))


@pytest.mark.parametrize("goal", [None, {"minimise": "waste"}])
@pytest.mark.parametrize("seed", range(4))
def test_the_rule_book_alone_gives_a_legal_plan(in_the_rule_book, seed, goal):
    order = fussy(workshop_order(seed, part_types=8, goal=goal))
    widths = {part.id: part.width for part in order.parts}
    for pattern in solve(order).patterns:
        assert len({widths[part.part_id] for part in pattern.parts}) == 1


FLAWED = [{"x": 0, "y": 0, "length": 1, "width": 1}]


@pytest.mark.parametrize("stack", [None, "s"])
@pytest.mark.parametrize("defects", [[], FLAWED])
@pytest.mark.parametrize("stock_order", ["any", "listed"])
def test_and_with_stacks_defects_and_listed_stock(in_the_rule_book, stack, defects, stock_order):
    sheet = {"length": 12, "width": 12, "cost": 1, "defects": defects}
    order = Problem(
        parts=[
            {"id": f"p{width}", "length": 10, "width": width, "quantity": 2, "stack": stack}
            for width in (3, 2)
        ],
        stock=[sheet | {"id": name, "quantity": 1} for name in "abc"],
        stock_order=stock_order,
    )
    plan = solve(fussy(order))
    assert [[part.part_id for part in one.parts] for one in plan.patterns] == [
        ["p3", "p3"],
        ["p2", "p2"],
    ]


@pytest.mark.parametrize("seed", range(40))
def test_and_among_all_the_other_rules(in_the_rule_book, seed):
    """`solve` and `revise` pass every plan through the checker."""
    order = mixed_problem(seed).model_copy(update={"matches": None, "materials": None})
    order, kept = changed(order, solve(fussy(order)), random.Random(seed))
    widths = {part.id: part.width for part in order.parts}
    for pattern in revise(fussy(order), kept, Control()).patterns:
        assert len({widths[part.part_id] for part in pattern.parts}) == 1


def test_the_first_plan_keeps_as_many_parts_as_the_rule_allows(in_the_rule_book):
    order = problem([(10, 3, 37), (10, 2, 500)], [(100, 100, None, 1)])
    assert sorted(len(pattern.parts) for pattern in solve(fussy(order)).patterns) == [37, 500]


@pytest.mark.parametrize("name", ["ruin and recreate", "enumeration"])
def test_a_search_that_wrongly_declares_a_rule_spoils_no_plan(
    in_the_rule_book, monkeypatch, refusals, name
):
    table = [
        replace(entry, honours=frozenset({FIELD}))
        if entry.name in (name, "column generation")
        else entry
        for entry in portfolio.PORTFOLIO
    ]
    monkeypatch.setattr(portfolio, "PORTFOLIO", table)
    assert solve(fussy(two_widths())).objective == 2
    assert "differ in width" in refusals()[0]
