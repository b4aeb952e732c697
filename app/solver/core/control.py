"""The caller's hold on a running solve."""

import copy
import math
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager

import numpy as np

from app.domain.cutting.plan import Progress


class Control:
    """Cancels a solve from any thread, and hears of its progress. One serves one solve."""

    def __init__(
        self, on_progress: Callable[[Progress], None] | None = None, threads: int = 2
    ) -> None:
        self.on_progress = on_progress
        self.threads = threads  # how many searches run at once
        self.halt = np.zeros(1, np.int32)  # long kernels poll this
        self._started = time.perf_counter()
        self._deadline = math.inf
        self._work: float | None = None  # once set, it stands in for the clock
        self._clock: Control | None = None  # if the work is charged to another
        self._interrupts: list[Callable[[], object]] = []
        self._lock = threading.RLock()

    def cancel(self) -> None:
        """End the search. The solve returns its best plan so far."""
        with self._lock:
            self.halt[0] = 1
            for interrupt in self._interrupts:
                interrupt()

    @property
    def stopped(self) -> bool:
        return bool(self.halt[0]) or self._now() >= self._deadline

    @property
    def elapsed(self) -> float:
        return time.perf_counter() - self._started

    @property
    def remaining(self) -> float:
        return 0.0 if self.halt[0] else max(0.0, self._deadline - self._now())

    @property
    def by_work(self) -> bool:
        return self._work is not None

    def start(self, by_work: bool = False) -> None:
        """With `by_work`, time passes only as it is charged, which makes a solve repeatable."""
        self._started = time.perf_counter()
        if by_work:
            self._work = 0.0

    def charge(self, seconds: float) -> None:
        if self._work is not None:
            self._work += seconds

    def _now(self) -> float:
        work = (self._clock or self)._work
        return time.perf_counter() if work is None else work

    def stop_at(self, seconds: float) -> None:
        """Set the deadline, counted from the start."""
        self._deadline = seconds + (0 if self.by_work else self._started)

    @contextmanager
    def within(self, seconds: float) -> Iterator[None]:
        """Bring the deadline forward for this block, to give one piece of work a share of time."""
        deadline = self._deadline
        self._deadline = min(deadline, self._now() + seconds)
        try:
            yield
        finally:
            self._deadline = deadline

    @contextmanager
    def portion(self, share: float) -> Iterator["Control"]:
        """A control of its own for this share of the time left: cancelling it spares the rest."""
        own = Control(threads=self.threads)
        own.stop_at(share * self.remaining)
        with self.interrupting(own.cancel):
            if self.stopped:
                own.cancel()
            yield own

    def for_share(self, share: float) -> "Control":
        """One with this clock, cancelled with this one, that stops after a share of the time."""
        own = copy.copy(self)
        own._clock, own._deadline = self, self._now() + share * self.remaining
        return own

    @contextmanager
    def interrupting(self, interrupt: Callable[[], object]) -> Iterator[None]:
        """Have `cancel` reach into native code that runs within this block."""
        with self._lock:
            self._interrupts.append(interrupt)
        try:
            yield
        finally:
            with self._lock:
                self._interrupts.remove(interrupt)
