"""What each method covers, and why it refuses what it does not."""

from collections.abc import Iterator

from app.domain.errors import Fault
from app.domain.problem import Problem


def uncovered(problem: Problem) -> Iterator[Fault]:
    """Why the problem's method cannot take it."""
    yield from ()
