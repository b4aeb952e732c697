"""Names that people gave within an order or a material, made distinct for one Problem."""

from collections import Counter
from collections.abc import Hashable

_ROOM_FOR_A_NUMBER = 190  # characters of a name that leave room for " (2)"


class DistinctNames:
    """People read them, so one gets a number only where another owner has taken it."""

    def __init__(self) -> None:
        self._given: dict[tuple[str, Hashable], str] = {}
        self._taken: set[str] = set()
        self._numbers: Counter[str] = Counter()

    def of(self, name: str, owner: Hashable) -> str:
        if (name, owner) not in self._given:
            free, stem = name, name[:_ROOM_FOR_A_NUMBER]
            while free in self._taken:
                self._numbers[stem] += 1
                free = f"{stem} ({self._numbers[stem] + 1})"
            self._taken.add(free)
            self._given[name, owner] = free
        return self._given[name, owner]
