"""Linear measures of a plan, and how one of them is capped or made least."""

import math
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from app.domain.cutting.problem import Backend
from app.solver.kernels.compile import Array
from app.solver.mip import backends
from app.solver.mip.backends import LARGEST_COST, LARGEST_SUM, Outcome
from app.solver.mip.model import Model
from app.solver.models.one_cut.model import OneCutModel

DEFAULT_BACKEND: Backend = "scip"


@dataclass(frozen=True)
class Measure:
    """offset + unit × the sum of factors × variables."""

    variables: Array
    factors: Array  # whole numbers of any size
    unit: Fraction
    offset: Fraction = Fraction(0)

    def steps(self, amount: Fraction) -> int:
        """The largest sum at which the measure is no more than this."""
        return math.floor((amount - self.offset) / self.unit)


def uncut_area(one_cut: OneCutModel) -> Measure:
    instance = one_cut.instance
    return Measure(one_cut.uncut, np.array(instance.worths, object), instance.worth_step)


def cost(one_cut: OneCutModel) -> Measure:
    costs = np.array(one_cut.instance.costs, object)[one_cut.root_sheets]
    return Measure(one_cut.sheets, costs, one_cut.instance.cost_step)


def cap(model: Model, measure: Measure, most: Fraction) -> None:
    """Factors too large for the solvers are rounded down, which excludes no plan within the cap."""
    steps, sizes = measure.steps(most), np.abs(measure.factors.astype(float))
    if not steps and (measure.factors >= 0).all():
        model.upper[measure.variables[sizes > 0]] = 0
        return
    reach = sizes @ model.upper[measure.variables]
    coarse = 1 + int(max(reach / LARGEST_SUM, sizes.max(initial=0) / LARGEST_COST))
    if steps < 2 * reach:
        terms = (0, measure.variables, measure.factors // coarse)
        model.constrain(1, terms, at_most=steps // coarse)


def lower(
    model: Model, measure: Measure, start: Array | None, backend: Backend, seed: int
) -> Outcome:
    model.minimise(measure.variables, measure.factors)
    return backends.solve(model, backend, start, seed=seed)
