"""An integer model that belongs to no solver. `backends` solves it.

Every variable is a whole number from 0 to its upper limit, and every coefficient is whole, so a
solution can be checked exactly. Variables and constraints are added in families, as arrays:

    model = Model(control)
    x = model.variables(3, upper=[2, 1, 4])
    model.constrain(2, ([0, 0, 1], x, [5, 3, 1]), (1, x[0], 1), at_most=[9, 4])
    model.maximise(x, [7, 4, 1])

That says 5 x0 + 3 x1 <= 9 and x2 + x0 <= 4.
"""

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.kernels.compile import Array

# SCIP takes about 4 kB for a variable with its terms, so these keep a solve within about 4 GB.
MOST_VARIABLES = 1_000_000
MOST_CONSTRAINTS = 1_000_000
MOST_TERMS = 6_000_000
NO_LIMIT = 1 << 62

Terms = tuple[ArrayLike, ArrayLike, ArrayLike]  # rows, variables, coefficients; they broadcast


class OutOfTime(Exception):
    """The solve was stopped while its model was being built. The best plan so far stands."""


def guard_size(variables: int = 0, constraints: int = 0, terms: int = 0) -> None:
    """Call this with the counts so far, before making arrays of that size."""
    for count, most, what in (
        (variables, MOST_VARIABLES, "variables"),
        (constraints, MOST_CONSTRAINTS, "constraints"),
        (terms, MOST_TERMS, "coefficients"),
    ):
        if count > most:
            raise ModelTooLarge(
                f"This method's model would have more than {most:,} {what}. "
                'Use the method "auto", or split the problem.'
            )


def guard_time(control: Control) -> None:
    if control.stopped:
        raise OutOfTime


class Model:
    """Adding to it raises `ModelTooLarge` or `OutOfTime`; `registry.run` catches the second."""

    def __init__(self, control: Control) -> None:
        self.control = control
        self.upper: Array = np.zeros(0, np.int64)  # by variable
        self.at_least: Array = np.zeros(0, np.int64)  # by constraint, or -NO_LIMIT
        self.at_most: Array = np.zeros(0, np.int64)  # by constraint, or NO_LIMIT
        self.sign = 1  # -1 to maximise
        self.terms = 0
        self._goal: tuple[Array, Array] = (np.zeros(0, np.int64), np.zeros(0, object))
        self._entries: list[Array] = [np.zeros((3, 0), np.int64)]

    def variables(self, count: int, upper: ArrayLike = 1) -> Array:
        """Add variables, and return their indices. Tight upper limits help both back ends."""
        first = len(self.upper)
        guard_size(variables=first + count)
        guard_time(self.control)
        self.upper = _extended(self.upper, upper, count)
        return np.arange(first, first + count)

    def constrain(
        self,
        count: int,
        *terms: Terms,
        at_least: ArrayLike = -NO_LIMIT,
        at_most: ArrayLike = NO_LIMIT,
    ) -> Array:
        """Add constraints, and return their indices. Rows count from 0; repeated terms add up."""
        first = len(self.at_most)
        for family in terms:
            rows, variables, factors = np.broadcast_arrays(
                *(np.asarray(part, np.int64) for part in family)
            )
            self.terms += rows.size
            guard_size(constraints=first + count, terms=self.terms)
            guard_time(self.control)
            self._entries.append(np.stack([rows + first, variables, factors]).reshape(3, -1))
        self.at_least = _extended(self.at_least, at_least, count)
        self.at_most = _extended(self.at_most, at_most, count)
        return np.arange(first, first + count)

    def minimise(self, variables: ArrayLike, coefficients: ArrayLike) -> None:
        """Replace the objective. Coefficients are whole numbers of any size."""
        indices = np.asarray(variables, np.int64)
        factors = np.broadcast_to(np.asarray(coefficients, object), indices.shape)
        self.sign, self._goal = 1, (indices.ravel(), factors.ravel())

    def maximise(self, variables: ArrayLike, coefficients: ArrayLike) -> None:
        self.minimise(variables, coefficients)
        self.sign = -1

    def objective(self) -> Array:
        """By variable, as Python integers."""
        dense = np.zeros(len(self.upper), object)
        np.add.at(dense, *self._goal)
        return dense

    def matrix(self) -> sparse.csr_matrix:
        rows, variables, factors = np.hstack(self._entries)
        shape = (len(self.at_most), len(self.upper))
        matrix = sparse.csr_matrix((factors, (rows, variables)), shape=shape)
        matrix.eliminate_zeros()
        return matrix

    def allows(self, values: Array) -> bool:
        """Whether these values are a solution, in exact arithmetic."""
        sums = self.matrix() @ values
        within = ((values >= 0) & (values <= self.upper)).all()
        return bool(within and ((sums >= self.at_least) & (sums <= self.at_most)).all())

    def value_of(self, values: Array) -> int:
        variables, factors = self._goal
        used = values[variables].nonzero()[0]
        pairs = zip(factors[used], values[variables[used]].tolist(), strict=True)
        return sum(int(factor) * value for factor, value in pairs)


def _extended(array: Array, values: ArrayLike, count: int) -> Array:
    return np.concatenate([array, np.broadcast_to(np.asarray(values, np.int64), count)])
