"""The order in which a plan's parts come off the saw, where stacks make it matter."""

from app.domain.checking.sequence import coming_off
from app.domain.cutting.plan import Pattern, Plan
from app.domain.cutting.problem import Problem

STACK_LEGEND = "3rd: A comes off its sheet third, onto stack A"


def stacked_ids(problem: Problem) -> set[str]:
    return {part.id for part in problem.parts if part.stack}


def holds_any(pattern: Pattern, part_ids: set[str]) -> bool:
    return bool(part_ids) and any(placed.part_id in part_ids for placed in pattern.parts)


def come_off_order(problem: Problem, plan: Plan) -> list[list[int]]:
    """For each pattern, the indices of its parts in turn. Empty if none of them has a stack."""
    stacked, stock = stacked_ids(problem), {sheet.id: sheet for sheet in problem.stock}

    def in_turn(pattern: Pattern) -> list[int]:
        indices = {(placed.x, placed.y): at for at, placed in enumerate(pattern.parts)}
        parts = coming_off(problem, stock[pattern.stock_id], pattern)
        return [indices[placed.x, placed.y] for placed in parts]

    return [in_turn(pattern) if holds_any(pattern, stacked) else [] for pattern in plan.patterns]


def ordinal(number: int) -> str:
    """Bare numbers are those of cuts, and `#3` is a part."""
    ending = (
        "th" if 11 <= number % 100 <= 13 else {1: "st", 2: "nd", 3: "rd"}.get(number % 10, "th")
    )
    return f"{number}{ending}"


def turns_in_words(turns: list[int]) -> str:
    """Such as `1st–3rd, 5th`."""
    runs: list[list[int]] = []
    for turn in turns:
        if runs and runs[-1][1] == turn - 1:
            runs[-1][1] = turn
        else:
            runs.append([turn, turn])
    return ", ".join("–".join(map(ordinal, dict.fromkeys(run))) for run in runs)
