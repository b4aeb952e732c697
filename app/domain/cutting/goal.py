"""What a Problem's `goal` means: which goals are refused, and what each measures."""

from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction

from app.domain.cutting.fit import spare_sheet_finder
from app.domain.cutting.plan import Pattern
from app.domain.cutting.problem import Goal, Part, Problem
from app.domain.errors import Fault
from app.domain.units import exact, show


@dataclass(frozen=True)
class Figures:
    """Of a plan, exactly, in the Problem's units."""

    cost: Fraction = Fraction(0)
    cut_length: Fraction = Fraction(0)
    waste: Fraction = Fraction(0)
    leftover_value: Fraction = Fraction(0)

    @property
    def net_cost(self) -> Fraction:
        return self.cost - self.leftover_value

    def objective(self, goal: Goal) -> Fraction:
        figure: Fraction = getattr(self, goal.minimise)
        return figure

    def broken_limit(self, goal: Goal) -> str | None:
        """The name of a limit that these figures exceed."""
        if goal.max_cut_length is not None and self.cut_length > exact(goal.max_cut_length):
            return "max_cut_length"
        if goal.max_cost is not None and self.cost > exact(goal.max_cost):
            return "max_cost"
        return None


def blame_limits(
    problem: Problem, goal: Goal, patterns: list[Pattern], uncut: list[Part], reasons: list[str]
) -> list[str]:
    """The reasons for unplaced parts, with the goal's limits named where a sheet is spare."""
    spare_sheet_for = spare_sheet_finder(problem, patterns)
    limits = " and ".join(f"a {name} of {show(most)}" for name, most in goal.limits.items())
    return [
        f"No plan was found that cuts everything within {limits}. Allow more."
        if spare_sheet_for(part)
        else reason
        for part, reason in zip(uncut, reasons, strict=True)
    ]


def goal_faults(problem: Problem) -> Iterator[Fault]:
    goal = problem.goal
    if goal is None:
        return
    if problem.variant != "cutting_stock":
        yield Fault(("goal",), f"Only cutting_stock takes a goal, not {problem.variant}.")
        return
    if goal.overproduction and problem.matches:
        yield Fault(
            ("goal", "overproduction"),
            "overproduction and matches cannot be combined. Give the parts an extra instead.",
        )
    materials = {part.material for part in problem.parts}
    if len(materials) > 1:
        for name in goal.limits:
            yield Fault(
                ("goal", name),
                f"A limit cannot be shared among {len(materials)} materials. "
                f"Make a job for each, with its own {name}.",
            )
    if goal.minimise != "net_cost":
        return
    if not any(problem.leftovers_for(material) for material in materials):
        yield Fault(
            ("leftovers",),
            "net_cost takes the leftovers' value off the cost, but none are to be kept. "
            "Say which pieces are leftovers, or minimise cost.",
        )
    for index, sheet in enumerate(problem.stock):
        if sheet.worth > sheet.price:
            yield Fault(
                ("stock", index, "value"),
                f'Stock "{sheet.id}" has a value above its cost, so under net_cost it would pay '
                "to cut sheets for their leftovers. Lower the value.",
            )
