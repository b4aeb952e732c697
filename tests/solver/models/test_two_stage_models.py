"""The two-stage models against brute force, on both back ends."""

from fractions import Fraction
from functools import cache
from itertools import product

import pytest
from hypothesis import HealthCheck, Phase, given, note, settings
from hypothesis import strategies as st

from app.domain.cutting.problem import LeftoverRules
from app.domain.errors import ModelTooLarge
from app.domain.units import MICRO, exact, to_micro
from app.solver import Control, solve
from app.solver.kernels.residuals import PART_TYPE
from app.solver.mip import backends
from app.solver.models import furini_malaguti, two_stage
from app.solver.models.frames import Frame
from tests.brute import best_value, minus, optimum, subsets
from tests.solver.cases import instance_of, problem
from tests.strategies import knapsacks, problems, with_saw

KNAPSACK = ["lodi_monaci", "furini_malaguti"]
ANDRADE = ["andrade_m1", "andrade_m2"]
BACKENDS = ["scip", "cp_sat"]
SHELVES = {"stages": 2, "first_cut": "along_length"}

seeded = settings(
    derandomize=True,
    deadline=None,
    phases=[Phase.generate],
    suppress_health_check=[HealthCheck.too_slow],
)


@pytest.fixture(autouse=True, scope="module")
def the_models_do_the_work():
    """Begin from one strip, narrow the cuts even of tiny models, and check every start."""
    solve_model = backends.solve

    def from_a_solution(model, backend, start, **options):
        assert model.allows(start)
        return solve_model(model, backend, start, **options)

    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(two_stage, "improve_strips", lambda frame, strips, *_: strips[:1])
        patch.setattr(furini_malaguti, "FIRST_CORE", 1)
        patch.setattr(backends, "solve", from_a_solution)
        yield


def plans(case, methods):
    note(case.model_dump_json(exclude_defaults=True))
    for method, backend in product(methods, BACKENDS):
        plan = solve(case.model_copy(update={"method": method, "backend": backend}))
        assert not plan.patterns or (plan.model.solved and plan.model.backend == backend)
        yield plan


@settings(seeded, max_examples=50)
@given(st.one_of(knapsacks(one_sheet=True), knapsacks(unlimited=True)))
def test_knapsack_models_prove_the_optimum(case):
    case = with_saw(case, stages=2)
    best = float(best_value(case))
    for plan in plans(case, KNAPSACK):
        assert (plan.status, plan.objective) == ("optimal", pytest.approx(best))


@pytest.mark.slow
@settings(seeded, max_examples=45)
@given(st.one_of(problems(), problems(scarce=True), problems(hairs=True)))
def test_andrade_cuts_the_most_area_at_the_least_cost(case):
    case = with_saw(case, stages=2)
    best = optimum(case)
    for plan in plans(case, ANDRADE):
        assert plan.summary.part_area == pytest.approx(float(best.part_area), rel=1e-9)
        if best.cost is None:
            assert plan.status == "partial"
        else:
            assert (plan.status, plan.objective) == ("optimal", pytest.approx(float(best.cost)))


def strip_leftover(case, sheet, turned):
    """The value of the strip that a load of parts leaves on this sheet; None if it does not fit."""
    rules, kerf = case.leftovers, to_micro(case.saw.kerf)
    x0, y0, x1, y1 = case.usable_box(sheet)
    width, height = (y1 - y0, x1 - x0) if turned else (x1 - x0, y1 - y0)
    sides = [(to_micro(part.length), to_micro(part.width)) for part in case.parts]
    ways = [
        {size, size[::-1]} if part.can_rotate else {size[::-1] if turned else size}
        for size, part in zip(sides, case.parts, strict=True)
    ]

    @cache
    def strip(load):
        rows = product(*(ways[index] for index, n in enumerate(load) for _ in range(n)))
        heights = [
            {high for _, high in row}
            for row in rows
            if sum(wide + kerf for wide, _ in row) - kerf <= width
        ]
        allowed = (max(row) for row in heights if case.saw.trimming or len(row) == 1)
        return min(allowed, default=2 * height) + kerf

    @cache
    def stack(load):
        splits = (strip(s) + stack(minus(load, s)) for s in subsets(load) if any(s))
        return min(splits, default=0)

    def value(load):
        free = height - stack(load)
        if free < -kerf:
            return None
        least = sorted(map(to_micro, (rules.min_length, rules.min_width)))
        kept = min(free, width) >= least[0] and max(free, width) >= least[1]
        area = Fraction(free * width, MICRO**2) - exact(rules.handling_area)
        return kept * max(area, 0) * sheet.worth / sheet.area

    return value


def cheapest_with_most_leftovers(case):
    wanted = tuple(part.quantity for part in case.parts)
    turns = {"along_length": [False], "along_width": [True], "any": [False, True]}
    best = {(0,) * len(wanted): (0, 0)}
    for sheet in case.stock:
        values = [strip_leftover(case, sheet, turned) for turned in turns[case.saw.first_cut]]
        loads = [(load, value(load)) for load in filter(any, subsets(wanted)) for value in values]
        loads = [row for row in loads if row[1] is not None]
        for _ in range(sheet.quantity):
            for (done, (cost, lost)), (load, kept) in product(list(best.items()), loads):
                more = tuple(map(sum, zip(done, load, strict=True)))
                if min(minus(wanted, more)) >= 0:
                    rank = (cost + sheet.price, lost - kept)
                    best[more] = min(rank, best.get(more, rank))
    return best.get(wanted)


@st.composite
def leftover_problems(draw):
    side = st.integers(2, 7)
    part = st.tuples(side, side, st.integers(1, 2), st.booleans())
    cost = st.sampled_from([0, 2.5, 3, 7])
    sheet = st.tuples(st.integers(9, 16), st.integers(9, 14), st.integers(1, 3), cost)
    saw = {
        "stages": 2,
        "kerf": draw(st.sampled_from([0, 0.2, 1])),
        "trim": draw(st.sampled_from([0, 0.5])),
        "trimming": draw(st.booleans()),
        "first_cut": draw(st.sampled_from(["any", "along_length", "along_width"])),
    }
    rules = LeftoverRules(
        min_length=draw(st.sampled_from([1, 4, 11])),
        min_width=draw(st.integers(1, 4)),
        handling_area=draw(st.sampled_from([0, 0, 20.5])),
        first_stage_only=True,
    )
    parts, stock = st.lists(part, min_size=3, max_size=4), st.lists(sheet, min_size=1, max_size=2)
    return problem(draw(parts), draw(stock), saw=saw, leftovers=rules)


@pytest.mark.slow
@settings(seeded, max_examples=30)
@given(leftover_problems())
def test_andrade_proves_the_most_leftover_value_at_that_cost(case):
    best = cheapest_with_most_leftovers(case)
    for plan in plans(case, ANDRADE):
        if best is None:
            assert plan.status == "partial"
        else:
            figures = (plan.objective, plan.leftover_value, plan.leftover_bound)
            assert figures == pytest.approx([float(best[0]), -float(best[1]), -float(best[1])])


@pytest.mark.parametrize("method", ANDRADE)
def test_the_example_of_andrade_keeps_a_strip(method):
    """The parts need strips of 4, 4, 4 and 2. With 4 and 4 on one sheet, 3 remain on the other."""
    parts = [(4, 4, 4), (3, 4, 2), (3, 2, 2)]
    rules = {"min_length": 2, "min_width": 2, "first_stage_only": True}
    plan = solve(problem(parts, [(9, 9, 2)], saw=SHELVES, leftovers=rules, method=method))
    assert (plan.objective, plan.leftover_value, plan.leftover_bound) == (162, 27, 27)


def test_the_strips_alone_prove_nothing_of_other_leftovers():
    rules = {"min_length": 2, "min_width": 2}
    plan = solve(problem([(4, 4, 1)], [(9, 9)], saw=SHELVES, leftovers=rules, method="andrade_m2"))
    assert plan.leftover_value == plan.leftover_bound == 65


def test_the_largest_bound_of_a_cut_is_the_linear_relaxation():
    parts = [(7, 4, 2, True, 31), (5, 6, 1, True, 40), (3, 3, 4, False, 8), (9, 2, 2, True, 21)]
    frame = Frame(instance_of(problem(parts, [(16, 11)], variant="knapsack", saw=SHELVES)), 0, 1)
    cuts, model = furini_malaguti.Cuts.of(frame, Control()), backends.Model(Control())
    x = model.variables(len(cuts.orientation), 100)
    furini_malaguti.limit_copies(model, cuts, x)
    furini_malaguti.balance_plates(model, cuts, x)
    model.maximise(x, [frame.instance.worths[part_type] for part_type in cuts.table[:, PART_TYPE]])
    assert furini_malaguti.upper_bounds(cuts, Control()).max() == backends.relax(model).bound


@pytest.mark.parametrize("method", ANDRADE)
def test_a_model_too_large_is_declined(method):
    case = problem([(30 + n, 20 + n, 200) for n in range(30)], [(300, 200)], saw=SHELVES)
    with pytest.raises(ModelTooLarge):
        solve(case.model_copy(update={"method": method, "time_limit": 60}))


@pytest.mark.parametrize("method", KNAPSACK + ANDRADE)
def test_a_solve_cancelled_before_its_model_is_built_has_a_plan(method):
    control = Control(lambda _: control.cancel())
    variant = "knapsack" if method in KNAPSACK else "cutting_stock"
    case = problem([(4, 3, 5), (2, 2, 5)], [(6, 6)], saw=SHELVES, variant=variant, method=method)
    plan = solve(case, control)
    assert plan.patterns
    assert plan.model is None
