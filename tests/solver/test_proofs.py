"""Where floating point is weakest, no method's bound passes the plan of another."""

import random

import pytest

from app.domain.checking.methods import COVERAGE, able_methods
from app.domain.errors import ModelTooLarge
from app.solver import solve
from tests.solver.cases import problem

FORMS = [
    ("knapsack", 2),
    ("cutting_stock", 2),
    ("knapsack", None),
    ("cutting_stock", None),
    ("strip_packing", None),
    ("cutting_stock", 3),
]


def near_fits(rng, variant):
    """Parts that are a hair more or less than a whole fraction of the sheet."""

    def side(whole, most):
        hair = rng.choice([-1, 1]) * 10 ** -rng.randint(3, 6)
        return round(whole / rng.randint(2, most) + hair, 6)

    parts = []
    for _ in range(5):
        length, width = side(2440, 5), side(1220, 4)
        value = round(length * width / rng.uniform(2500, 3500)) if variant == "knapsack" else None
        parts.append((length, width, rng.randint(1, 3), rng.random() < 0.3, value))
    return parts, [(2440, 1220)]


def huge_values(rng, variant):
    """Values and costs that differ in their last digits only."""

    def amount(area):
        return area * 10 ** rng.choice([5, 8]) + rng.randint(0, 9)

    sizes = [(rng.randint(3, 9), rng.randint(2, 6)) for _ in range(5)]
    worth = [amount(x * y) if variant == "knapsack" else None for x, y in sizes]
    parts = [(*size, rng.randint(1, 4), False, v) for size, v in zip(sizes, worth, strict=True)]
    stock = [(15, 11, None, amount(165)), (11, 9, None, amount(99))]
    return parts, stock if variant == "cutting_stock" else stock[:1]


def huge_quantities(rng, variant):
    quantities = [rng.choice([1000, 4000, 4_000_012, 90_000_001]) for _ in range(4)]
    parts = [(rng.randint(40, 60), rng.randint(11, 18), n, rng.random() < 0.3) for n in quantities]
    stock = [(96, 48), (67, 33, rng.choice([1, 1001]))]
    return parts, stock if variant == "cutting_stock" else stock[:1]


def plans_of_every_method(case):
    plans = {}
    for method in able_methods(case):
        for backend in COVERAGE[method].backends or [None]:
            try:
                plans[method, backend] = solve(
                    case.model_copy(update={"method": method, "backend": backend})
                )
            except ModelTooLarge:
                continue
    return plans


def assert_no_bound_passes_a_plan(case):
    plans = plans_of_every_method(case)
    assert len(plans) > 1
    sign = -1 if case.variant == "knapsack" else 1
    best = min(sign * plan.objective for plan in plans.values())
    false = {run: plan.bound for run, plan in plans.items() if sign * plan.bound > best}
    assert not false, f"{sign * best} can be cut: {case.model_dump_json(exclude_defaults=True)}"


def drawn(draw, form, seed):
    variant, stages = form
    parts, stock = draw(random.Random(seed), variant)
    return problem(parts, stock, variant=variant, saw={"stages": stages}, time_limit=0.3)


@pytest.mark.slow
@pytest.mark.parametrize("form", FORMS, ids=str)
@pytest.mark.parametrize("draw", [near_fits, huge_values, huge_quantities])
def test_no_bound_passes_a_plan(draw, form):
    assert_no_bound_passes_a_plan(drawn(draw, form, seed=FORMS.index(form)))


@pytest.mark.parametrize(
    ("draw", "form", "seed"),
    [(near_fits, FORMS[0], 20), (huge_quantities, FORMS[1], 47)],
)
def test_nor_where_scip_alone_claims_too_much(draw, form, seed):
    assert_no_bound_passes_a_plan(drawn(draw, form, seed))
