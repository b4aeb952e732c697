"""A plan's figures in words, the same in the drawing and on the command line."""

import math
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from typing import Literal

from app.domain.cutting.plan import Plan, Unplaced
from app.domain.cutting.problem import Problem
from app.domain.planning.costing import Quotation
from app.domain.units import Unit, exact, show

Dimension = Literal["money", "area", "length"]

FINEST_INCH_FRACTION = 64
ABOUT = "≈"  # before a size that is rounded
FOOT = 0.3048  # metres
METRES: dict[Unit, float] = {"mm": 0.001, "cm": 0.01, "m": 1, "in": 0.0254}


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}" + ("" if number == 1 else "s")


def tile(number: int, noun: str) -> tuple[str, str]:
    """A figure, and the word that stands under it."""
    figure, _, words = counted(number, noun).partition(" ")
    return figure, words


def decimal(number: float, digits: int) -> str:
    """A half goes up, as by hand and on the page; Python's formats would make 59.0 of 59.05."""
    return f"{Decimal(str(number)).quantize(Decimal(10) ** -digits, ROUND_HALF_UP):,}"


def size(value: float, unit: Unit, fraction: int | None = None) -> str:
    """A size without its unit. Inches are fractions where a tape shows them exactly.

    With a `fraction` such as 16, they go to the nearest sixteenth, unless that is nothing.
    """
    if unit == "in" and fraction:
        near = Fraction(math.floor(exact(value) * fraction + Fraction(1, 2)), fraction)
        if near and near != exact(value):
            return ABOUT + size(float(near), unit)
    if unit == "in":
        whole, rest = divmod(exact(value), Fraction(1))
        if rest and FINEST_INCH_FRACTION % rest.denominator == 0:
            return f"{whole} {rest}" if whole else str(rest)
    return show(value)


def sizes(length: float, width: float, unit: Unit, fraction: int | None = None) -> str:
    return f"{size(length, unit, fraction)} × {size(width, unit, fraction)}"


def rounding_note(unit: Unit, fraction: int | None) -> str:
    """Empty if no size is rounded."""
    return f"{ABOUT} marks a size rounded to 1/{fraction} in" if fraction and unit == "in" else ""


def band_length(metres: float, unit: Unit) -> tuple[str, str]:
    """The figure and its unit: an inch shop buys band by the foot."""
    return (decimal(metres / FOOT, 1), "ft") if unit == "in" else (decimal(metres, 2), "m")


def run_length(length: float, unit: Unit) -> str:
    """A long distance, such as all the cuts together."""
    if unit == "in":
        return f"{decimal(length / 12, 1)} ft"
    return f"{decimal(length * METRES[unit], 1)} m"


def is_priced(problem: Problem) -> bool:
    return any(stock.cost is not None for stock in problem.stock)


def sheet_word(problem: Problem) -> str:
    return "section" if problem.variant == "strip_packing" else "sheet"


def measure(problem: Problem) -> tuple[str, str]:
    """What the objective is called, and what a better plan would do."""
    if problem.goal and problem.goal.minimise != "cost":
        name = problem.goal.minimise.replace("_", " ")
        return name, f"has less {name}"
    if problem.variant == "strip_packing":
        return "roll used", "uses less of the roll"
    if problem.variant == "knapsack":
        return ("value", "cuts more value") if _in_money(problem) else ("cut", "cuts more area")
    return ("cost", "costs less") if is_priced(problem) else ("stock", "uses less material")


def _in_money(problem: Problem) -> bool:
    if problem.variant == "knapsack":
        return any(part.value is not None for part in problem.parts)
    return is_priced(problem) and not (problem.goal and problem.goal.minimise == "waste")


def dimension(problem: Problem) -> Dimension:
    """Of an objective or a bound: a length, money, or area where nothing has a price."""
    of_cuts = problem.goal and problem.goal.minimise == "cut_length"
    if of_cuts or problem.variant == "strip_packing":
        return "length"
    return "money" if _in_money(problem) else "area"


def cost(problem: Problem, amount: float) -> str:
    """An objective or a bound, with its unit."""
    if dimension(problem) == "length":
        return f"{size(amount, problem.unit)} {problem.unit}"
    return _money_or_area(problem, amount, _in_money(problem))


def stock_cost(problem: Problem, amount: float) -> str:
    """What sheets cost, whatever the objective: money, their area, or the length of roll."""
    if problem.variant == "strip_packing":
        return cost(problem, amount)
    return _money_or_area(problem, amount, is_priced(problem))


def _money_or_area(problem: Problem, amount: float, money: bool) -> str:
    if money:
        return f"{amount:,.2f}" if round(amount, 2) == amount else show(amount)
    if problem.unit == "in":
        area, name = amount / 144, "ft²"
    else:
        area, name = amount * METRES[problem.unit] ** 2, "m²"
    return f"{area:,.2f} {name}" if area >= 1 else f"{area:.3g} {name}"


def shortfalls(problem: Problem, plan: Plan) -> list[str]:
    """One sentence for each reason why parts are not placed."""
    names = {part.id: part.name or part.id for part in problem.parts}
    by_reason: dict[str, list[Unplaced]] = {}
    for entry in plan.unplaced:
        by_reason.setdefault(entry.reason, []).append(entry)
    sentences = []
    for reason, entries in by_reason.items():
        missing = sum(entry.quantity for entry in entries)
        what = f"× {names[entries[0].part_id]}" if len(entries) == 1 else "parts"
        sentences.append(f"{missing:,} {what}: {reason}")
    return sentences


def money(amount: float | None) -> str:
    return "no price" if amount is None else f"{amount:,.2f}"


def area(problem: Problem, amount: float) -> str:
    return _money_or_area(problem, amount, money=False)


def headline(problem: Problem, plan: Plan, quotation: Quotation | None) -> tuple[str, str]:
    """What the plan costs, and the word under it. With orders, that is not the objective."""
    if quotation is None:
        return cost(problem, plan.objective), measure(problem)[0]
    if quotation.material_cost is None:
        return area(problem, plan.summary.sheet_area), "stock"
    return money(quotation.material_cost), "material cost"


def proof(problem: Problem, plan: Plan, *, from_orders: bool = False) -> str:
    """What is proved about the plan, in one sentence."""
    if plan.status == "partial":
        missing = sum(entry.quantity for entry in plan.unplaced)
        return f"Partial plan: {counted(missing, 'part')} not placed."
    name, better = measure(problem)
    has_own_aim = problem.goal and problem.goal.minimise != "cost"
    stated = f" ({name} {cost(problem, plan.objective)})" if from_orders and has_own_aim else ""
    # Beside the material cost, the objective would read as a second price.
    ranks_only = from_orders and not has_own_aim
    if ranks_only:
        better = "uses the stock better"
    if plan.status == "optimal":
        return f"Proved optimal{stated}: no plan {better}."
    if plan.bound is None or plan.gap is None:
        return f"Not proved optimal{stated}."
    gap = math.ceil(plan.gap * 1000) / 10  # rounded up, so that the claim stays true
    if ranks_only:
        return f"Within {gap:g}% of the best use of the stock."
    bound = cost(problem, plan.bound)
    return f"Within {gap:g}% of the optimum{stated}: no plan {better} than {bound}."
