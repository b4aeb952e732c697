"""Which lines of an order that is sent again are the lines that it had."""

from collections import defaultdict
from collections.abc import Callable, Hashable, Sequence

from app.domain.inventory.order import Line, NewLine

_Numbered = tuple[int, Line | NewLine]
_Likeness = Callable[[int, Line | NewLine], Hashable]


def shape_of(line: Line | NewLine) -> Hashable:
    """What can no longer change once a part is cut."""
    sizes = line.length, line.width, line.sizes, line.oversize, line.premill
    return line.material, line.banding, sizes


# What a line is, the surest first, and at last only where it stands.
_LIKENESSES: list[_Likeness] = [
    lambda _, line: (shape_of(line), line.name, line.stack, frozenset(line.fields.items())),
    lambda _, line: (shape_of(line), line.name),
    lambda _, line: shape_of(line),
    lambda place, _: place,
]
_ROUNDS: list[tuple[_Likeness, bool, bool]] = [  # and whether the old and the new line have ids
    *(
        (like, *ids)
        for like in _LIKENESSES
        for ids in ((False, False), (False, True), (True, False))
    ),
    # Some systems draw new ids each time. It then takes a name, and all else, to tell a line.
    (lambda at, line: _LIKENESSES[0](at, line) if line.name else object(), True, True),
]


def earlier_lines(old: Sequence[Line], new: Sequence[NewLine]) -> dict[int, Line]:
    """By index in `new`."""
    places = {line.id: at for at, line in enumerate(old) if line.id}
    found = {at: places[line.id] for at, line in enumerate(new) if line.id in places}
    for likeness, old_has_id, new_has_id in _ROUNDS:
        was = _groups(old, set(found.values()), old_has_id, likeness)
        for alike, now in _groups(new, set(found), new_has_id, likeness).items():
            found.update(_paired(was[alike], now))
    return {at: old[place] for at, place in found.items()}


def _groups(
    lines: Sequence[Line | NewLine], taken: set[int], with_id: bool, likeness: _Likeness
) -> defaultdict[Hashable, list[_Numbered]]:
    groups = defaultdict(list)
    for at, line in enumerate(lines):
        if at not in taken and bool(line.id) == with_id:
            groups[likeness(at, line)].append((at, line))
    return groups


def _paired(was: list[_Numbered], now: list[_Numbered]) -> list[tuple[int, int]]:
    """Lines that are alike: by their quantities if that pairs all it can, else in their order."""
    of_quantity: defaultdict[int, tuple[list[_Numbered], ...]] = defaultdict(lambda: ([], []))
    for side, lines in enumerate((was, now)):
        for at, line in lines:
            of_quantity[line.quantity][side].append((at, line))
    pairs = [pair for equal in of_quantity.values() for pair in _in_order(*equal)]
    return pairs if len(pairs) == min(len(was), len(now)) else _in_order(was, now)


def _in_order(was: list[_Numbered], now: list[_Numbered]) -> list[tuple[int, int]]:
    """Where one side has more, what is cut goes on, to a line that covers it and has not moved."""
    count = min(len(was), len(now))
    cut = {at: line.cut for at, line in was if isinstance(line, Line)}
    room = {at: line.quantity + line.extra for at, line in now}
    old = sorted(cut, key=lambda at: (not cut[at], at not in room))[:count]
    least = min((cut[at] for at in old), default=0)
    new = sorted(room, key=lambda at: (room[at] < least, at not in cut))[:count]
    return list(zip(sorted(new), sorted(old), strict=True))
