"""What a Problem's objective measures, for those who show it."""

from typing import Self

from app.domain.cutting.plan import Output
from app.domain.cutting.problem import Problem, Stock
from app.domain.units import to_micro
from app.formats import figures


class Measure(Output):
    """What `objective` and `bound` stand for."""

    name: str
    """What the objective is called, such as `cost` or `roll used`."""
    better: str
    """What a better plan would do, such as `costs less`."""
    dimension: figures.Dimension
    """`money`; or a `length` in the Problem's unit, or an `area` in its square."""

    @classmethod
    def of(cls, problem: Problem) -> Self:
        name, better = figures.measure(problem)
        dimension = figures.dimension(problem)
        of_stock = dimension == "money" and problem.variant == "cutting_stock"
        if of_stock and any(map(_charged_its_area, problem.stock)):
            return cls(name="stock charged", better="is charged less", dimension="area")
        return cls(name=name, better=better, dimension=dimension)


def _charged_its_area(stock: Stock) -> bool:
    """As an inventory without prices does."""
    return stock.cost is not None and to_micro(stock.cost) == to_micro(float(stock.area))
