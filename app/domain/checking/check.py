"""The plan checker. It trusts nothing of the solver: it saws each pattern and adds up afresh."""

import math
from collections import Counter
from collections.abc import Callable
from fractions import Fraction

from app.domain.checking.rules import Placed, PlacedBlock, RuleBook, show_size
from app.domain.checking.sequence import SEQUENCE_RULES
from app.domain.cutting.fit import racks
from app.domain.cutting.goal import Figures
from app.domain.cutting.matches import matched_copies
from app.domain.cutting.plan import Pattern, PlacedMatch, PlacedPart, Plan
from app.domain.cutting.problem import Goal, Part, Problem, Stock
from app.domain.cutting.replay import Millionths
from app.domain.cutting.saw_work import cycles
from app.domain.errors import InvalidPlan
from app.domain.units import MICRO, exact, plain, show

FIGURE_TOLERANCE = 1e-9  # relative: costs and values travel as floats
GAP_TOLERANCE = 1e-4  # absolute: a gap may be rounded


def check_plan(problem: Problem, plan: Plan) -> None:
    """Raise InvalidPlan unless the plan can be cut as written and its figures are true.

    Only a search could tell whether the bound is a proof; here it must merely agree with the plan.
    """
    tally = _Tally(problem)
    for index, pattern in enumerate(plan.patterns):
        try:
            tally.cut(pattern)
        except InvalidPlan as fault:
            raise InvalidPlan(f'patterns[{index}], on "{pattern.stock_id}": {fault}') from None
    _check_stock_limits(problem, tally)
    for rule in SEQUENCE_RULES.values():
        rule(problem, plan.patterns)
    _check_surplus(problem, plan, tally)
    if problem.variant == "knapsack":
        _check_limits(plan, tally)
    else:
        _check_quantities(plan, tally)
        _check_matches(problem, plan, tally)
        _check_shortage(problem, plan, tally)
    if problem.goal:
        _check_goal(problem.goal, plan, tally)
    else:
        _check_objective(problem, plan, tally)
    _check_leftover_value(plan, tally)
    _check_proof(plan, maximised=problem.variant == "knapsack")


def pattern_checker(problem: Problem) -> Callable[[Pattern], None]:
    """The function raises InvalidPlan unless a pattern, by itself, can be cut as written."""
    return _Tally(problem).cut


class _Tally:
    """Cuts patterns, and counts what they use and yield. The same for every variant."""

    def __init__(self, problem: Problem) -> None:
        self.parts = {part.id: part for part in problem.parts}
        self.stock = {sheet.id: sheet for sheet in problem.stock}
        self.made = dict.fromkeys(self.parts, 0)
        self.used: Counter[str] = Counter()
        self.matched: Counter[str] = Counter()  # blocks, by the match's id
        self.cycle_cost = self.leftover_value = Fraction(0)
        self.run = Fraction(0)  # of the rolls, in strip packing
        self._problem = problem
        self._rule_book = RuleBook(problem)
        self.blocks = self._rule_book.blocks

    def cut(self, pattern: Pattern) -> None:
        sheet, micro = self._sheet_of(pattern), self._rule_book.micro
        parts = [Placed(self._part_of(p), micro.box(p), p.rotated) for p in pattern.parts]
        cuts, leftovers = [*map(micro.cut, pattern.cuts)], [*map(micro.box, pattern.leftovers)]
        blocks = [self._block_of(placed) for placed in pattern.matches]
        self._rule_book.judge(sheet, micro[pattern.length], parts, cuts, leftovers, blocks)
        self.used[sheet.id] += pattern.count
        saw = self._problem.saw_for(sheet.material)
        if saw.cycle_cost:
            self.cycle_cost += cycles(pattern.count, saw) * exact(saw.cycle_cost)
        for block in pattern.matches:
            self.matched[block.match_id] += pattern.count
        for placed in pattern.parts:
            self.made[placed.part_id] += pattern.count
        if self._problem.variant == "strip_packing":
            self.run += pattern.count * (exact(pattern.length) + exact(saw.kerf))
        if leftovers and (rules := self._problem.leftovers_for(sheet.material)):
            area = sum((x1 - x0) * (y1 - y0) for x0, y0, x1, y1 in leftovers)
            kept = Fraction(area, MICRO**2) - len(leftovers) * exact(rules.handling_area)
            self.leftover_value += pattern.count * kept * sheet.worth / sheet.area

    def _part_of(self, placed: PlacedPart) -> Part:
        part = self.parts.get(placed.part_id)
        if part is None:
            raise InvalidPlan(f'The problem has no part "{placed.part_id}".')
        return part

    def _block_of(self, placed: PlacedMatch) -> PlacedBlock:
        if placed.match_id not in self.blocks:
            raise InvalidPlan(f'The problem has no match "{placed.match_id}".')
        micro = self._rule_book.micro
        return PlacedBlock(self.blocks[placed.match_id], micro[placed.x], micro[placed.y])

    def loose(self) -> dict[str, int]:
        """By part id, how many are cut outside the blocks."""
        loose = dict(self.made)
        for match_id, count in self.matched.items():
            for part, _, _ in self.blocks[match_id].places:
                loose[part.id] -= count
        return loose

    def _sheet_of(self, pattern: Pattern) -> Stock:
        sheet = self.stock.get(pattern.stock_id)
        if sheet is None:
            raise InvalidPlan("The problem has no such stock.")
        length = sheet.longest
        if self._problem.variant == "strip_packing" and pattern.length > 0:
            length = min(length, pattern.length)
        if (pattern.length, pattern.width) != (length, sheet.width):
            true, claimed = (show_size(one.length, one.width) for one in (sheet, pattern))
            raise InvalidPlan(f"The sheet is {true}, not {claimed}.")
        if pattern.count < 1:
            raise InvalidPlan(f"Its count is {pattern.count}, and must be at least 1.")
        if not pattern.parts:
            raise InvalidPlan("It yields no part.")
        return sheet


def _check_stock_limits(problem: Problem, tally: _Tally) -> None:
    for stock_id, used in tally.used.items():
        available = problem.supply_of(tally.stock[stock_id])
        if available is not None and used > available:
            raise InvalidPlan(f'It takes {used} of stock "{stock_id}", which has only {available}.')


def _check_limits(plan: Plan, tally: _Tally) -> None:
    for part in tally.parts.values():
        if part.quantity is not None and (made := tally.made[part.id]) > part.quantity:
            raise InvalidPlan(f'It cuts {made} of part "{part.id}", of at most {part.quantity}.')
    if plan.unplaced or plan.status == "partial":
        raise InvalidPlan("A knapsack plan owes no part, so it cannot be partial.")


def _check_surplus(problem: Problem, plan: Plan, tally: _Tally) -> None:
    """Each surplus part is allowed, and is listed once, by how many it exceeds."""
    # Only loose parts can be surplus, and they make up for no block that is missing.
    copies = matched_copies(problem)
    made, value = {key: n + copies[key] for key, n in tally.loose().items()}, Fraction(0)
    for row in plan.surplus:
        ordered = tally.parts[row.part_id].quantity if row.part_id in made else None
        if ordered is None or not 0 < row.quantity == made.pop(row.part_id) - ordered:
            raise InvalidPlan(f'The cuts yield no surplus of {row.quantity} of "{row.part_id}".')
        part = tally.parts[row.part_id]
        if row.quantity > part.extra and not (problem.goal and problem.goal.overproduction):
            raise InvalidPlan(
                f'It cuts {row.quantity} more of "{part.id}" than are ordered, but its extra is '
                f"{part.extra} and the problem allows no overproduction."
            )
        value += row.quantity * exact(part.value or 0)
    if not _same(plan.extra_value, value):
        raise InvalidPlan(f"The extra_value is {plan.extra_value}, but should be {plain(value)}.")


def _check_quantities(plan: Plan, tally: _Tally) -> None:
    """Every part ordered is either cut or listed as unplaced."""
    missing: dict[str, int] = {}
    for row in plan.unplaced:
        if row.part_id not in tally.parts:
            raise InvalidPlan(f'The problem has no part "{row.part_id}" to leave unplaced.')
        if row.part_id in missing:
            raise InvalidPlan(f'Part "{row.part_id}" is listed as unplaced twice.')
        if row.quantity < 1 or not row.reason:
            raise InvalidPlan(f'Unplaced part "{row.part_id}" needs a quantity and a reason.')
        missing[row.part_id] = row.quantity
    surplus = {row.part_id: row.quantity for row in plan.surplus}
    for part in tally.parts.values():
        made, short = tally.made[part.id], missing.get(part.id, 0)
        if made + short - surplus.get(part.id, 0) != part.quantity:
            raise InvalidPlan(
                f'Of part "{part.id}", {part.quantity} are ordered, '
                f"but {made} are cut and {short} unplaced."
            )
    if bool(missing) != (plan.status == "partial"):
        raise InvalidPlan("The status must be partial just when parts are unplaced.")


def _check_matches(problem: Problem, plan: Plan, tally: _Tally) -> None:
    """A part that belongs in a block is cut there, or not at all."""
    for match in problem.matches or []:
        if (cut := tally.matched[match.id]) > match.quantity:
            raise InvalidPlan(f'It cuts {cut} of match "{match.id}", of {match.quantity} ordered.')
    loose, surplus = tally.loose(), {row.part_id: row.quantity for row in plan.surplus}
    for part_id, copies in matched_copies(problem).items():
        ordered = tally.parts[part_id].quantity or 0
        if loose[part_id] - surplus.get(part_id, 0) > ordered - copies:
            raise InvalidPlan(f'Part "{part_id}" is cut outside the block that it belongs in.')


def _check_shortage(problem: Problem, plan: Plan, tally: _Tally) -> None:
    """No part stays unplaced while a sheet that yields it lies untouched."""
    if not plan.unplaced or (problem.goal and problem.goal.limits):
        return
    if problem.stock_order == "listed":  # a spare sheet may lie beneath one that yields nothing
        return
    # Only a search could tell what a sheet with defects yields.
    supplies = ((sheet, problem.supply_of(sheet)) for sheet in problem.stock if not sheet.defects)
    spare = racks(problem, (s for s, n in supplies if n is None or tally.used[s.id] < n))
    loose, copies = tally.loose(), matched_copies(problem)
    uncut = [tally.parts[row.part_id] for row in plan.unplaced]
    uncut = [part for part in uncut if loose[part.id] + copies[part.id] < (part.quantity or 0)]
    blocks = [b for key, b in tally.blocks.items() if tally.matched[key] < b.match.quantity]
    for part, block in [*((part, None) for part in uncut), *((b.as_part, b) for b in blocks)]:
        if part.material in spare and (sheet := spare[part.material].sheet_for(part, block)):
            raise InvalidPlan(
                f'Part "{part.id}" is unplaced, but a sheet of "{sheet.id}" is spare.'
            )


def _check_objective(problem: Problem, plan: Plan, tally: _Tally) -> None:
    if problem.variant == "knapsack":
        what, terms = "parts are worth", [n * tally.parts[p].worth for p, n in tally.made.items()]
    elif problem.variant == "strip_packing":
        what, terms = "sections use", [tally.run]
    else:
        what, terms = "sheets cost", [n * tally.stock[s].price for s, n in tally.used.items()]
        if tally.cycle_cost:
            what, terms = "sheets and cycles cost", [*terms, tally.cycle_cost]
    if not _same(plan.objective, true := sum(terms)):
        raise InvalidPlan(f"The objective is {plan.objective}, but the {what} {plain(true)}.")


def _check_goal(goal: Goal, plan: Plan, tally: _Tally) -> None:
    micro, length, waste = Millionths(), 0, 0
    for pattern in plan.patterns:
        ends = ([micro[n] for n in (c.x1, c.y1, c.x2, c.y2)] for c in pattern.cuts)
        length += pattern.count * sum(abs(x2 - x1) + abs(y2 - y1) for x1, y1, x2, y2 in ends)
        used = sum(micro[p.length] * micro[p.width] for p in (*pattern.parts, *pattern.leftovers))
        waste += pattern.count * (micro[pattern.length] * micro[pattern.width] - used)
    figures = Figures(
        cost=sum((n * tally.stock[name].price for name, n in tally.used.items()), Fraction(0)),
        cut_length=Fraction(length, MICRO),
        waste=Fraction(waste, MICRO**2),
        leftover_value=tally.leftover_value,
    )
    if limit := figures.broken_limit(goal):
        raise InvalidPlan(f"It exceeds the {limit} of {show(goal.limits[limit])}.")
    if not _same(plan.objective, true := figures.objective(goal)):
        raise InvalidPlan(
            f"The objective is {plan.objective}, but the {goal.minimise} is {plain(true)}."
        )


def _check_leftover_value(plan: Plan, tally: _Tally) -> None:
    value, ceiling = plain(tally.leftover_value), plan.leftover_bound
    if not _same(plan.leftover_value, value):
        raise InvalidPlan(f"The leftover_value is {plan.leftover_value}, but should be {value}.")
    if ceiling is not None and not (ceiling >= value or _same(ceiling, value)):
        raise InvalidPlan(f"The leftover_bound {ceiling} is below the leftover_value {value}.")


def _check_proof(plan: Plan, maximised: bool) -> None:
    """Bound, gap and status agree with the objective."""
    objective, bound = plan.objective, plan.bound
    if bound is None and plan.gap is None and plan.status == "partial":
        return
    if bound is None or plan.gap is None:
        raise InvalidPlan("It needs both a bound and a gap; only a partial plan may have neither.")
    met = _same(bound, objective)
    is_open = bound > objective if maximised else bound < objective
    if not (is_open or met):
        raise InvalidPlan(f"The objective {objective} beats its own bound {bound}.")
    gap = abs(objective - bound) / (max(objective, bound) or 1)
    if not abs(plan.gap - gap) < GAP_TOLERANCE:
        raise InvalidPlan(f"The gap is {plan.gap}, but should be {gap}.")
    if plan.status == "optimal" and not met:
        raise InvalidPlan(f"The status is optimal, but the bound {bound} is not met.")
    if plan.status == "feasible" and not is_open:
        raise InvalidPlan("The status is feasible, but the bound is met.")


def _same(claimed: float, true: float | Fraction) -> bool:
    return math.isclose(claimed, true, rel_tol=FIGURE_TOLERANCE)
