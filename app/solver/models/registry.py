"""The papers' methods. Adding one is a module in `models`, and a line here."""

from collections.abc import Callable
from contextlib import suppress

from app.domain.cutting.problem import Method, Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.mip.model import OutOfTime
from app.solver.models import (
    andrade,
    column_generation,
    dynamic_programming,
    furini_malaguti,
    lodi_monaci,
    one_cut,
    pp_g2,
    strip_start,
)

# A method offers trees and bounds to one material's incumbent, and returns once `control` stops.
Formulation = Callable[[Problem, Incumbent, Control], None]
METHODS: dict[Method, Formulation] = {
    "lodi_monaci": lodi_monaci.search,
    "furini_malaguti": furini_malaguti.search,
    "andrade_m1": andrade.search,
    "andrade_m2": andrade.search,
    "dynamic_programming": dynamic_programming.search,
    "column_generation": column_generation.search,
    "one_cut": one_cut.search,
    "pp_g2": pp_g2.search,
    "pp_g2_restricted": pp_g2.search_restricted,
}


def each_material(
    search: Formulation, problem: Problem, incumbents: list[Incumbent], control: Control
) -> None:
    """Solve the materials in turn, smallest first, each in its share of the time that is left."""
    for done, incumbent in enumerate(sorted(incumbents, key=lambda r: len(r.instance.part_types))):
        with control.within(control.remaining / (len(incumbents) - done)), suppress(OutOfTime):
            search(problem, incumbent, control)


def warm_up() -> None:
    """Call each kernel that only a named method uses."""
    dynamic_programming.warm_up()
    furini_malaguti.warm_up()
    pp_g2.warm_up()
    strip_start.warm_up()
