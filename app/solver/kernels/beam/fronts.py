"""A front is the edge of a partial plan: its last strip, that strip's last row, and its last part.

Here x runs along the axis on which the strips follow each other, whichever that is on the sheet.
Rows follow each other along y, and the parts of a row along x again. Sizes are padded by a kerf.
Every front can be cut as it stands. Placing a part costs O(defects of the sheet).
"""

from app.solver.kernels.compile import Array, Struct, inner, struct_type
from app.solver.kernels.widening import ENDLESS

FRONT = struct_type(
    i8="length width left settled right most_right bottom top most_top x part_x next_x next_y "
    "parts_key",
    f8="area weight behind cost guide",
    i4="parent orientation queue sheet first_defect last_defect",
    i1="axis opens way settled_tight right_tight top_tight is_thin",
)
"""The strip reaches from `left` to `right`, and the row from `bottom` to `top`; each may grow up to
its `most`. The strip's earlier rows need it to reach `settled`. An edge is tight if a part touches
it, so that it can move only by the width of a piece of waste. The row's parts end at `x`, and the
last began at `part_x`. `is_thin` says that the row holds a part that could be no strip. `area` is
that of the parts, `behind` that of the earlier sheets, and `cost` includes this sheet."""

DEFECT = struct_type(i8="x0 y0 x1 y1")
"""With x0 and y0 raised by a kerf, so that a padded part may reach just that far. Where cuts must
avoid it, it is a kerf larger all round: a cut lies between two padded pieces."""

# What a part opens.
NOTHING, ROW, STRIP, SHEET = range(4)
# The ways to get past a defect: at the top of its row, or after a piece, a row or a strip of waste.
# The last is with waste both below and before it, and is for when no other works.
PLAIN, RAISED, AFTER_WASTE, AFTER_WASTE_ROW, AFTER_WASTE_STRIP, AFTER_BOTH = WAYS = range(6)
PLACED, NO_ROOM, ON_DEFECT = range(3)


@inner
def covered(front: Struct) -> float:
    """The area that no later part can use."""
    rows = float(front.right - front.left) * front.bottom
    row = float(front.x - front.left) * (front.top - front.bottom)
    return float(front.behind + float(front.left) * front.width + rows + row)


@inner
def _reach(front: Struct, y: int) -> int:
    return int(front.right if y < front.bottom else front.x if y < front.top else front.left)


@inner
def is_behind(one: Struct, other: Struct, saw: Struct) -> bool:
    """Whether `one` leaves free all that `other` does."""
    if one.sheet != other.sheet:  # unless it still has to get past a sheet that blocks it
        return bool(not saw.may_block and one.sheet < other.sheet and one.cost <= other.cost)
    if one.axis != other.axis or one.cost > other.cost or one.right > other.right:
        return False
    for y in (0, one.bottom, one.top, other.bottom, other.top):
        if y < one.width and _reach(one, y) > _reach(other, y):
            return False
    return True


@inner
def _start_row(front: Struct, bottom: int, defects: Array, saw: Struct) -> None:
    front.bottom = front.top = bottom
    front.x, front.most_top, front.top_tight, front.is_thin = front.left, front.width, 0, 0
    if bottom and saw.avoids_defects:  # the cut below the row grows with the strip
        for index in range(front.first_defect, front.last_defect):
            defect = defects[index]
            if defect.y0 < bottom < defect.y1 and defect.x1 - saw.blade > front.left:
                front.most_right = min(front.most_right, defect.x0 + saw.blade)


@inner
def open_row(front: Struct, defects: Array, saw: Struct) -> None:
    front.settled, front.settled_tight = front.right, front.right_tight
    _start_row(front, front.top, defects, saw)


@inner
def open_strip(front: Struct, left: int, defects: Array, saw: Struct) -> None:
    front.left = front.settled = front.right = left
    front.most_right = min(front.length, left + saw.max_strip)
    front.settled_tight = front.right_tight = 0
    _start_row(front, 0, defects, saw)


@inner
def _past_defects(front: Struct, at: int, is_right: bool, defects: Array, saw: Struct) -> int:
    """Further on if the strip's right cut, or the row's top cut, would cross a defect here."""
    for index in range(front.first_defect, front.last_defect if saw.avoids_defects else 0):
        defect = defects[index]
        in_strip = defect.x0 + saw.blade < front.right and defect.x1 - saw.blade > front.left
        if is_right and defect.x0 < at < defect.x1:
            at = defect.x1
        elif not is_right and in_strip and defect.y0 < at < defect.y1:
            at = defect.y1
    return at


@inner
def _edge(
    front: Struct, is_right: bool, part_end: int, least: int, defects: Array, saw: Struct
) -> int:
    """The nearest place for the strip's right edge, or the row's top, that leaves no sliver."""
    old, end = (front.settled, front.length) if is_right else (front.top, front.width)
    is_tight = front.settled_tight if is_right else front.top_tight
    at, before = max(old, part_end, least), 0
    while at != before and at <= end:
        before = at
        if is_tight and old < at < old + saw.least_growth:
            at = old + saw.least_growth
        if saw.blade < at - part_end < saw.min_waste:
            at = part_end + saw.min_waste
        if saw.blade < end - at < saw.min_waste:
            at = end
        if at < end:
            at = min(end, _past_defects(front, at, is_right, defects, saw))
    return at


@inner
def _is_on_defect(front: Struct, x: int, y: int, along: int, across: int, defects: Array) -> bool:
    for index in range(front.first_defect, front.last_defect):
        defect = defects[index]
        if x < defect.x1 and defect.x0 < x + along and y < defect.y1 and defect.y0 < y + across:
            front.next_x, front.next_y = defect.x1, defect.y1
            return True
    return False


@inner
def _cut_row(front: Struct, at: int, x: int, defects: Array, saw: Struct) -> bool:
    """Cut across the row beside the part at x. False if that would cross a defect."""
    for index in range(front.first_defect, front.last_defect if at < front.length else 0):
        defect = defects[index]
        if defect.x0 < at < defect.x1 and defect.y1 - saw.blade > front.bottom:
            if defect.y0 + saw.blade < front.top:
                front.next_x, front.next_y = x + defect.x1 - at, defect.y1
                return False
            front.most_top = min(front.most_top, defect.y0 + saw.blade)
    return True


@inner
def _hang(front: Struct, x: int, along: int, across: int, defects: Array) -> bool:
    """Put a part at the top of its row, with which it will rise as far as the next defect."""
    if _is_on_defect(front, x, front.top - across, along, across, defects):
        return False
    for index in range(front.first_defect, front.last_defect):
        defect = defects[index]
        if x < defect.x1 and defect.x0 < x + along and defect.y0 >= front.top:
            front.most_top = min(front.most_top, defect.y0)
    return True


@inner
def _put(
    front: Struct, x: int, along: int, across: int, is_raised: bool, defects: Array, saw: Struct
) -> int:
    """Add a part to the row. After ON_DEFECT, `next_x` and `next_y` say where to try again."""
    end, y = x + along, front.bottom
    if end > front.most_right or y + across > front.most_top:
        return NO_ROOM
    may_trim = saw.stages - saw.exact >= 3 and along >= saw.min_waste
    if is_raised:
        y = max(y + saw.min_waste, front.top - across)
        while _is_on_defect(front, x, y, along, across, defects):
            y = front.next_y
    elif _is_on_defect(front, x, y, along, across, defects):
        return ON_DEFECT
    # Alone in its row and as wide as the strip, the part would itself be a piece of stage 2.
    needs_cut = x == front.left and across < saw.min_cross
    least = max(front.left + max(saw.min_strip, saw.min_waste), end + needs_cut)
    right = front.right = _edge(front, True, end, least, defects, saw)
    least = front.bottom + max(saw.min_cross, saw.min_waste)
    top = _edge(front, False, y + across, least, defects, saw)
    if not may_trim:
        if top != front.bottom + across:
            return NO_ROOM
        front.most_top = min(top, front.most_top)
    if saw.stages - saw.exact <= 1:  # no cut is left to part it from waste beside it
        front.most_right = min(end, front.most_right)
    front.is_thin |= along < saw.min_strip or across < saw.min_cross
    if right > front.most_right or top > front.most_top:
        return NO_ROOM
    # A row that is its whole strip is cut in stage 1, and so is a strip that is its whole sheet.
    if top - front.bottom == front.width:
        if front.is_thin:
            return NO_ROOM
    elif saw.stages == 1 and saw.exact:
        return NO_ROOM
    has_limits = saw.min_strip or saw.min_cross or saw.max_strip < ENDLESS
    if right - front.left == front.length and saw.either_way and has_limits:
        return NO_ROOM
    is_tight = not is_raised and top - y - across < saw.min_waste
    front.top, front.top_tight = top, is_tight or (front.top_tight and top == front.top)
    if is_raised and not _hang(front, x, along, across, defects):
        return NO_ROOM
    if saw.avoids_defects:
        if x > front.x and not _cut_row(front, x, x, defects, saw):
            return ON_DEFECT
        if not _cut_row(front, end, x, defects, saw):
            return ON_DEFECT
    is_tight = front.settled_tight and right == front.settled
    front.right_tight = is_tight or right - end < saw.min_waste
    front.part_x, front.x = x, end
    return PLACED


@inner
def allows(opens: int, way: int, saw: Struct) -> bool:
    if way == AFTER_WASTE_STRIP:
        return opens >= STRIP
    if way == AFTER_WASTE_ROW:
        return bool(opens >= ROW and saw.stages >= 2)
    if way == AFTER_BOTH:
        return bool(opens >= (ROW if saw.stages >= 3 else STRIP) and saw.stages >= 2)
    return bool(saw.stages >= 3 or way == PLAIN)


@inner
def _skip_to(front: Struct, x: int, defects: Array, saw: Struct) -> int:
    """Let a strip of waste reach to x, or as much further as its cut needs."""
    while x != front.left:
        open_strip(front, x, defects, saw)
        x = _past_defects(front, x, True, defects, saw)
    return x


@inner
def _after_both(
    fronts: Array, start: int, new: int, along: int, across: int, defects: Array, saw: Struct
) -> int:
    """Behind each defect in turn, try each height."""
    old, front = fronts[start], fronts[new]
    least = old.x + saw.min_waste
    while True:
        x = ENDLESS
        for index in range(old.first_defect, old.last_defect):
            if defects[index].x1 >= least or least == old.x + saw.min_waste:
                x = min(x, max(least, defects[index].x1))
        if x + along > old.length:
            return NO_ROOM
        least, y, outcome = x + 1, 0, ON_DEFECT
        while outcome == ON_DEFECT:
            fronts[new] = fronts[start]
            at = _skip_to(front, x, defects, saw) if old.opens >= STRIP else x
            if y:
                _start_row(front, max(y, old.bottom + saw.min_waste), defects, saw)
            outcome = _put(front, at, along, across, False, defects, saw)
            y = front.next_y
        if outcome == PLACED:
            return PLACED


@inner
def place(
    fronts: Array, start: int, new: int, along: int, across: int, way: int, defects: Array,
    saw: Struct,
) -> int:  # fmt: skip
    """Write to `new` the front at `start` with one more part, after as much waste as it takes."""
    fronts[new] = fronts[start]
    old, front = fronts[start], fronts[new]
    outcome = _put(front, old.x, along, across, way == RAISED, defects, saw)
    if way == AFTER_BOTH:
        outcome = _after_both(fronts, start, new, along, across, defects, saw)
    while outcome == ON_DEFECT and way > RAISED:
        x, y = max(front.next_x, old.x + saw.min_waste), front.next_y
        fronts[new] = fronts[start]
        if way == AFTER_WASTE_ROW:
            _start_row(front, max(y, old.bottom + saw.min_waste), defects, saw)
            x = front.left
        elif way == AFTER_WASTE_STRIP:
            x = _skip_to(front, x, defects, saw)
        outcome = _put(front, x, along, across, False, defects, saw)
    front.way = way
    return outcome
