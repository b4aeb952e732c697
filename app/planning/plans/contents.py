"""What a stored plan takes and yields."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern, Plan
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.worksheet import Completion, TracedMatch, TracedPart
from app.planning.plans.lookup import existing
from app.store.inventory import leftovers, plates
from app.store.inventory.holds import Held
from app.store.jobs import plans, problems
from app.store.jobs.sheets import Run

Sawn = list[tuple[int, Pattern]]  # so many sheets of each pattern


@dataclass
class Count:
    parts: Counter[str] = field(default_factory=Counter)  # by part id, those in blocks included
    blocks: Counter[str] = field(default_factory=Counter)  # by match id


def yield_of(sawn: Sawn) -> Count:
    cut = Count()
    for sheets, pattern in sawn:
        for part in pattern.parts:
            cut.parts[part.part_id] += sheets
        for block in pattern.matches:
            cut.blocks[block.match_id] += sheets
    return cut


class PlanContents:
    """It never changes, so it is read before any lock is taken."""

    def __init__(self, connection: Connection, plan_id: str) -> None:
        record = existing(connection, plan_id)
        self.plan_id = plan_id
        self.snapshot = snapshot = problems.snapshot(connection, record.problem_id)
        self.runs: list[tuple[range, Pattern]] = []  # each pattern with its sheets' numbers
        self.sheets: Counter[str] = Counter()  # by stock id
        self.numbers = range(1, 1)  # of all sheets
        for pattern in Plan.model_validate_json(plans.document(connection, record)).patterns:
            first = self.numbers.stop
            self.runs.append((range(first, first + pattern.count), pattern))
            self.numbers = range(1, first + pattern.count)
            self.sheets[pattern.stock_id] += pattern.count
        self.placed = placed = yield_of([(pattern.count, pattern) for _, pattern in self.runs])
        origins, matches = (snapshot.parts, snapshot.matches) if snapshot else ([], [])
        self.parts = [TracedPart(**dict(p), placed=placed.parts[p.part_id]) for p in origins]
        self.matches = [TracedMatch(**dict(m), placed=placed.blocks[m.match_id]) for m in matches]

    def stock(self, connection: Connection) -> dict[str, Plate | Leftover]:
        """As it stands now. A Problem's own stock is not the inventory's, whatever its ids."""
        if self.snapshot is None:
            return {}
        return {**plates.find(connection, self.sheets), **leftovers.find(connection, self.sheets)}

    def on_orders(self, count: Count) -> Counter[Held]:
        """The same count, by the lines and matches of the orders."""
        assert self.snapshot
        held = Counter[Held]()
        for part in self.parts:
            if key := self.snapshot.line_key(part):
                held[Held(part.order_id, "line", key)] = count.parts[part.part_id]
        for match in self.matches:
            held[Held(match.order_id, "match", match.id)] = count.blocks[match.match_id]
        return +held

    def of_runs(self, runs: Iterable[Run]) -> Sawn:
        sheets = Counter[int]()
        for index, numbers in runs:
            sheets[index] += len(numbers)
        return [(count, self.runs[index][1]) for index, count in sheets.items()]

    def sawn(self, report: Completion) -> Sawn:
        """Every pattern, with those of its sheets that are not reported as uncut."""
        uncut = sorted(report.uncut_sheets)
        return [
            (len(run) - bisect_left(uncut, run.stop) + bisect_left(uncut, run.start), pattern)
            for run, pattern in self.runs
        ]

    def all_but(self, numbers: Iterable[int]) -> list[range]:
        """The plan's other sheets, ascending."""
        gaps = [0, *sorted(n for n in numbers if n in self.numbers), self.numbers.stop]
        return [run for at in range(1, len(gaps)) if (run := range(gaps[at - 1] + 1, gaps[at]))]
