"""One pattern's steps at the saw, for a screen: those of the printout, each with its place."""

from typing import Literal, Self

from app.domain.cutting.plan import Output, Pattern, Rectangle
from app.domain.cutting.problem import Problem
from app.domain.inventory.records import Figure
from app.formats.documents.steps import Piece, Step, Trim, procedure
from app.formats.stack_order import holds_any, stacked_ids


class SawnPiece(Output):
    """What a step gives."""

    kind: Literal["part", "leftover", "piece", "waste"]
    """A `piece` is cut or trimmed again."""
    length: Figure
    """With the edges that are still raw."""
    width: Figure
    """With the edges that are still raw."""
    letter: str | None
    """Of a `piece`."""
    index: int | None
    """In the pattern's `parts` or `leftovers`."""

    @classmethod
    def of(cls, piece: Piece) -> Self:
        index = piece.index if piece.kind in ("part", "leftover") else None
        return cls(
            kind=piece.kind,
            length=piece.length,
            width=piece.width,
            letter=piece.letter or None,
            index=index,
        )


class SawStep(Output):
    """One pass of the saw: a cut or an edge trim."""

    number: int | None
    """The cut's place in the pattern's `cuts`, from 1. Null for a trim."""
    piece: str
    """The letter of the piece to take. The sheet is A."""
    area: Rectangle
    """Where that piece lies on the sheet, without its raw edges."""
    along_length: bool
    """True for a rip, false for a cross cut."""
    edge: str
    """`left`, `bottom`, `right` or `top`: the edge at the fence, or the one that is trimmed."""
    fence: Figure | None
    """The size between fence and blade. Null for a trim that only makes a clean edge."""
    off: Figure | None
    """What a trim takes off, the blade included."""
    gives: SawnPiece
    """What lies at the fence afterwards."""
    rest: SawnPiece | None
    """What lies beyond the blade. Null for a trim."""

    @classmethod
    def of(cls, step: Step | Trim) -> Self:
        shared = {
            "piece": step.takes,
            "area": step.area,
            "along_length": step.along_length,
            "gives": SawnPiece.of(step.gives),
        }
        own: dict[str, object]
        if isinstance(step, Step):
            own = {"number": step.number, "edge": step.fence_edge, "fence": step.fence}
            own |= {"off": None, "rest": SawnPiece.of(step.rest)}
        else:
            left = step.gives.width if step.along_length else step.gives.length
            own = {"number": None, "edge": step.edge, "fence": left if step.to_size else None}
            own |= {"off": step.off, "rest": None}
        return cls.model_validate(shared | own)


class SawSteps(Output):
    """How one sheet of a pattern is sawn."""

    steps: list[SawStep]
    """In the order of the printout."""

    @classmethod
    def of(cls, problem: Problem, pattern: Pattern) -> Self:
        stock = next(stock for stock in problem.stock if stock.id == pattern.stock_id)
        sawing = procedure(problem, stock, pattern, holds_any(pattern, stacked_ids(problem)))
        return cls(steps=[SawStep.of(step) for step in sawing.steps])
