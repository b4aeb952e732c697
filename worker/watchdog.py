"""The hard stop: how much time and memory a solve may take before its process is killed."""

import json
from time import monotonic

import psutil

from app.planning.jobs.solver import Failure
from app.settings import Settings

# Such a solve counts work, not seconds, so on a busy machine it rightly takes longer.
_DETERMINISTIC_STRETCH = 10


def resident_mb(pid: int) -> float:
    """Not the address space, of which the solver reserves far more than it touches."""
    try:
        return float(psutil.Process(pid).memory_info().rss) / 2**20
    except psutil.Error:
        return 0


class Allowance:
    """For one solve, counted from now."""

    def __init__(self, settings: Settings, problem_document: str) -> None:
        problem = json.loads(problem_document)
        self._time_limit = float(problem["time_limit"])
        stretch = _DETERMINISTIC_STRETCH if problem.get("deterministic") else 1
        self._seconds = stretch * self._time_limit + settings.overrun_seconds
        self._memory_mb = settings.solver_memory_mb
        self._began = monotonic()

    def overrun(self, pid: int) -> Failure | None:
        if resident_mb(pid) > self._memory_mb:
            return Failure(
                "out_of_memory",
                f"The solver took more than {self._memory_mb} MB and was stopped. "
                "Split the order, use the method auto, or raise OFFCUT_SOLVER_MEMORY_MB.",
            )
        if monotonic() - self._began > self._seconds:
            return Failure(
                "time_limit_exceeded",
                f"The solver had a time limit of {self._time_limit:g} s, was still at work after "
                f"{self._seconds:g} s, and was stopped. Split the order, or, if the machine is "
                "slow, raise OFFCUT_OVERRUN_SECONDS.",
            )
        return None
