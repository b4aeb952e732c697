"""The messages between a worker and its solver process, over that process's standard streams."""

import pickle
import threading
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import IO

from app.domain.cutting.plan import Pattern, Progress
from app.domain.planning.batches import Division
from app.planning.jobs.solver import Outcome


@dataclass(frozen=True)
class Start:
    problem_document: str
    threads: int
    kept: Sequence[Pattern] = ()


@dataclass(frozen=True)
class Divide:
    dividing_document: str


class Cancel:
    """End the current solve with its best plan."""


@dataclass(frozen=True)
class WarmingUp:
    """The solver's first message, repeated until it is warm."""

    pid: int


class Warm:
    """The kernels are loaded."""


Message = Start | Divide | Cancel | WarmingUp | Warm | Progress | Outcome | Division


class Pipe:
    """Both ends are our own code, so pickle is safe here."""

    def __init__(self, incoming: IO[bytes], outgoing: IO[bytes]) -> None:
        self._incoming = incoming
        self._outgoing = outgoing
        self._sending = threading.Lock()
        self.broken = False

    def send(self, message: Message) -> None:
        with self._sending:
            try:
                self._outgoing.write(pickle.dumps(message))
                self._outgoing.flush()
            except (OSError, ValueError):
                self.broken = True  # the other end is gone, which a reader is about to find

    def __iter__(self) -> Iterator[Message]:
        """Ends when the other process does."""
        while True:
            try:
                yield pickle.load(self._incoming)
            except (EOFError, OSError, pickle.UnpicklingError):
                return
