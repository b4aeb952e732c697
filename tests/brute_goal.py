"""The true optimum of a tiny problem under a goal, by trying every cut at every whole position.

Sizes must be small whole numbers. It shares no logic with the solver.
"""

from fractions import Fraction
from functools import cache
from itertools import product

from app.domain.units import MICRO, exact


def _best(outcomes):
    """For each multiset of parts, the least cut length and the most leftover area."""
    best = {}
    for counts, (length, kept) in outcomes:
        known = best.get(counts, (length, kept))
        best[counts] = (min(length, known[0]), max(kept, known[1]))
    return best


def _add(one, other):
    return tuple(a + b for a, b in zip(one, other, strict=True))


def patterns(problem, sheet):
    saw, rules, parts = problem.saw, problem.leftovers, problem.parts
    kerf, nothing = int(saw.kerf), (0,) * len(parts)

    def as_it_is(size):
        long, short = max(size), min(size)
        least = sorted((rules.min_length, rules.min_width)) if rules else None
        kept = long * short if least and short >= max(least[0], 1) and long >= least[1] else 0
        yield nothing, (0, kept)
        for index, part in enumerate(parts):
            own = (part.length, part.width)
            if size == own or (part.can_rotate and size == own[::-1]):
                yield tuple(int(n == index) for n in range(len(parts))), (0, 0)

    def cuts(size, axis):
        for at in range(1, size[axis]):
            extents = (at, max(0, size[axis] - at - kerf))
            yield [(size[0], extent) if axis else (extent, size[1]) for extent in extents]

    @cache
    def piece(size, stage, axis):
        found = list(as_it_is(size))
        for made, divided in ((stage, axis), (stage + 1, 1 - axis)):
            trims = made > saw.stages
            for halves in cuts(size, divided) if saw.trimming or not trims else ():
                sides = [
                    list(as_it_is(half)) if trims else piece(half, made, divided).items()
                    for half in halves
                ]
                for (a, (a_length, a_kept)), (b, (b_length, b_kept)) in product(*sides):
                    if not trims or sum(a) + sum(b) == 1:
                        length = a_length + b_length + size[1 - divided]
                        found.append((_add(a, b), (length, a_kept + b_kept)))
        surplus = problem.goal.overproduction
        return _best(
            row
            for row in found
            if surplus or all(n <= part.quantity for n, part in zip(row[0], parts, strict=True))
        )

    x0, y0, x1, y1 = (edge // MICRO for edge in problem.usable_box(sheet))
    axes = {"along_length": [1], "along_width": [0], "any": [0, 1]}[saw.first_cut]
    return _best(row for axis in axes for row in piece((x1 - x0, y1 - y0), 1, axis).items())


def best_under_goal(problem):
    """Part area placed, objective and cut length of the best plan, for one material.

    With leftovers that count, the cut length is that of other patterns, and means nothing.
    """
    goal, parts = problem.goal, problem.parts
    wanted = tuple(part.quantity for part in parts)

    def area(counts):
        return sum(n * part.area for n, part in zip(counts, parts, strict=True))

    plans = {((0,) * len(parts), Fraction(0), 0): Fraction(0)}  # (parts, cost, length): objective
    for sheet in problem.stock:
        loads = [row for row in patterns(problem, sheet).items() if any(row[0])]
        fresh = dict(plans)
        for _ in range(sum(wanted) if sheet.quantity is None else sheet.quantity):
            last, fresh = fresh, {}
            for ((done, cost, cut), total), (load, (length, kept)) in product(last.items(), loads):
                more = tuple(map(min, _add(done, load), wanted))
                if more == done or not (goal.overproduction or more == _add(done, load)):
                    continue
                total += {
                    "cost": sheet.price,
                    "cut_length": length,
                    "waste": sheet.area - area(load) - kept,
                    "net_cost": sheet.price - kept * sheet.worth / sheet.area,
                }[goal.minimise]
                key = (more, cost + sheet.price, cut + length)
                if key not in plans or total < plans[key]:
                    plans[key] = fresh[key] = total
    placed, objective, length = min(
        (-area(done), total, length)
        for (done, cost, length), total in plans.items()
        if (goal.max_cost is None or cost <= exact(goal.max_cost))
        and (goal.max_cut_length is None or length <= goal.max_cut_length)
    )
    return -placed, objective, length
