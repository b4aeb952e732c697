"""The saw's limits on the size of pieces, in whole millionths, and how a lone part meets them."""

from collections.abc import Collection, Container, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from app.domain.cutting.matches import Arrangement
from app.domain.cutting.problem import Saw
from app.domain.cutting.replay import Box, ExactCut, Split, saw_up
from app.domain.errors import InvalidPlan
from app.domain.units import show, to_micro
from app.domain.wording import LIMIT_NAMES

STRIP_LIMITS = {"min_strip": 1, "max_strip": 1, "min_cross": 2}  # and the stage that each limits
LIMITS = (*STRIP_LIMITS, "min_waste")

Size = tuple[int, int]


def limits_strips(saw: Saw) -> bool:
    return bool(saw.min_strip or saw.max_strip or saw.min_cross)


def has_limits(saw: Saw) -> bool:
    return limits_strips(saw) or bool(saw.min_waste)


def first_axes(saw: Saw) -> tuple[int, ...]:
    """Along which stage 1 may line up its strips. Axis 0 is x."""
    return {"along_length": (1,), "along_width": (0,), "any": (1, 0)}[saw.first_cut]


def crossed_limits(material: str, saw: Saw) -> str | None:
    """For a saw that was put together from two, each valid by itself."""
    if saw.min_strip and saw.max_strip and saw.min_strip > saw.max_strip:
        return (
            f'For "{material}", the {LIMIT_NAMES["min_strip"]}, {show(saw.min_strip)}, '
            f"would be above the {LIMIT_NAMES['max_strip']}, {show(saw.max_strip)}."
        )
    return None


class Strip(NamedTuple):
    """A piece that stage 1 or 2 is done with."""

    stage: int
    box: Box
    extent: int  # across that stage's cuts

    def breaks(self, saw: Saw, field: str) -> bool:
        limit = getattr(saw, field)
        if not limit or STRIP_LIMITS[field] != self.stage:
            return False
        excess = self.extent - to_micro(limit)
        return excess > 0 if field == "max_strip" else excess < 0


def strips_of(
    saw: Saw,
    cuts: Sequence[ExactCut],
    splits: Sequence[Split],
    parts: Collection[Box],
    blocks: Collection[Box] = (),
) -> list[Strip]:
    """Those that hold a part. A matched block counts as one part, and an uncut sheet has none."""
    if not cuts:
        return []
    first_is_flat = cuts[0][2] == cuts[0][4]
    along_length = first_is_flat if saw.first_cut == "any" else saw.first_cut == "along_length"
    holding = set(parts)
    for whole, before, after in reversed(splits):
        if before in holding or after in holding:
            holding.add(whole)
    made_at, done = {splits[0][0]: 1}, [*parts, *blocks]
    for (stage, *_), (whole, before, after) in zip(cuts, splits, strict=True):
        if whole in made_at and whole not in blocks:
            made_at[before] = made_at[after] = stage
            if stage > made_at[whole] and whole in holding:
                done.append(whole)
    strips = []
    for box in done:
        if (stage := made_at.get(box, 0)) in (1, 2):
            axis = along_length == (stage == 1)
            strips.append(Strip(stage, box, box[2 + axis] - box[axis]))
    return strips


def slivers(saw: Saw, pieces: Iterable[Box], parts: Container[Box]) -> Iterator[Box]:
    least = to_micro(saw.min_waste or 0)
    for box in pieces:
        if min(box[2] - box[0], box[3] - box[1]) < least and box not in parts:
            yield box


class LoneCut(NamedTuple):
    """A part in the corner of a strip of stage 1, and of a piece of stage 2 in that."""

    axis: int  # along which stage 1 measures the strip
    strip: int
    cross: int


@lru_cache(maxsize=1 << 16)
def cut_alone(
    saw: Saw, sheet: Size, part: Size, block: Arrangement | None = None
) -> LoneCut | None:
    """How the saw can cut just this part, or this block, from a sheet of this usable size.

    No sliver is ground away by cuts that free nothing: no shop would.
    """
    if part[0] > sheet[0] or part[1] > sheet[1] or (block and has_sliver(saw, block)):
        return None
    kerf, waste = to_micro(saw.kerf), to_micro(saw.min_waste or 0)

    def extents(axis: int, lower: float | None, upper: float | None = None) -> list[int]:
        """The extents at which a limit is just met, or the blade just hangs over an edge."""
        size, least = part[axis], to_micro(lower or 0)
        most = min(sheet[axis], to_micro(upper)) if upper else sheet[axis]
        steps = {least, most, waste, size + kerf, size + kerf + waste, sheet[axis] - kerf}
        steps |= {size, (size + sheet[axis]) // 2}
        allowed = sorted(step for step in steps if max(size, least) <= step <= most)
        return [size] if size == sheet[axis] else allowed

    for axis in first_axes(saw):
        strips = extents(axis, saw.min_strip, saw.max_strip)
        for strip, cross in product(strips, extents(1 - axis, saw.min_cross)):
            if _is_allowed(saw, sheet, part, LoneCut(axis, strip, cross), block):
                return LoneCut(axis, strip, cross)
    return None


def _is_allowed(saw: Saw, sheet: Size, part: Size, way: LoneCut, block: Arrangement | None) -> bool:
    axis, piece, stage = way.axis, list(sheet), 1
    cuts: list[ExactCut] = []
    steps = (axis, way.strip), (1 - axis, way.cross), (axis, part[axis]), (1 - axis, part[1 - axis])
    for along, extent in steps:
        if extent < piece[along]:
            if not cuts and saw.first_cut == "any" and along != axis:
                return False  # it is one of the ways along the other axis
            stage += (along == axis) != (stage % 2 == 1)
            piece[along] = extent
            cuts.append((stage, *((0, extent) if along else (extent, 0)), piece[0], piece[1]))
    box = (0, 0, *part)
    splits: list[Split] = []
    try:
        pieces = saw_up((0, 0, *sheet), cuts, saw, {box}, splits)
    except InvalidPlan:
        return False
    strips = strips_of(saw, cuts, splits, {box})
    if block and block.children and not cuts:  # the block's own first cut then starts stage 1
        strips = [Strip(1, box, part[_first_axis(block) if saw.first_cut == "any" else axis])]
    if any(strip.breaks(saw, field) for strip in strips for field in STRIP_LIMITS):
        return False
    return not any(slivers(saw, pieces, {box}))


def _first_axis(row: Arrangement) -> int:
    return _first_axis(row.children[0]) if len(row.children) == 1 else row.axis


def has_sliver(saw: Saw, row: Arrangement) -> bool:
    """Whether a part of a block is so nearly as wide as its row that the rest is too thin."""
    kerf, least = to_micro(saw.kerf), to_micro(saw.min_waste or 0)
    for child in row.children:
        rest = row.size[1 - row.axis] - child.size[1 - row.axis] - kerf
        if (rest > 0 and min(rest, child.size[row.axis]) < least) or has_sliver(saw, child):
            return True
    return False
