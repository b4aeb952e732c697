"""Whether a part can be cut from a sheet at all, and if not, why."""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from itertools import accumulate, combinations, product
from typing import NamedTuple

from app.domain.cutting.defects import has_room
from app.domain.cutting.matches import Block, blocks_of
from app.domain.cutting.plan import Pattern, Purchase
from app.domain.cutting.problem import EdgeTrim, Part, Problem, Saw, Stock
from app.domain.cutting.saw_limits import LIMITS, cut_alone, has_limits, has_sliver
from app.domain.units import from_micro, show, to_micro
from app.domain.wording import LIMIT_NAMES


class _Room(NamedTuple):
    """The space on one sheet, in millionths."""

    length: int
    width: int
    stock: Stock


def _wider(one: _Room, other: _Room) -> _Room:
    return one if one.width > other.width else other


class _Rooms:
    """Finds a room that covers a size, in logarithmic time."""

    def __init__(self, rooms: Iterable[_Room]) -> None:
        ordered = sorted(rooms, key=lambda room: room.length)
        self._lengths = [room.length for room in ordered]
        self._widest_from = list(accumulate(reversed(ordered), _wider))[::-1]

    def covering(self, sizes: list[tuple[int, int]]) -> Stock | None:
        for length, width in sizes:
            first = bisect_left(self._lengths, length)
            if first < len(self._lengths) and self._widest_from[first].width >= width:
                return self._widest_from[first].stock
        return None


class Rack:
    """Stock of one material, indexed to answer for many parts quickly."""

    def __init__(self, problem: Problem, material: str | None, stock: list[Stock]) -> None:
        self._problem = problem
        self._stock = stock
        self._saw = problem.saw_for(material)
        self._rooms = [self._room(sheet) for sheet in stock]
        self._usable = _Rooms(self._rooms)
        # With one stage and no trimming cut, nothing can shorten a strip: it is the part.
        self._strips_only = self._saw.stages == 1 and not self._saw.trimming
        self._is_restricted = has_limits(self._saw) or any(sheet.defects for sheet in stock)

    def sheet_for(self, part: Part, block: Block | None = None) -> Stock | None:
        """A sheet from which the saw can cut this part, or the `block` that it stands for.

        Of a sheet with defects this says only that the part has room between them.
        """
        return self._yielding(_sizes(part, part.can_rotate), block)

    def why_not(self, part: Part) -> str:
        """Why `sheet_for` finds nothing for this part, and what would help."""
        subject = f"{_describe(part)} fits no sheet{_of(part.material)}"
        sizes = _sizes(part, part.can_rotate)
        if self._holding(sizes):
            turning = (
                " Or let it turn (`can_rotate`)." if self._yielding(_sizes(part, True)) else ""
            )
            return f"{subject}: {self._obstacle(sizes)}{turning}"
        if sheet := self._yielding(_sizes(part, True)):
            return (
                f'{subject}, but would fit "{_name(sheet)}" ({_size(sheet)}) if it could rotate. '
                "Let it turn (`can_rotate`) if its grain does not matter, or add a larger plate."
            )
        if sheet := self._usable.covering(sizes):
            side = {"along_length": "length", "along_width": "width", "any": "length or width"}
            return (
                f"{subject}: with one stage and no trimming, a part must span the usable "
                f'{side[self._saw.first_cut]} exactly, and "{_name(sheet)}" is '
                f"{self._space(sheet)}. Allow trimming or a second stage."
            )
        if sheet := self._untrimmed.covering(sizes):
            return (
                f'{subject}: "{_name(sheet)}" is {self._space(sheet)}. '
                "Reduce the trim or add a larger plate."
            )
        return (
            f"{subject}: it is too large. The largest is {self._space(self._largest)}. "
            "Check the part's size and unit, or add a larger plate."
        )

    def why_not_block(self, block: Part, inside: Block | None = None) -> str:
        """The same for the block of a match, which never rotates."""
        subject = f'Match "{block.id}" is a block of {_size(block)}, and fits no sheet'
        if inside and has_sliver(self._saw, inside.arrangement):
            return (
                f'Match "{block.id}" has parts side by side whose sizes differ so little that the '
                f"rest is below the {LIMIT_NAMES['min_waste']} of "
                f"{show(self._saw.min_waste or 0)}. "
                "Make them equal, or change the limit."
            )
        if self._holding(sizes := _sizes(block, False)):
            return f"{subject}{_of(block.material)}: {self._obstacle(sizes, inside)}"
        if sheet := self._usable.covering(sizes):
            return (
                f"{subject}{_of(block.material)}: with one stage and no trimming it must span "
                f'"{_name(sheet)}", which is {self._space(sheet)}. '
                "Allow trimming or a second stage."
            )
        return (
            f"{subject}{_of(block.material)}: the largest is {self._space(self._largest)}. "
            "Split the match, or add a larger plate."
        )

    def _yielding(self, sizes: list[tuple[int, int]], block: Block | None = None) -> Stock | None:
        sheet = self._holding(sizes)
        if sheet is None or not self._is_restricted:
            return sheet
        return next(
            (
                room.stock
                for room, size in self._within_limits(self._saw, sizes, block)
                if has_room(self._problem.usable_box(room.stock), room.stock.defects, size)
            ),
            None,
        )

    def _within_limits(
        self, saw: Saw, sizes: list[tuple[int, int]], block: Block | None
    ) -> Iterator[tuple[_Room, tuple[int, int]]]:
        for room, size in product(self._rooms, sizes):
            if cut_alone(saw, room[:2], size, block and block.arrangement):
                yield room, size

    def _obstacle(self, sizes: list[tuple[int, int]], block: Block | None = None) -> str:
        """What keeps the saw from a size that some sheet is large enough for."""
        saw = self._saw
        for room, _ in self._within_limits(saw, sizes, block):
            return f'the defects of "{_name(room.stock)}" leave no room for it. Add a sound plate.'
        given = [field for field in LIMITS if getattr(saw, field)]
        to_blame = next(
            fields
            for count in range(1, len(given) + 1)
            for fields in combinations(given, count)
            if any(self._within_limits(saw.model_copy(update=dict.fromkeys(fields)), sizes, block))
        )
        named = " and ".join(
            f"a {LIMIT_NAMES[field]} of {show(getattr(saw, field))}" for field in to_blame
        )
        return f"the saw cannot cut it out with {named}. Change the size or the limit."

    def _holding(self, sizes: list[tuple[int, int]]) -> Stock | None:
        """A sheet that would yield one of these sizes, but for the saw's limits and defects."""
        if not self._strips_only:
            return self._usable.covering(sizes)
        for length, width in sizes:
            for span in (("along_length", length), ("along_width", width)):
                rooms = self._by_span.get(span)
                if rooms and (sheet := rooms.covering([(length, width)])):
                    return sheet
        return None

    @cached_property
    def _by_span(self) -> dict[tuple[str, int], _Rooms]:
        """The rooms by the direction and the length of the strips that stage 1 cuts from them."""
        groups: defaultdict[tuple[str, int], list[_Room]] = defaultdict(list)
        for room in self._rooms:
            for direction, span in (("along_length", room.length), ("along_width", room.width)):
                if self._saw.first_cut in (direction, "any"):
                    groups[direction, span].append(room)
        return {key: _Rooms(rooms) for key, rooms in groups.items()}

    @cached_property
    def _untrimmed(self) -> _Rooms:
        return _Rooms(_Room(to_micro(s.longest), to_micro(s.width), s) for s in self._stock)

    @cached_property
    def _largest(self) -> Stock:
        return max(self._stock, key=lambda sheet: sheet.longest * sheet.width)

    def _room(self, sheet: Stock) -> _Room:
        x0, y0, x1, y1 = self._problem.usable_box(sheet)
        return _Room(max(x1 - x0, 0), max(y1 - y0, 0), sheet)

    def _space(self, sheet: Stock) -> str:
        trim = self._problem.trim_for(sheet)
        if not (trim.left or trim.right or trim.bottom or trim.top):
            return _size(sheet)
        room = self._room(sheet)
        left = f"{show(from_micro(room.length))} × {show(from_micro(room.width))}"
        if sheet.length is None:
            left = show(from_micro(room.width))
        return f"{_size(sheet)}, which leaves {left} after a trim of {show_trim(trim)}"


def racks(problem: Problem, stock: Iterable[Stock]) -> dict[str | None, Rack]:
    """This stock, by material."""
    groups: defaultdict[str | None, list[Stock]] = defaultdict(list)
    for sheet in stock:
        groups[sheet.material].append(sheet)
    return {material: Rack(problem, material, sheets) for material, sheets in groups.items()}


def reasons(
    problem: Problem, parts: Iterable[Part], shopping_list: Sequence[Purchase] = ()
) -> list[str]:
    """For each of these parts, why a plan leaves it unplaced. A shortage has one wording."""
    stocked = {sheet.material for sheet in problem.stock}
    # Leftovers cannot be had again, so advice speaks of plates wherever there are any.
    plates = racks(problem, (sheet for sheet in problem.stock if sheet.can_buy))
    in_unfit_block: dict[str, str] = {}
    for block in blocks_of(problem).values():
        rack = plates.get(block.material)
        if rack and rack.sheet_for(block.as_part, block) is None:
            cause = rack.why_not_block(block.as_part, block)
            in_unfit_block |= {part.id: cause for part, _, _ in block.places}
    shortages = {code: _shortage(code, shopping_list) for code in plates}

    def reason(part: Part) -> str:
        if (rack := plates.get(part.material)) is None:
            return _no_plates(part.material, has_leftovers=part.material in stocked)
        return shortages[part.material] if rack.sheet_for(part) else rack.why_not(part)

    return [in_unfit_block.get(part.id) or reason(part) for part in parts]


def spare_sheet_finder(
    problem: Problem, patterns: Sequence[Pattern]
) -> Callable[[Part], Stock | None]:
    """The function finds a sheet that the patterns leave, and that would yield an uncut part.

    A part that is missing from a match needs room for the whole block.
    """
    used, matched = Counter[str](), Counter[str]()
    for pattern in patterns:
        used[pattern.stock_id] += pattern.count
        for placed in pattern.matches:
            matched[placed.match_id] += pattern.count
    spare = racks(problem, (s for s in problem.stock if problem.supply_of(s) != used[s.id]))
    uncut_blocks = {
        part.id: block
        for key, block in blocks_of(problem).items()
        if matched[key] < block.match.quantity
        for part, _, _ in block.places
    }

    def find(part: Part) -> Stock | None:
        rack, block = spare.get(part.material), uncut_blocks.get(part.id)
        return rack.sheet_for(block.as_part if block else part, block) if rack else None

    return find


def no_stock_for(part: Part) -> str:
    if part.material is None:
        return (
            f"{_describe(part)} has no material, and there is no stock without one. "
            "Add such stock, or give the part the material of its plates."
        )
    return (
        f'{_describe(part)} is of "{part.material}", and there is no stock of that material. '
        "Add a plate of it, or correct the part's material."
    )


def show_trim(trim: EdgeTrim) -> str:
    if trim.left == trim.right == trim.bottom == trim.top:
        return show(trim.left)
    return ", ".join(f"{show(size)} {edge}" for edge, size in trim if size)


def _no_plates(material: str | None, has_leftovers: bool) -> str:
    if has_leftovers:
        return f"The leftovers{_of(material)} are too few or too small. Add a plate."
    return f"There is no stock{_of(material) or ' without a material'}. Add a plate."


def _shortage(material: str | None, shopping_list: Sequence[Purchase]) -> str:
    plates = [
        f'{row.quantity:,} more of "{row.name}" ({_size(row)})'
        for row in shopping_list
        if row.material == material
    ]
    advice = f"Add {' and '.join(plates)}." if plates else "Add plates."
    return f"The stock{_of(material)} ran out. {advice}"


def _sizes(part: Part, may_rotate: bool) -> list[tuple[int, int]]:
    length, width = to_micro(part.length), to_micro(part.width)
    return [(length, width), (width, length)] if may_rotate else [(length, width)]


def _size(thing: Part | Stock | Purchase) -> str:
    if thing.length is None:
        return f"a roll {show(thing.width)} wide"
    return f"{show(thing.length)} × {show(thing.width)}"


def _name(thing: Part | Stock) -> str:
    return thing.name or thing.id


def _describe(part: Part) -> str:
    return f'Part "{_name(part)}" ({_size(part)})'


def _of(material: str | None) -> str:
    return "" if material is None else f' of "{material}"'
