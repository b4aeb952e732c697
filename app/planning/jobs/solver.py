"""What running a job needs of a solver, which lives in another process."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol, TypeVar

from app.domain.cutting.plan import Pattern, Progress
from app.domain.planning.batches import Division
from app.store.jobs.documents import PlanText

CRASHED = "solver_crashed"  # the one failure that another attempt may not meet


@dataclass(frozen=True)
class Failure:
    code: str
    detail: str


Outcome = PlanText | Failure
Result_co = TypeVar("Result_co", covariant=True)


class Solve(Protocol[Result_co]):
    """One solve under way."""

    @property
    def progress(self) -> Progress | None: ...

    def wait(self, seconds: float) -> Result_co | Failure | None:
        """The outcome as soon as there is one, or None after so many seconds."""

    def cancel(self) -> None:
        """Ask it to end now, with its best plan."""

    def abandon(self) -> None:
        """End it by force, unless it has ended."""


class Solver(Protocol):
    def start(self, problem_document: str, kept: Sequence[Pattern] = ()) -> Solve[PlanText]:
        """The plan is to have the `kept` patterns as they are."""

    def divide(self, dividing_document: str) -> Solve[Division]:
        """Choose the batches. The document is a Dividing."""
