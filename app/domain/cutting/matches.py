"""Matches: parts that are cut as one block, so that the grain runs on from one to the next."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property

from app.domain.cutting.problem import Match, MatchLayout, Part, Problem
from app.domain.errors import Fault
from app.domain.units import from_micro, to_micro


@dataclass(frozen=True)
class Arrangement:
    """A part, or a row of arrangements. Sizes are along x and y, in millionths."""

    size: tuple[int, int]
    part: Part | None = None
    axis: int = 0  # along which the children follow each other, one kerf apart
    children: tuple["Arrangement", ...] = ()

    def places(self, kerf: int, x: int = 0, y: int = 0) -> Iterator[tuple[Part, int, int]]:
        """Each part with its left bottom corner, in the order of the layout."""
        if self.part:
            yield self.part, x, y
        corner = [x, y]
        for child in self.children:
            yield from child.places(kerf, *corner)
            corner[self.axis] += child.size[self.axis] + kerf


class Block:
    """A match with its sizes. Its parts must exist, and be of one material."""

    def __init__(self, problem: Problem, match: Match, parts: Mapping[str, Part]) -> None:
        self.match = match
        self.material = parts[next(part_ids(match.layout))].material
        self.kerf = to_micro(problem.saw_for(self.material).kerf)
        self.arrangement = _arrange(match.layout, parts, self.kerf, 0)
        self.places = list(self.arrangement.places(self.kerf))

    @cached_property
    def as_part(self) -> Part:
        """What must be cut from a sheet to free the block."""
        length, width = map(from_micro, self.arrangement.size)
        # Not validated: a block that is too large for any sheet still needs its size for the cause.
        return Part.model_construct(
            id=self.match.id,
            length=length,
            width=width,
            quantity=self.match.quantity,
            material=self.material,
        )


def blocks_of(problem: Problem) -> dict[str, Block]:
    """By the match's id, for a problem that is well formed."""
    if not problem.matches:
        return {}
    parts = {part.id: part for part in problem.parts}
    return {match.id: Block(problem, match, parts) for match in problem.matches}


def part_ids(layout: MatchLayout | str) -> Iterator[str]:
    if isinstance(layout, str):
        yield layout
    else:
        for child in layout:
            yield from part_ids(child)


def matched_copies(problem: Problem) -> Counter[str]:
    """By part id, how many of its quantity are cut within blocks."""
    copies: Counter[str] = Counter()
    for match in problem.matches or []:
        for part_id in part_ids(match.layout):
            copies[part_id] += match.quantity
    return copies


def match_faults(problem: Problem) -> Iterator[Fault]:
    parts = {part.id: part for part in problem.parts} if problem.matches else {}
    copies = matched_copies(problem)
    for index, match in enumerate(problem.matches or []):
        field, named = ("matches", index, "layout"), list(part_ids(match.layout))
        if unknown := [name for name in named if name not in parts]:
            yield Fault(field, f'Match "{match.id}" names "{unknown[0]}", but no part has that id.')
            continue
        if len(named) < 2:
            yield Fault(field, f'Match "{match.id}" has only one part. Add its neighbours.')
        first = parts[named[0]]
        if other := next((n for n in named if parts[n].material != first.material), None):
            yield Fault(
                field,
                f'Match "{match.id}" mixes materials: "{first.id}" is {_of(first)}, and "{other}" '
                f"is {_of(parts[other])}. A block is cut from one sheet.",
            )
        for name in dict.fromkeys(named):
            ordered = parts[name].quantity
            if ordered is not None and (needed := copies.pop(name, 0)) > ordered:
                yield Fault(
                    ("matches", index),
                    f'The matches need {needed} of part "{name}", but its quantity is {ordered}. '
                    "Matched parts count towards that quantity: raise it.",
                )


def _of(part: Part) -> str:
    return "of no material" if part.material is None else f'of "{part.material}"'


def _arrange(
    layout: MatchLayout | str, parts: Mapping[str, Part], kerf: int, axis: int
) -> Arrangement:
    if isinstance(layout, str):
        part = parts[layout]
        return Arrangement((to_micro(part.length), to_micro(part.width)), part)
    children = tuple(_arrange(child, parts, kerf, 1 - axis) for child in layout)
    along = sum(child.size[axis] + kerf for child in children) - kerf
    across = max(child.size[1 - axis] for child in children)
    return Arrangement((across, along) if axis else (along, across), None, axis, children)
