"""A pattern's steps as the rows of the printout, with equal cuts in one row."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby

from app.formats.documents.canvas import clip, width_of
from app.formats.documents.job import Job, Run
from app.formats.documents.pages import TYPE, Column, Faint
from app.formats.documents.steps import Piece, Step, Trim
from app.formats.part_marks import Mark
from app.formats.stack_order import turns_in_words

COLUMNS = (
    Column("No.", 31, figure=True),
    Column("Piece", 33),
    Column("Cut", 28),
    Column("Fence", 40, figure=True, bold=True),
    Column("Gives at the fence"),
)
# What one row may hold, so that an operator can keep count, and the row fits a column.
MOST_PIECES = 12
MOST_KINDS = 8
LONGEST_NAME = 200  # points
ONE_LINE = 114  # points: what the last column holds, on the narrower paper

Row = tuple[str, str, str, str, str]


@dataclass
class _Handling:
    """What is done to one piece in one go: its trims, then cuts at one fence size."""

    takes: str
    trims: list[Trim] = field(default_factory=list)
    cuts: list[Step] = field(default_factory=list)


def cut_rows(job: Job, run: Run) -> Iterator[Row]:
    if job.problem.variant == "strip_packing":
        yield "S", "roll", "cross", Faint(job.size(run.pattern.length)), "the section: piece A"
    words = _Words(job, run)
    for _, alike in groupby(_handlings(job.procedure(run).steps, words), words.likeness):
        handlings = list(alike)
        for start in range(0, len(handlings), MOST_PIECES):
            yield from words.rows(handlings[start : start + MOST_PIECES])


def _handlings(steps: list[Step | Trim], words: "_Words") -> list[_Handling]:
    found: list[_Handling] = []
    kinds, kind = 0, None
    for step in steps:
        last = found[-1] if found and found[-1].takes == step.takes else None
        if last and last.cuts:
            goes_on = (
                isinstance(step, Step)
                and not step.sets_fence
                and step.from_far_edge == last.cuts[-1].from_far_edge
                and kinds < MOST_KINDS
            )
            last = last if goes_on else None
        if last is None:
            found.append(last := _Handling(step.takes))
            kinds, kind = 0, None
        if isinstance(step, Trim):
            last.trims.append(step)
        else:
            last.cuts.append(step)
            kinds += kind != (kind := words.kind(step.gives))
    return found


class _Words:
    def __init__(self, job: Job, run: Run) -> None:
        self.job, self.run = job, run
        self.order = {letter: at for at, (letter, _, _) in enumerate(job.procedure(run).pieces)}

    def kind(self, piece: Piece) -> tuple[str, bool]:
        """The same for pieces that differ only by their letter, or by their place in a block."""
        matched = piece.kind == "part" and bool(self.job.mark(self.run, piece.index).place)
        return self._title(piece), matched

    def _title(self, piece: Piece) -> str:
        job, run = self.job, self.run
        if piece.kind == "part":
            title = job.marked_title(run.pattern.parts[piece.index].part_id)
            return clip(title, LONGEST_NAME, TYPE, names=job.names)
        if piece.kind == "leftover":
            return job.leftover_title(run, piece.index)
        return job.sizes(piece.length, piece.width) if piece.kind == "piece" else "waste"

    def likeness(self, handling: _Handling) -> object:
        trims = [(trim.edge, self.kind(trim.gives)) for trim in handling.trims]
        cuts = [
            (cut.along_length, cut.from_far_edge, cut.fence, self.kind(cut.gives))
            for cut in handling.cuts
        ]
        rest = self._rest(handling)
        return trims, cuts, rest and self.kind(rest)

    def rows(self, alike: list[_Handling]) -> Iterator[Row]:
        first, takes = alike[0], ", ".join(handling.takes for handling in alike)
        if first.trims:
            ways = {_way(trim.along_length) for trim in first.trims}
            yield "trim", takes, ways.pop() if len(ways) == 1 else "both", "", self._trims(alike)
        if not first.cuts:
            return
        lines = []
        # Each column holds what the same cut gives from every piece.
        columns = zip(*([cut.gives for cut in handling.cuts] for handling in alike), strict=True)
        for _, same in groupby(columns, lambda column: self.kind(column[0])):
            lines.append(self._named([piece for row in zip(*same, strict=True) for piece in row]))
        if rests := [rest for handling in alike if (rest := self._rest(handling))]:
            remains = f"rest: {self._named(rests)}"
            if width_of(both := f"{lines[-1]}; {remains}", TYPE) <= ONE_LINE:
                lines[-1] = both
            else:
                lines.append(remains)
        cut, last = first.cuts[0], alike[-1].cuts[-1]
        if len(alike) > 1 and len(first.cuts) > 1:
            lines.append(f"({len(first.cuts)} cuts from each piece)")
        if cut.from_far_edge:
            lines.append(f"({cut.fence_edge} edge at the fence)")
        if not cut.sets_fence and any(trim.to_size for trim in first.trims):
            lines.append("(set the fence back after the trim)")
        numbers = str(cut.number) if cut is last else f"{cut.number}–{last.number}"
        fence = self.job.size(cut.fence) if cut.fence else "–"
        way = _way(cut.along_length)
        yield numbers, takes, way, fence if cut.sets_fence else Faint(fence), "\n".join(lines)

    def _rest(self, handling: _Handling) -> Piece | None:
        """Unless it goes on under the same letter."""
        rest = handling.cuts[-1].rest if handling.cuts else None
        return rest if rest and rest.letter != handling.takes else None

    def _named(self, pieces: Sequence[Piece]) -> str:
        kind = self._title(pieces[0])
        several = len(pieces) > 1
        if pieces[0].kind == "piece":
            return f"piece{'s' * several} {self._letters(pieces)} ({kind})"
        if pieces[0].kind == "part" and (notes := self._notes(pieces)):
            kind += f" ({notes})"
        return f"{len(pieces):,} × {kind}" if several and pieces[0].kind != "waste" else kind

    def _notes(self, parts: Sequence[Piece]) -> str:
        marks = [self.job.mark(self.run, part.index) for part in parts]
        if places := [mark.place.code for mark in marks if mark.place]:
            role = ", ".join(places) if len(places) <= MOST_PIECES else "places as drawn"
        else:
            extras = Mark(extra=sum(mark.extra for mark in marks))
            role = extras.role(len(parts) * len(self.run.sheets))
        turns = turns_in_words([mark.turn for mark in marks if mark.turn])
        return ", ".join(filter(None, (turns, role)))

    def _letters(self, pieces: Sequence[Piece]) -> str:
        """Too many to list are given as ranges."""
        letters = [piece.letter for piece in pieces]
        if len(letters) <= MOST_PIECES:
            return ", ".join(letters)
        runs = groupby(enumerate(letters), lambda entry: self.order[entry[1]] - entry[0])
        ranges = ([letter for _, letter in run] for _, run in runs)
        return ", ".join(" to ".join(dict.fromkeys((each[0], each[-1]))) for each in ranges)

    def _trims(self, alike: list[_Handling]) -> str:
        job, trims = self.job, alike[0].trims
        text = ", ".join(
            f"{job.size(off)} off the {_and([trim.edge for trim in same])}"
            for off, same in groupby(trims, lambda trim: trim.off)
        )
        left = trims[-1].gives
        if sized := {trim.along_length for trim in trims if trim.to_size}:
            extents = [job.size(left.width if rip else left.length) for rip in sorted(sized)]
            text += f", to {' × '.join(extents)}"
        if left.kind != "piece":
            text += f"\ngives {self._named([handling.trims[-1].gives for handling in alike])}"
        return text


def _way(along_length: bool) -> str:
    return "rip" if along_length else "cross"


def _and(words: list[str]) -> str:
    return " and ".join(filter(None, (", ".join(words[:-1]), words[-1])))
