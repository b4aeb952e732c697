"""Plans cuts: `solve(problem)` returns a checked Plan. Knows no database and no HTTP."""

from app.solver.core.control import Control
from app.solver.solve import solve, warm_up

__all__ = ["Control", "solve", "warm_up"]
