"""What a stored plan takes and yields."""

from collections import Counter

from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern, Plan
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.worksheet import TracedMatch, TracedPart
from app.planning.plans.lookup import existing
from app.store.inventory import leftovers, plates
from app.store.jobs import jobs, plans


class PlanContents:
    """What a plan takes and yields. It never changes, so it is read before any lock is taken."""

    def __init__(self, connection: Connection, plan_id: str) -> None:
        record = existing(connection, plan_id)
        self.plan_id = plan_id
        self.basis = jobs.basis(connection, record.job_id)
        self.runs: list[tuple[range, Pattern]] = []  # each pattern with its sheets' numbers
        self.sheets: Counter[str] = Counter()  # by stock id
        placed: Counter[str] = Counter()
        blocks: Counter[str] = Counter()
        first = 1
        for pattern in Plan.model_validate_json(plans.document(connection, record)).patterns:
            self.runs.append((range(first, first + pattern.count), pattern))
            first += pattern.count
            self.sheets[pattern.stock_id] += pattern.count
            for part in pattern.parts:
                placed[part.part_id] += pattern.count
            for block in pattern.matches:
                blocks[block.match_id] += pattern.count
        origins = self.basis.parts if self.basis else []
        self.parts = [TracedPart(**dict(part), placed=placed[part.part_id]) for part in origins]
        matches = self.basis.matches if self.basis else []
        self.matches = [TracedMatch(**dict(m), placed=blocks[m.match_id]) for m in matches]
        # An order of which a partial plan cuts nothing stays free for another plan.
        self.order_ids = list(dict.fromkeys(part.order_id for part in self.parts if part.placed))

    def stock(self, connection: Connection) -> dict[str, Plate | Leftover]:
        """As it stands now. A Problem's own stock is not the inventory's, whatever its ids."""
        if self.basis is None:
            return {}
        return {**plates.find(connection, self.sheets), **leftovers.find(connection, self.sheets)}
