"""Why a use case cannot be carried out. The API maps each to a status in one place."""

from collections.abc import Iterable
from itertools import islice
from typing import Literal

from app.domain.cutting.plan import Output
from app.domain.errors import Fault

MOST_FAULTS = 60_000  # of one request; collecting so many takes about half a second

Subject = Literal["material", "plate", "leftover", "order", "plan"]
ConflictCode = Literal[
    "stale_plan", "wrong_state", "in_use", "no_inventory", "plan_too_large", "ambiguous_reference"
]
DenialCode = Literal[
    "key_required",
    "invalid_key",
    "insufficient_scope",
    "foreign_host",
    "foreign_origin",
    "body_too_large",
    "too_many_requests",
    "queue_full",
]


class Obstacle(Output):
    """One thing that stands in the way."""

    kind: Subject
    """What it is."""
    id: str
    """Its id, or a material's code."""
    cause: str
    """What is the matter with it."""


class Conflict(Exception):
    """The request is sound, but the state of things forbids it."""

    def __init__(self, code: ConflictCode, obstacles: list[Obstacle]) -> None:
        super().__init__(obstacles[0].cause)
        self.code = code
        self.obstacles = obstacles

    @classmethod
    def over(cls, code: ConflictCode, kind: Subject, id: str, cause: str) -> "Conflict":
        return cls(code, [Obstacle(kind=kind, id=id, cause=cause)])


class Invalid(ValueError):
    """Fields of the request contradict each other or what is stored."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(faults[0].cause)
        self.faults = faults


def refuse(found: Iterable[Fault]) -> None:
    faults = list(islice(found, MOST_FAULTS + 1))
    if len(faults) > MOST_FAULTS:
        raise too_many_faults()
    if faults:
        raise Invalid(faults)


def too_many_faults() -> Invalid:
    cause = f"The body has more than {MOST_FAULTS:,} faults. Send a few rows to see them listed."
    return Invalid([Fault((), cause)])


class NotFound(LookupError):
    def __init__(self, kind: str, wanted: str) -> None:
        super().__init__(f'There is no {kind} "{wanted}".')


class NotReady(Exception):
    """A job would have to wait for something to start or come back."""


class Denied(Exception):
    """The caller may not do this, or not so much of it."""

    def __init__(self, code: DenialCode, detail: str, retry_after: int | None = None) -> None:
        super().__init__(detail)
        self.code = code
        self.retry_after = retry_after


class Outdated(Exception):
    """An edit names a version of the record that is not the present one."""


class KeyReused(Exception):
    def __init__(self) -> None:
        super().__init__(
            "This Idempotency-Key was used for a request with another route, query or body. "
            "Give each new request a new key."
        )
