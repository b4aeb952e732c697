"""Why a problem is refused, or a solve fails."""

from dataclasses import dataclass


@dataclass(frozen=True)
class Fault:
    """One thing wrong with an input."""

    field: tuple[str | int, ...]  # a path into the Problem, such as ("parts", 3, "length")
    cause: str


class Refused(ValueError):
    """The problem is well formed but cannot be planned as it stands."""

    def __init__(self, faults: list[Fault]) -> None:
        super().__init__(" ".join(fault.cause for fault in faults))
        self.faults = faults


class SolveFailed(Exception):
    """A solve ended without a plan. `code` becomes the job's error code."""

    code = "solver_error"


class InvalidPlan(SolveFailed):
    """The plan cannot be cut as written, or says something untrue."""

    code = "invalid_plan"


class PlanTooLarge(SolveFailed):
    """The plan would list more parts than can be stored and drawn."""

    code = "plan_too_large"


class ModelTooLarge(SolveFailed):
    """The method's model would not fit in memory. `auto` has no such limit."""

    code = "model_too_large"
