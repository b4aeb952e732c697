"""The limits on a job. Each refusal names the setting that would lift it."""

from collections import defaultdict
from collections.abc import Iterator

from sqlalchemy import Connection, func, select

from app.domain.cutting.problem import Part, Problem
from app.domain.errors import Fault, PlanTooLarge
from app.domain.units import show
from app.planning.errors import Denied, refuse
from app.planning.jobs.solver import Failure, Outcome
from app.settings import Settings
from app.store.db.ids import is_id
from app.store.db.tables import jobs, order_lines

Field = tuple[str, ...]

_QUEUE_RETRY_SECONDS = 10
_PROBLEMS_IN_A_BOOK = 5  # a book is held in memory whole, while it is read and while it is planned


def check_problem(settings: Settings, problem: Problem, *, from_orders: bool) -> None:
    parts = ("orders",) if from_orders else ("problem", "parts")
    clock = ("time_limit",) if from_orders else ("problem", "time_limit")
    blocks = ("orders",) if from_orders else ("problem", "matches")
    refuse(
        [
            *part_types(settings, parts, len(problem.parts)),
            *matches(settings, blocks, len(problem.matches or [])),
            *_total_parts(settings, parts, problem),
            *time_limit(settings, clock, problem.time_limit),
        ]
    )
    refuse([*_crowded_sheets(settings, parts, problem)])


def check_book(settings: Settings, connection: Connection, order_ids: list[str]) -> None:
    """For a job with batches, before its orders are read. Each batch is checked as a Problem."""
    lines = order_lines.c.order_id.in_([key for key in order_ids if is_id(key)])
    count = connection.execute(select(func.count()).where(lines)).scalar_one()
    if count > (most := _PROBLEMS_IN_A_BOOK * settings.max_part_types):
        cause = f"The orders have {count:,} lines, and the limit with batches is {most:,}"
        setting = f"{_PROBLEMS_IN_A_BOOK} times OFFCUT_MAX_PART_TYPES"
        refuse([Fault(("orders",), f"{cause} ({setting}). Split the work.")])


def check_queue(settings: Settings, connection: Connection) -> None:
    waiting = select(func.count()).select_from(jobs).where(jobs.c.status == "queued")
    if connection.execute(waiting).scalar_one() >= settings.max_queued_jobs:
        raise Denied(
            "queue_full",
            f"The queue is full: it holds {settings.max_queued_jobs:,} jobs "
            "(OFFCUT_MAX_QUEUED_JOBS). Try again later, cancel jobs, or add workers.",
            retry_after=_QUEUE_RETRY_SECONDS,
        )


def within_plan_size(settings: Settings, outcome: Outcome) -> Outcome:
    """The outcome, or a failure in place of a plan that is too large to store."""
    if isinstance(outcome, Failure):
        return outcome
    # Quotes within a caller's text are escaped, so only a placed part matches.
    listed = sum(pattern.document.count('"part_id":') for pattern in outcome.patterns)
    if listed <= settings.max_plan_parts:
        return outcome
    return Failure(PlanTooLarge.code, f"The plan lists {listed:,} parts. {_plan_limit(settings)}")


def part_types(settings: Settings, field: Field, count: int) -> Iterator[Fault]:
    if count > (most := settings.max_part_types):
        cause = f"There are {count:,} part types, and the limit is {most:,}"
        yield Fault(
            field, f"{cause} (OFFCUT_MAX_PART_TYPES). Merge equal parts, or split the work."
        )


def matches(settings: Settings, field: Field, count: int) -> Iterator[Fault]:
    """The solver takes each block as one more part type."""
    if count > (most := settings.max_part_types):
        cause = f"There are {count:,} matches, and the limit is {most:,}"
        yield Fault(
            field, f"{cause} (OFFCUT_MAX_PART_TYPES). Merge equal matches, or split the work."
        )


def stock_rows(settings: Settings, field: Field, count: int) -> Iterator[Fault]:
    if count > (most := settings.max_stock_rows):
        cause = f"There are {count:,} rows of stock, and the limit is {most:,}"
        yield Fault(field, f"{cause} (OFFCUT_MAX_STOCK_ROWS). Merge equal sheets, or offer fewer.")


def materials(settings: Settings, field: Field, count: int) -> Iterator[Fault]:
    if count > (most := settings.max_part_types + settings.max_stock_rows):
        cause = f"There are {count:,} materials, and parts and stock can name at most {most:,}"
        yield Fault(field, f"{cause} (OFFCUT_MAX_PART_TYPES, OFFCUT_MAX_STOCK_ROWS). Give fewer.")


def _total_parts(settings: Settings, field: Field, problem: Problem) -> Iterator[Fault]:
    if problem.variant == "knapsack":  # there a quantity is a ceiling, not a demand
        return
    count = sum(part.quantity or 0 for part in problem.parts)
    if count > (most := settings.max_total_parts):
        cause = f"The quantities add up to {count:,} parts, and the limit is {most:,}"
        yield Fault(field, f"{cause} (OFFCUT_MAX_TOTAL_PARTS). Split the work.")


def time_limit(settings: Settings, field: Field, seconds: float) -> Iterator[Fault]:
    if seconds > (most := settings.max_time_limit):
        yield Fault(field, f"Must be at most {show(most)} seconds (OFFCUT_MAX_TIME_LIMIT).")


def _crowded_sheets(settings: Settings, field: Field, problem: Problem) -> Iterator[Fault]:
    """What can be told of a plan's size before solving: one full sheet is already too much."""
    if problem.variant != "cutting_stock":
        return
    smallest: dict[str | None, float] = {}
    for sheet in problem.stock:
        area = sheet.longest * sheet.width
        smallest[sheet.material] = min(area, smallest.get(sheet.material, area))
    by_material: dict[str | None, list[Part]] = defaultdict(list)
    for part in problem.parts:
        by_material[part.material].append(part)
    for material, parts in by_material.items():
        count = _most_in(smallest.get(material, 0), parts, problem.saw_for(material).kerf)
        if count > settings.max_plan_parts:
            cause = f"The parts are so small that one sheet would hold about {count:,}."
            yield Fault(field, f"{cause} {_plan_limit(settings)}")


def _most_in(area: float, parts: list[Part], kerf: float) -> int:
    count = 0
    padded = [((p.length + kerf) * (p.width + kerf), _wanted(p)) for p in parts]
    for each, quantity in sorted(padded):
        taken = min(quantity, int(area / each))
        count, area = count + taken, max(0, area - taken * each)
    return count


def _wanted(part: Part) -> int:
    """Extras that have a value fill whatever room there is."""
    return (part.quantity or 0) + (part.extra if part.value else 0)


def _plan_limit(settings: Settings) -> str:
    return (
        f"A plan's patterns may list {settings.max_plan_parts:,} (OFFCUT_MAX_PLAN_PARTS). "
        "Check the unit, or split the work."
    )
