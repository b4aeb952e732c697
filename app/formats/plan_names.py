"""Every name that a plan's documents may have to shorten."""

from collections.abc import Iterable, Iterator

from app.domain.cutting.problem import Problem
from app.domain.inventory.naming import order_caption, order_title
from app.domain.planning.worksheet import OrderShare
from app.formats.abridging import Names
from app.formats.band_marks import band_title
from app.formats.lettering import one_line


def names_of(
    problem: Problem, orders: Iterable[OrderShare] = (), others: Iterable[str | None] = ()
) -> Names:
    names = {*_in_problem(problem), *others}
    for order in orders:
        names |= {order_title(order), order_caption(order), order.customer, *order.fields.values()}
    return Names(one_line(name) for name in names if name)


def _in_problem(problem: Problem) -> Iterator[str | None]:
    for part in problem.parts:
        yield from (part.name or part.id, part.material, part.stack)
        for band in filter(None, part.banding.edges if part.banding else ()):
            yield band_title(band.name, band.thickness, problem.unit)
    for stock in problem.stock:
        yield from (stock.name or stock.id, stock.material)
    yield from (match.id for match in problem.matches or ())
