"""One integer model gives the same, true answers on both back ends."""

import threading
from itertools import product

import numpy as np
import pytest

from app.domain.errors import ModelTooLarge
from app.solver import Control
from app.solver.mip.backends import relax, solve
from app.solver.mip.model import MOST_VARIABLES, Model, OutOfTime

both = pytest.mark.parametrize("backend", ["scip", "cp_sat"])


def small_model():
    """The most of 7a + 4b + c with 5a + 3b <= 9 and a + c <= 4: 14, or 15.2 in fractions."""
    model = Model(Control())
    x = model.variables(3, [2, 1, 4])
    model.constrain(2, ([0, 0, 1], x, [5, 3, 1]), (1, x[0], 1), at_most=[9, 4])
    model.maximise(x, [7, 4, 1])
    return model


def endless_model(control):
    """A market split, which no solver finishes, and a start for it."""
    weights = np.random.default_rng(0).integers(1, 1000, (8, 60))
    model = Model(control)
    x = model.variables(60)
    model.constrain(8, (np.arange(8)[:, None], x, weights), at_most=weights.sum(axis=1) // 2)
    model.maximise(x, weights.sum(axis=0))
    return model, np.zeros(60, np.int64)


@both
def test_random_models_equal_enumeration(backend):
    rng = np.random.default_rng(1)
    for _ in range(40):
        matrix, costs = rng.integers(-4, 6, (3, 4)), rng.integers(-9, 10, 4)
        upper, least, most = rng.integers(0, 4, 4), rng.integers(-6, 4, 3), rng.integers(4, 12, 3)
        model = Model(Control())
        x = model.variables(4, upper)
        model.constrain(3, (np.arange(3)[:, None], x, matrix), at_least=least, at_most=most)
        model.minimise(x, costs)
        points = np.array(list(product(*(range(n + 1) for n in upper))))
        sums = points @ matrix.T
        values = points[((sums >= least) & (sums <= most)).all(axis=1)] @ costs
        outcome = solve(model, backend)
        assert outcome.solved
        assert outcome.infeasible == (not len(values))
        if len(values):
            assert outcome.objective == outcome.bound == values.min()
            assert relax(model).bound <= values.min()


@both
def test_variables_can_be_left_out(backend):
    outcome = solve(small_model(), backend, np.array([1, 1, 3]), only=np.array([True, False, True]))
    assert (outcome.values.tolist(), outcome.bound) == ([1, 0, 3], 10)


@both
def test_a_start_that_is_no_solution_is_ignored(backend):
    assert solve(small_model(), backend, np.array([2, 1, 4])).objective == 14


@both
def test_a_bound_stays_true_when_the_objective_is_too_fine(backend):
    model = Model(Control())
    x = model.variables(2)
    model.constrain(1, (0, x, 1), at_most=1)
    model.maximise(x, [10**30 + 1, 10**30 + 2])
    assert 10**30 + 2 <= solve(model, backend).bound < 1.000001e30


@both
@pytest.mark.parametrize("by_deadline", [True, False])
def test_a_stopped_solve_keeps_its_best_solution(backend, by_deadline):
    control = Control()
    model, start = endless_model(control)
    relaxed = relax(model)
    if by_deadline:
        control.stop_at(control.elapsed + 0.2)
    else:
        threading.Timer(0.2, control.cancel).start()
    outcome = solve(model, backend, start)
    assert not outcome.solved
    assert model.allows(outcome.values)
    assert outcome.objective <= relaxed.bound
    assert outcome.bound is None or outcome.bound > outcome.objective


def test_the_relaxation_prices_what_was_left_out():
    relaxed = relax(small_model(), only=np.array([True, False, True]))
    assert relaxed.objective == pytest.approx(14.8)
    assert relaxed.duals == pytest.approx([1.2, 1])
    assert relaxed.reduced_costs == pytest.approx([0, 0.4, 0])
    assert relaxed.bound == 15


def test_building_stops_at_the_size_limit_and_when_cancelled():
    model = small_model()
    with pytest.raises(ModelTooLarge, match="1,000,000 variables"):
        model.variables(MOST_VARIABLES)
    model.control.cancel()
    with pytest.raises(OutOfTime):
        model.variables(1)


def knapsack_model(weights, room, values):
    model = Model(Control())
    x = model.variables(len(weights))
    model.constrain(1, (0, x, weights), at_most=room)
    model.maximise(x, values)
    return model


def test_scip_proves_nothing_of_constraints_finer_than_its_tolerance():
    model = knapsack_model([10**9 + 1, 10**9, 10**9 - 1], 2 * 10**9, [5, 4, 3])
    alone = solve(model, "scip", confirm=False)
    assert (alone.bound, alone.solved) == (None, False)
    confirmed = solve(model, "scip")
    assert (confirmed.objective, confirmed.bound, confirmed.solved) == (8, 8, True)


def test_scip_leaves_room_in_the_last_digits_of_a_large_objective():
    model = knapsack_model([3, 2, 1], 4, [10**9 + 5, 10**9 + 4, 10**9 + 3])
    alone = solve(model, "scip", confirm=False)
    assert not alone.solved
    assert 2 * 10**9 + 10**4 < alone.bound < 2 * 10**9 + 10**5
    assert solve(model, "scip").bound == 2 * 10**9 + 8
