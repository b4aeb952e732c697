"""The parts of a stack come off the saw as they are listed."""

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Sequence
from typing import Generic, TypeVar

from app.domain.cutting.problem import Part

Key = TypeVar("Key", str, int)  # a part's id, or the solver's number for its part type


def stacks_of(parts: Iterable[tuple[Key, Part]]) -> list[list[Key]]:
    """A stack of one line is left out: it is in order however it is cut."""
    stacks = defaultdict(list)
    for key, part in parts:
        if part.stack:
            stacks[part.stack].append(key)
    return [stack for stack in stacks.values() if len(stack) > 1]


class StackOrder(Generic[Key]):
    def __init__(self, stacks: list[list[Key]]) -> None:
        self._stacks: list[list[Key]] = stacks
        self.stack_of: dict[Key, int] = {key: n for n, keys in enumerate(stacks) for key in keys}
        self._place: dict[Key, int] = {key: at for keys in stacks for at, key in enumerate(keys)}

    def first_late(self, sheets: Iterable[tuple[list[Key], int]]) -> tuple[Key, Key] | None:
        """Of these sheets with their counts, a part that comes off too late, and after which."""
        latest: dict[int, Key] = {}
        for keys, count in sheets:
            for key in keys * min(count, 2):
                if (stack := self.stack_of.get(key)) is not None:
                    if self._place[key] < self._place[latest.get(stack, key)]:
                        return key, latest[stack]
                    latest[stack] = key
        return None

    def may_repeat(self, distinct: Iterable[Key]) -> bool:
        """Not a sheet with two lines of a stack: the first would come off again too late."""
        stacks = [self.stack_of[key] for key in distinct if key in self.stack_of]
        return len(stacks) == len(set(stacks))

    def due(self, owed: Callable[[Key], int]) -> list[Key]:
        """Of each stack that is not done, the part whose turn it is."""
        firsts = (next(filter(owed, stack), None) for stack in self._stacks)
        return [key for key in firsts if key is not None]

    def before(self, keys: Container[Key]) -> set[Key]:
        """The parts that can no longer come off once these have."""
        return {key for stack in self._stacks for key in _past_first(stack[::-1], keys)}

    def after(self, keys: Container[Key]) -> set[Key]:
        """The parts that have to wait for these."""
        return {key for stack in self._stacks for key in _past_first(stack, keys)}


def _past_first(stack: Sequence[Key], keys: Container[Key]) -> Sequence[Key]:
    return next((stack[at + 1 :] for at, key in enumerate(stack) if key in keys), ())
