"""Solves a `Model` on SCIP or CP-SAT, and its linear relaxation on GLOP."""

import math
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, nullcontext
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from ortools.linear_solver import pywraplp
from ortools.linear_solver.python import model_builder_helper
from ortools.sat.python import cp_model
from scipy import sparse

from app.domain.cutting.plan import ModelReport
from app.domain.cutting.problem import Backend
from app.solver.core.control import Control
from app.solver.kernels.compile import Array
from app.solver.mip.model import NO_LIMIT, Model

builder: Any = model_builder_helper  # its stubs misdescribe arrays

LARGEST_SUM = 1 << 52  # both solvers report their figures as floats
LARGEST_COST = 1 << 36  # SCIP's tolerances lose their meaning far above this
# SCIP takes figures as equal that agree in six digits. With five, it tells n from n + 1.
SCIP_RESOLUTION = 10**5
SCIP_SHARE = 0.5  # of the time, where its bound is no proof and CP-SAT has to find one
# To hand one variable, constraint or term to a solver, and again to take it back. Neither can be
# interrupted meanwhile.
HANDOVER_SECONDS = 1.5e-6


@dataclass(frozen=True)
class Outcome:
    backend: Backend
    values: Array | None  # the best solution, checked exactly; never worse than a valid start
    objective: int | None  # of `values`
    bound: int | None  # no solution is better; None if nothing is known, or there is no solution
    solved: bool  # to the end: `values` is optimal, or None because there is no solution

    @property
    def infeasible(self) -> bool:
        return self.solved and self.values is None

    def report(self, model: Model, **details: float) -> ModelReport:
        return ModelReport(
            backend=self.backend,
            variables=len(model.upper),
            constraints=len(model.at_most),
            solved=self.solved,
            details=details,
        )


@dataclass(frozen=True)
class Relaxation:
    """Signs are the model's own: a maximum gains from a variable of positive reduced cost."""

    objective: float
    values: Array
    duals: Array  # by constraint
    reduced_costs: Array  # by variable, also for those that were left out
    bound: int  # on the whole integer model, whichever variables were left out


@dataclass(frozen=True)
class _Minimum:
    """A model as the solvers take it: a minimum, over the variables that are not held at 0."""

    kept: Array
    upper: Array
    costs: Array
    coarse: int  # the costs were divided by this, rounding down, which keeps a bound true
    matrix: sparse.csr_matrix
    at_least: Array
    at_most: Array

    @classmethod
    def of(cls, model: Model, only: Array | None) -> "_Minimum":
        free = model.upper > 0
        kept = np.flatnonzero(free if only is None else free & only)
        costs, upper = model.objective()[kept] * model.sign, model.upper[kept]
        sizes = np.abs(costs.astype(float))
        coarse = 1 + int(max(sizes @ upper / LARGEST_SUM, sizes.max(initial=0) / LARGEST_COST))
        costs = (costs // coarse).astype(np.int64)
        matrix = model.matrix()[:, kept]
        return cls(kept, upper, costs, coarse, matrix, model.at_least, model.at_most)

    def seconds(self, control: Control) -> float:
        """What is left for the solver itself."""
        if control.by_work:  # the caller's options limit the work, and the clock must not
            return 1e6
        size = int(self.matrix.nnz + 3 * sum(self.matrix.shape))
        return min(control.remaining, 1e6) - HANDOVER_SECONDS * size

    @property
    def suits_scip(self) -> bool:
        """Whether every number of the constraints is small enough for SCIP to get them right."""
        sides = np.concatenate([self.at_least, self.at_most])
        numbers = (self.matrix.data, self.upper, sides[np.abs(sides) < NO_LIMIT])
        return all(np.abs(some).max(initial=0) <= SCIP_RESOLUTION for some in numbers)

    def for_builder(self, scale: float = 1.0) -> Any:
        helper = builder.ModelBuilderHelper()
        helper.fill_model_from_sparse_data(
            np.zeros(len(self.upper)),
            self.upper.astype(float),
            self.costs / scale,
            np.where(self.at_least <= -NO_LIMIT, -np.inf, self.at_least),
            np.where(self.at_most >= NO_LIMIT, np.inf, self.at_most),
            self.matrix.astype(float),
        )
        return helper


class _Answer(NamedTuple):
    values: Array | None
    least: int | None  # a proved bound on the minimum
    proved: bool  # that `values` is optimal, or that there is no solution


_NO_ANSWER = _Answer(None, None, False)
_Run = Callable[[_Minimum, Array | None, Control, int, str], _Answer]


def solve(
    model: Model,
    backend: Backend,
    start: Array | None = None,
    *,
    only: Array | None = None,
    seed: int = 0,
    options: str = "",
    confirm: bool = True,
) -> Outcome:
    """Search until the model's control stops.

    `start` has a value for every variable, and is ignored unless it is a solution. `only` is a
    mask of the variables that may be above 0; the bound then holds for just those. `options` are
    the back end's own parameters, in its text format.

    Where the numbers are too large for SCIP's word to be a proof, CP-SAT goes on from its
    solution in whole numbers. Without `confirm`, the bound is just weaker, or None.
    """
    minimum, control, seed = _Minimum.of(model, only), model.control, seed % (1 << 30)
    if start is not None and (not model.allows(start) or start[minimum.kept].sum() < start.sum()):
        start = None

    def search(run: _Run, start: Array | None, options: str = "") -> _Answer:
        if minimum.seconds(control) <= 0:
            return _Answer(start, None, False)
        answer = run(
            minimum, None if start is None else start[minimum.kept], control, seed, options
        )
        return _checked(model, minimum, answer, start)

    if not len(minimum.kept):
        zeros = np.zeros(len(model.upper), np.int64)
        answer = _Answer(zeros, 0, True) if model.allows(zeros) else _Answer(None, None, True)
    elif backend == "cp_sat":
        answer = search(_on_cp_sat, start, options)
    else:
        shared = confirm and not minimum.suits_scip
        with control.within(SCIP_SHARE * control.remaining) if shared else nullcontext():
            answer = search(_on_scip, start, options)
        if confirm and not answer.proved:
            exact = search(_on_cp_sat, answer.values)
            bounds = [least for least in (answer.least, exact.least) if least is not None]
            answer = exact._replace(least=max(bounds, default=None))
    objective = None if answer.values is None else model.value_of(answer.values)
    bound = None if answer.least is None else model.sign * answer.least * minimum.coarse
    return Outcome(backend, answer.values, objective, bound, answer.proved)


def _checked(model: Model, minimum: _Minimum, answer: _Answer, start: Array | None) -> _Answer:
    """The better of the solver's solution and the start, less any claim that one disproves."""
    solutions, proved = [] if start is None else [start], answer.proved
    if answer.values is not None:
        values = np.zeros(len(model.upper), np.int64)
        values[minimum.kept] = answer.values
        # Within its tolerances, SCIP may accept a strip that is a hair too long.
        if model.allows(values):
            solutions.insert(0, values)
        else:
            proved = False
    if not solutions:
        return _Answer(None, answer.least, proved)
    best = min(solutions, key=lambda values: model.sign * model.value_of(values))
    if answer.least is None or answer.least * minimum.coarse > model.sign * model.value_of(best):
        return _Answer(best, None, False)
    return _Answer(best, answer.least, proved)


def relax(model: Model, only: Array | None = None, options: str = "") -> Relaxation | None:
    """The optimum with fractions allowed; None if there is none, or time ran out."""
    minimum, control = _Minimum.of(model, only), model.control
    if minimum.seconds(control) <= 0:
        return None
    scale = float(np.abs(minimum.costs).max(initial=1))
    helper, solver = minimum.for_builder(scale), builder.ModelSolverHelper("glop")
    solver.set_solver_specific_parameters(options)
    solver.set_time_limit_in_seconds(max(minimum.seconds(control), 1e-3))
    with _cancelling(control, solver.interrupt_solve):
        solver.solve(helper)
    if solver.status() != builder.SolveStatus.OPTIMAL:
        return None
    values = np.zeros(len(model.upper))
    values[minimum.kept] = solver.variable_values()
    duals = solver.dual_values() * scale * minimum.coarse
    sides = np.where(duals > 0, model.at_least, model.at_most)
    duals[np.abs(sides) >= NO_LIMIT] = 0
    costs, matrix = model.objective().astype(float) * model.sign, model.matrix()
    reduced = costs - matrix.T @ duals
    # Any duals give a bound, so it owes nothing to the solver's tolerances, only to our sums.
    noise = 1e-13 * (np.abs(costs) + abs(matrix).T @ np.abs(duals))
    shares = np.concatenate([duals * sides, np.minimum(reduced - noise, 0) * model.upper])
    least = math.ceil(math.fsum(shares) - 1e-13 * np.abs(shares).sum())
    sign = model.sign
    return Relaxation(
        sign * float(costs @ values), values, sign * duals, sign * reduced, sign * least
    )


def _on_scip(
    minimum: _Minimum, hint: Array | None, control: Control, seed: int, options: str
) -> _Answer:
    helper = minimum.for_builder()
    for index in range(len(minimum.upper)):
        helper.set_var_integrality(index, True)
    # Only through pywraplp does SCIP hear an interrupt.
    solver = pywraplp.Solver.CreateSolver("SCIP")
    if fault := solver.LoadModelFromProto(builder.to_mpmodel_proto(helper)):
        raise ValueError(fault)
    variables = solver.variables()
    if hint is not None:
        solver.SetHint(variables, hint.astype(float).tolist())
    solver.SetSolverSpecificParametersAsString(
        f"misc/catchctrlc = FALSE\nrandomization/randomseedshift = {seed}\n{options}"
    )
    parameters = pywraplp.MPSolverParameters()
    parameters.SetDoubleParam(parameters.RELATIVE_MIP_GAP, 0.0)
    if (seconds := minimum.seconds(control)) <= 0:
        return _NO_ANSWER
    solver.SetTimeLimit(math.ceil(seconds * 1000))
    with _cancelling(control, solver.InterruptSolve):
        status = solver.Solve(parameters)
    if status not in (solver.OPTIMAL, solver.FEASIBLE):
        return _Answer(None, None, status == solver.INFEASIBLE and minimum.suits_scip)
    values = np.rint([variable.solution_value() for variable in variables]).astype(np.int64)
    bound = solver.Objective().BestBound()
    if not minimum.suits_scip or abs(bound) > LARGEST_SUM:
        return _Answer(values, None, False)
    # Small constraints still leave the objective's last digits open to doubt, if it has many.
    sizes = np.abs(minimum.costs)
    doubt = max(int(sizes @ np.abs(values)), int(sizes.max()), abs(bound)) / SCIP_RESOLUTION
    if status == solver.OPTIMAL:
        least = min(round(bound), int(minimum.costs @ values))
        return _Answer(values, least - int(doubt), doubt < 1)
    return _Answer(values, math.ceil(bound - doubt), False)


def _on_cp_sat(
    minimum: _Minimum, hint: Array | None, control: Control, seed: int, options: str
) -> _Answer:
    model, solver = cp_model.CpModel(), cp_model.CpSolver()
    proto, matrix = model.proto, minimum.matrix
    proto.merge_text_format(
        "".join(f"variables{{domain:[0,{upper}]}}" for upper in minimum.upper.tolist())
    )
    ends = matrix.indptr.tolist()
    for row, sides in enumerate(np.column_stack([minimum.at_least, minimum.at_most]).tolist()):
        if not row % 1024 and control.stopped:
            return _NO_ANSWER
        linear = proto.constraints.add().linear
        linear.vars.extend(matrix.indices[ends[row] : ends[row + 1]].tolist())
        linear.coeffs.extend(matrix.data[ends[row] : ends[row + 1]].tolist())
        linear.domain.extend(sides)
    priced = minimum.costs.nonzero()[0]
    proto.objective.vars.extend(priced.tolist())
    proto.objective.coeffs.extend(minimum.costs[priced].tolist())
    if hint is not None:
        proto.solution_hint.vars.extend(range(len(hint)))
        proto.solution_hint.values.extend(hint.tolist())
    parameters = solver.parameters
    parameters.num_workers, parameters.linearization_level = 1, 2
    parameters.catch_sigint_signal, parameters.random_seed = False, seed
    parameters.presolve_inclusion_work_limit = 0  # it can lose the optimum: OR-Tools issue 5293
    parameters.merge_text_format(options)
    if (seconds := minimum.seconds(control)) <= 0:
        return _NO_ANSWER
    parameters.max_time_in_seconds = seconds
    # Without a solution, the response does not tell a bound of 0 from none.
    bounds: list[float] = []
    solver.best_bound_callback = bounds.append
    with _cancelling(control, solver.stop_search):
        status = solver.solve(model)
    if status == cp_model.INFEASIBLE:
        return _Answer(None, None, True)
    if status not in (cp_model.OPTIMAL, cp_model.FEASIBLE):
        return _Answer(None, round(max(bounds)) if bounds else None, False)
    values = np.array(list(solver.response_proto.solution), np.int64)
    return _Answer(values, round(solver.best_objective_bound), status == cp_model.OPTIMAL)


@contextmanager
def _cancelling(control: Control, interrupt: Callable[[], object]) -> Iterator[None]:
    """Interrupt again and again once stopped: a solver forgets what came before it had started."""
    done = threading.Event()

    def watch() -> None:
        while not done.wait(0.02):
            if control.stopped:
                interrupt()

    watcher = threading.Thread(target=watch, daemon=True)
    watcher.start()
    try:
        yield
    finally:
        done.set()
        watcher.join()
