"""What is left of a Problem once some sheets are cut."""

from collections import Counter
from collections.abc import Iterable
from fractions import Fraction

from app.domain.cutting.goal import Figures
from app.domain.cutting.matches import matched_copies, part_ids
from app.domain.cutting.plan import Pattern, Rectangle
from app.domain.cutting.problem import Goal, Part, Problem, Stock
from app.domain.cutting.saw_work import cycles
from app.domain.cutting.stacks import StackOrder, stacks_of
from app.domain.units import exact, plain


class Remainder:
    """Counts down as patterns are taken. They must be valid for the problem."""

    def __init__(self, problem: Problem, patterns: Iterable[Pattern] = ()) -> None:
        self._problem = problem
        self._stock = {sheet.id: sheet for sheet in problem.stock}
        self._parts = {part.id: part for part in problem.parts}
        self._members = {m.id: Counter(part_ids(m.layout)) for m in problem.matches or []}
        self._blocks = {match.id: match.quantity for match in problem.matches or []}
        matched = matched_copies(problem)
        # Outside the blocks, and below zero once extras are cut. None: no limit.
        self._loose = {
            part.id: None if part.quantity is None else part.quantity - matched[part.id]
            for part in problem.parts
        }
        self.used: Counter[str] = Counter()  # sheets, by stock id
        self.figures = Figures()
        self.cycle_cost = Fraction(0)
        for pattern in patterns:
            self.take(pattern)

    def take(self, pattern: Pattern) -> None:
        count, sheet = pattern.count, self._stock[pattern.stock_id]
        self.used[sheet.id] += count
        for block in pattern.matches:
            self._blocks[block.match_id] -= count
        for part_id, each in self._loose_on(pattern).items():
            if (left := self._loose[part_id]) is not None:
                self._loose[part_id] = left - count * each
        one, so_far = self._figures_of(pattern), self.figures
        self.figures = Figures(
            cost=so_far.cost + count * one.cost,
            cut_length=so_far.cut_length + count * one.cut_length,
            waste=so_far.waste + count * one.waste,
            leftover_value=so_far.leftover_value + count * one.leftover_value,
        )
        saw = self._problem.saw_for(sheet.material)
        self.cycle_cost += cycles(count, saw) * exact(saw.cycle_cost)

    def spare(self, stock_id: str) -> int | None:
        """None: no limit."""
        supply = self._problem.supply_of(self._stock[stock_id])
        return None if supply is None else supply - self.used[stock_id]

    def wanted(self, pattern: Pattern) -> int:
        """Of the pattern's sheets, how many yield only parts and blocks that may still be cut."""
        blocks = Counter(block.match_id for block in pattern.matches)
        most = [self._blocks[match_id] // each for match_id, each in blocks.items()]
        if not (self._problem.goal and self._problem.goal.overproduction):
            for part_id, each in self._loose_on(pattern).items():
                if (left := self._loose[part_id]) is not None:
                    most.append((left + self._parts[part_id].extra) // each)
        return min([pattern.count, *most])

    def affordable(self, pattern: Pattern) -> int:
        """Of the pattern's sheets, how many stay within the goal's limits."""
        one = self._figures_of(pattern)
        each = {"max_cost": one.cost, "max_cut_length": one.cut_length}
        most = [left // each[name] for name, left in self._limits().items() if each[name]]
        return min([pattern.count, *most])

    def missing(self) -> dict[str, int]:
        """By part id, what is ordered and not cut."""
        owed = Counter({key: max(0, left or 0) for key, left in self._loose.items()})
        for match_id, blocks in self._blocks.items():
            for part_id, each in self._members[match_id].items():
                owed[part_id] += blocks * each
        return +owed

    def surplus(self) -> dict[str, int]:
        return {key: -left for key, left in self._loose.items() if left and left < 0}

    def problem(self) -> Problem | None:
        """The parts still to cut, from the sheets that are spare. None if no part is owed."""
        whole, missing = self._problem, self.missing()
        if not missing and None not in self._loose.values():
            return None
        begun = {part.id for part in whole.parts if self._loose[part.id] != part.quantity}
        # No extra can follow once its stack has gone on.
        passed = StackOrder(stacks_of((part.id, part) for part in whole.parts)).before(begun)
        parts = [self._part(p, missing.get(p.id, 0), p.id not in passed) for p in whole.parts]
        parts = [part for part in parts if part.quantity != 0 or part.extra]
        matches = [
            match.model_copy(update={"quantity": self._blocks[match.id]})
            for match in whole.matches or []
            if self._blocks[match.id]
        ]
        rest = {
            "parts": parts,
            "stock": [self._sheet(sheet) for sheet in whole.stock],
            "matches": matches or None,
            "goal": whole.goal and self._goal(whole.goal, parts),
        }
        return whole.model_copy(update=rest)

    def _part(self, part: Part, missing: int, takes_extras: bool) -> Part:
        left = self._loose[part.id]
        if left is None:
            return part
        extra = max(0, part.extra + min(0, left)) if takes_extras else 0
        value = part.value if extra or self._problem.variant == "knapsack" else None
        return part.model_copy(update={"quantity": missing, "extra": extra, "value": value})

    def _sheet(self, sheet: Stock) -> Stock:
        if not self.used[sheet.id]:
            return sheet
        return sheet.model_copy(update={"quantity": self.spare(sheet.id)})

    def _goal(self, goal: Goal, parts: list[Part]) -> Goal:
        changes: dict[str, object] = {name: plain(left) for name, left in self._limits().items()}
        keeps_leftovers = any(self._problem.leftovers_for(part.material) for part in parts)
        if goal.minimise == "net_cost" and not keeps_leftovers:
            changes["minimise"] = "cost"
        return goal.model_copy(update=changes)

    def _limits(self) -> dict[str, Fraction]:
        """What is left of each."""
        spent = {"max_cost": self.figures.cost, "max_cut_length": self.figures.cut_length}
        limits = self._problem.goal.limits if self._problem.goal else {}
        return {name: exact(most) - spent[name] for name, most in limits.items()}

    def _loose_on(self, pattern: Pattern) -> Counter[str]:
        loose = Counter(part.part_id for part in pattern.parts)
        for block in pattern.matches:
            loose -= self._members[block.match_id]
        return loose

    def _figures_of(self, pattern: Pattern) -> Figures:
        """Of one sheet. Only a goal asks for the cut length and the waste, which take long."""
        sheet = self._stock[pattern.stock_id]
        rules = self._problem.leftovers_for(sheet.material)
        kept = _area(pattern.leftovers)
        handling = len(pattern.leftovers) * exact(rules.handling_area if rules else 0)
        cut_length = waste = Fraction(0)
        if self._problem.goal:
            for cut in pattern.cuts:
                cut_length += abs(exact(cut.x2) - exact(cut.x1) + exact(cut.y2) - exact(cut.y1))
            waste = sheet.area - _area(pattern.parts) - kept
        return Figures(
            cost=sheet.price,
            cut_length=cut_length,
            waste=waste,
            leftover_value=(kept - handling) * sheet.worth / sheet.area,
        )


def _area(pieces: Iterable[Rectangle]) -> Fraction:
    return sum((exact(piece.length) * exact(piece.width) for piece in pieces), Fraction(0))
