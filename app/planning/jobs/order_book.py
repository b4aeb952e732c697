"""All the orders of a job with batches, as one Problem from which each batch's is taken."""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence

from sqlalchemy import Connection

from app.domain.cutting.problem import Goal, Part, Problem, Stock
from app.domain.errors import Fault
from app.domain.inventory.naming import subject
from app.domain.inventory.order import Order
from app.domain.planning.batches import NO_LIMIT, BatchLimits, Dividing, Limits, Load
from app.domain.planning.worksheet import InventorySnapshot
from app.domain.units import MICRO, exact, from_micro, show, to_micro
from app.planning import limits
from app.planning.errors import refuse
from app.planning.inventory.available import without_sheets
from app.planning.jobs.build_problem import open_orders, problem_of
from app.planning.jobs.job_input import JobInput, JobOptions, check_options
from app.settings import Settings

_LEAST_TO_REVISE = 2  # seconds: a revision inherits the batch's share, which may be next to nothing


def of_orders(
    settings: Settings, connection: Connection, order_ids: list[str], job_options: JobOptions
) -> JobInput:
    """`job_options` has the options and the limits, and gets the orders' dates."""
    options = job_options.options
    assert options and job_options.batches
    refuse(limits.time_limit(settings, ("time_limit",), options.time_limit))
    refuse(_goal_faults(options.goal))
    limits.check_book(settings, connection, order_ids)
    chosen = open_orders(connection, order_ids)
    problem, snapshot = problem_of(connection, chosen, options)
    check_options(problem)
    due = {order.id: order.due for order in chosen if order.due}
    whole = JobInput(problem, snapshot, job_options.model_copy(update={"due": due}))
    refuse(
        _too_large(chosen, _parts_by_order(problem, snapshot), job_options.batches, problem.unit)
    )
    return whole


class OrderBook:
    def __init__(self, whole: JobInput) -> None:
        assert whole.snapshot and whole.job_options.options and whole.job_options.batches
        self._problem, self._basis, self._options = (
            whole.problem,
            whole.snapshot,
            whole.job_options.options,
        )
        self._parts = _parts_by_order(whole.problem, whole.snapshot)
        self._origins = {origin.part_id: origin for origin in whole.snapshot.parts}
        self._plates = _usual_plates(whole.problem.stock)
        self._usable = {code: self._usable_area(plate) for code, plate in self._plates.items()}
        areas, self._limits = _in_whole_numbers(self._parts, whole.job_options.batches)
        due = {key: day.toordinal() for key, day in whole.job_options.due.items()}
        self.loads = {
            key: Load(_count(parts), areas[key], due.get(key), self._in_plates(parts))
            for key, parts in self._parts.items()
        }

    def dividing(self, seconds: float) -> Dividing:
        return Dividing(
            loads=list(self.loads.values()),
            prices={code: float(plate.price) for code, plate in self._plates.items()},
            limits=self._limits,
            time_limit=seconds,
            seed=self._problem.seed,
        )

    def holds(self, order_ids: Sequence[str]) -> bool:
        return self._limits.hold([self.loads[key] for key in order_ids])

    def size(self, order_ids: Sequence[str]) -> int:
        """What time is shared by: a search takes longer for each line, hardly for its quantity."""
        return sum(len(self._parts[key]) for key in order_ids)

    def batch(self, order_ids: Sequence[str], taken: Mapping[str, int], seconds: float) -> JobInput:
        """These orders, with the stock that is left when those sheets are taken."""
        whole, snapshot = self._problem, self._basis
        parts = [part for key in order_ids for part in self._parts[key]]
        codes = {part.material for part in parts}
        stock = [sheet for sheet in whole.stock if sheet.material in codes]
        stock_ids, own = {sheet.id for sheet in stock}, set(order_ids)
        matches = [origin for origin in snapshot.matches if origin.order_id in own]
        match_ids = {origin.match_id for origin in matches}
        goal = self._goal(parts)
        changes = {
            "parts": parts,
            "stock": stock,
            "materials": {c: rules for c, rules in (whole.materials or {}).items() if c in codes},
            "matches": [match for match in whole.matches or [] if match.id in match_ids] or None,
            "goal": goal,
            "time_limit": seconds,
        }
        own_snapshot = InventorySnapshot(
            revisions={key: snapshot.revisions[key] for key in order_ids},
            materials={
                code: sawing for code, sawing in snapshot.materials.items() if code in codes
            },
            turned=[key for key in snapshot.turned if key in stock_ids],
            defects={key: flaws for key, flaws in snapshot.defects.items() if key in stock_ids},
            parts=[self._origins[part.id] for part in parts],
            matches=matches,
            line_keys={p.id: snapshot.line_keys[p.id] for p in parts if p.id in snapshot.line_keys},
            rates={code: rate for code, rate in snapshot.rates.items() if code in codes},
        )
        to_revise = max(seconds, min(_LEAST_TO_REVISE, self._options.time_limit))
        options = self._options.model_copy(update={"time_limit": to_revise, "goal": goal})
        problem = without_sheets(whole.model_copy(update=changes), taken)
        return JobInput(problem, own_snapshot, JobOptions(options=options))

    def _goal(self, parts: list[Part]) -> Goal | None:
        """Where no material keeps leftovers, the net cost is the cost."""
        goal = self._problem.goal
        if goal is None or goal.minimise != "net_cost":
            return goal
        if any(self._problem.leftovers_for(part.material) for part in parts):
            return goal
        return Goal(shortest_cuts=True) if goal.shortest_cuts else None

    def _usable_area(self, plate: Stock) -> float:
        x0, y0, x1, y1 = map(from_micro, self._problem.usable_box(plate))
        kerf = self._problem.saw_for(plate.material).kerf
        return (x1 - x0 + kerf) * (y1 - y0 + kerf)

    def _in_plates(self, parts: list[Part]) -> dict[str, float]:
        plates: defaultdict[str, float] = defaultdict(float)
        for part in parts:
            if part.quantity and part.material and (usable := self._usable.get(part.material)):
                kerf = self._problem.saw_for(part.material).kerf
                area = (part.length + kerf) * (part.width + kerf)
                plates[part.material] += part.quantity * area / usable
        return dict(plates)


def _parts_by_order(problem: Problem, snapshot: InventorySnapshot) -> dict[str, list[Part]]:
    parts: dict[str, list[Part]] = {}
    for part, origin in zip(problem.parts, snapshot.parts, strict=True):
        parts.setdefault(origin.order_id, []).append(part)
    return parts


def _count(parts: Sequence[Part]) -> int:
    return sum((part.quantity or 0) + part.extra for part in parts)


def _area(parts: Sequence[Part]) -> int:
    """In square millionths."""
    return sum(_count([part]) * to_micro(part.length) * to_micro(part.width) for part in parts)


def _most_area(wanted: BatchLimits) -> int | None:
    return None if wanted.max_area is None else int(exact(wanted.max_area) * MICRO**2)


def _in_whole_numbers(
    parts: dict[str, list[Part]], wanted: BatchLimits
) -> tuple[Counter[str], Limits]:
    """Each order's area and the limits, within 64 bits. If that rounds, a batch stays under."""
    days = NO_LIMIT if wanted.max_days_apart is None else wanted.max_days_apart
    most_parts, most = wanted.max_parts or NO_LIMIT, _most_area(wanted)
    if most is None:
        return Counter(), Limits(parts=most_parts, days=days)
    areas = {key: _area(own) for key, own in parts.items()}
    step = math.gcd(*areas.values())
    step *= sum(areas.values()) // step // (NO_LIMIT // 2) + 1
    most = min(most // step, NO_LIMIT)
    steps = Counter({key: min(-(-area // step), most) for key, area in areas.items()})
    return steps, Limits(most_parts, most, days)


def _usual_plates(stock: Sequence[Stock]) -> dict[str, Stock]:
    """For each material, the cheapest by area that can be bought, or else its largest sheet."""

    def rank(sheet: Stock) -> tuple[bool, float, float]:
        rate = float(sheet.price / sheet.area) if sheet.can_buy else 0
        return sheet.can_buy, -rate, float(sheet.area)

    return {sheet.material: sheet for sheet in sorted(stock, key=rank) if sheet.material}


def _too_large(
    chosen: list[Order], parts: dict[str, list[Part]], wanted: BatchLimits, unit: str
) -> Iterator[Fault]:
    most_area = _most_area(wanted)
    for index, order in enumerate(chosen):
        own, excess = parts.get(order.id, []), []
        if wanted.max_parts and (count := _count(own)) > wanted.max_parts:
            excess.append(f"{count:,} parts, and the limit (`max_parts`) is {wanted.max_parts:,}")
        if most_area is not None and (area := _area(own)) > most_area:
            figures = show(area / MICRO**2), show(wanted.max_area or 0)
            excess.append(
                f"{figures[0]} {unit}² of parts, and the limit (`max_area`) is {figures[1]}"
            )
        extras = "With its extras, it has" if any(part.extra for part in own) else "It has"
        for cause in excess:
            yield Fault(
                ("orders", index),
                f"{subject(order)} is too large for a batch. {extras} {cause}. "
                "Raise the limit, or plan this order by itself.",
            )


def _goal_faults(goal: Goal | None) -> Iterator[Fault]:
    for name in goal.limits if goal else ():
        yield Fault(("goal", name), "A limit cannot be shared among batches. Leave one out.")
    if goal and goal.overproduction:
        cause = "Surplus parts could take a batch past its limits. Give the lines an extra instead."
        yield Fault(("goal", "overproduction"), cause)
