"""Ending an accepted plan: book what was cut, and give back the rest.

Releasing is the case in which nothing was cut.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from sqlalchemy import Connection

from app.domain.cutting.plan import Pattern
from app.domain.errors import Fault
from app.domain.inventory.order import Line, is_finished
from app.domain.inventory.order_matches import uncut_in_blocks, with_cut
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.worksheet import Completion, SpoiledPart
from app.planning.errors import refuse
from app.planning.inventory.materials import repeats
from app.planning.plans.contents import PlanContents
from app.planning.plans.spoilage import Count, Spoilage
from app.store.db.tables import now
from app.store.inventory import ledger, leftovers, orders, plates
from app.store.inventory.ledger import Entry


@dataclass
class Result:
    """What the saw made of a plan."""

    sheets: Counter[str] = field(default_factory=Counter)  # cut, by stock id
    part_area: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))
    good: Count = field(default_factory=Count)
    made: set[str] = field(default_factory=set)  # codes, the discarded ones included
    discarded: set[str] = field(default_factory=set)
    location: str | None = None

    @classmethod
    def reported(
        cls, connection: Connection, contents: PlanContents, report: Completion
    ) -> "Result":
        """Refuses a report that cannot be true of this plan."""
        expected = leftovers.made_by(connection, contents.plan_id)
        uncut = set(report.uncut_sheets)
        result = cls(
            made={piece.code for piece in expected if piece.sheet not in uncut},
            discarded=set(report.discarded_leftovers),
            location=report.location,
        )
        runs = list(cut_runs(contents, sorted(uncut)))
        cut = yield_of(runs)
        spoilage = Spoilage(contents, cut, report.spoiled_parts)
        refuse(
            chain(
                _sheet_faults(contents, report),
                _code_faults(report, expected, result),
                spoilage.faults(),
            )
        )
        lost = spoilage.lost()
        result.good = Count(cut.parts - lost.parts, cut.blocks - lost.blocks)
        result._count_stock(runs, lost.parts)
        return result

    def _count_stock(self, runs: list[tuple[int, Pattern]], spoiled: Counter[str]) -> None:
        for sheets, pattern in runs:
            self.sheets[pattern.stock_id] += sheets
            for part in pattern.parts:
                # The report does not say on which sheet a part was spoiled: take the first.
                lost = min(sheets, spoiled[part.part_id])
                spoiled[part.part_id] -= lost
                self.part_area[pattern.stock_id] += (sheets - lost) * part.length * part.width


def tidied(report: Completion) -> Completion:
    """In one fixed order, so that a repeated report is recognised."""
    spoiled: Counter[tuple[str, str]] = Counter()
    for part in report.spoiled_parts:
        spoiled[part.part_id, part.match_id or ""] += part.quantity
    return Completion.model_construct(
        discarded_leftovers=sorted(report.discarded_leftovers),
        spoiled_parts=[
            SpoiledPart.model_construct(part_id=part_id, quantity=n, match_id=match_id or None)
            for (part_id, match_id), n in sorted(spoiled.items())
        ],
        uncut_sheets=sorted(report.uncut_sheets),
        location=report.location,
    )


def settle(connection: Connection, contents: PlanContents, result: Result) -> None:
    """Needs the inventory lock."""
    entries: list[Entry] = []
    for source in contents.stock(connection).values():
        entries += _settle_stock(connection, source, contents.sheets[source.id], result)
    entries += _rack(connection, leftovers.made_by(connection, contents.plan_id), result)
    ledger.append(connection, entries, contents.plan_id)
    _settle_orders(connection, contents, result)


def cut_runs(contents: PlanContents, uncut: list[int]) -> Iterator[tuple[int, Pattern]]:
    """Each pattern, with the sheets that were cut to it."""
    for numbers, pattern in contents.runs:
        left = bisect_left(uncut, numbers.stop) - bisect_left(uncut, numbers.start)
        yield pattern.count - left, pattern


def yield_of(runs: list[tuple[int, Pattern]]) -> Count:
    cut = Count()
    for sheets, pattern in runs:
        for part in pattern.parts:
            cut.parts[part.part_id] += sheets
        for block in pattern.matches:
            cut.blocks[block.match_id] += sheets
    return cut


def _sheet_faults(contents: PlanContents, report: Completion) -> Iterator[Fault]:
    total = contents.sheets.total()
    for index, number in enumerate(report.uncut_sheets):
        if number > total:
            yield Fault(
                ("uncut_sheets", index), f"There is no sheet {number}; the plan has {total}."
            )
    for index in repeats(report.uncut_sheets):
        yield Fault(("uncut_sheets", index), "This sheet is named twice. Give each its own number.")


def _code_faults(report: Completion, expected: list[Leftover], result: Result) -> Iterator[Fault]:
    sheet_of = {piece.code: piece.sheet for piece in expected}
    for index, code in enumerate(report.discarded_leftovers):
        path = ("discarded_leftovers", index)
        if code not in sheet_of:
            yield Fault(path, f'This plan makes no leftover "{code}". Its worksheet has the codes.')
        elif code not in result.made:
            yield Fault(path, f"{code} comes from sheet {sheet_of[code]}, which was not cut.")
    for index in repeats(report.discarded_leftovers):
        yield Fault(("discarded_leftovers", index), "This code is named twice.")


def _settle_stock(
    connection: Connection, source: Plate | Leftover, held: int, result: Result
) -> list[Entry]:
    cut, cost, entries = result.sheets[source.id], None, []
    if isinstance(source, Plate):
        quantity = None if source.quantity is None else source.quantity - cut
        plates.change(connection, source.id, quantity=quantity, reserved=source.reserved - held)
        cost = None if source.cost is None else round(cut * source.cost, 6)
        if quantity is None:
            entries.append(Entry("receipt", source, cut, note="bought on demand"))
    elif cut:
        leftovers.change(connection, [source.id], state="used")
    else:
        leftovers.change(connection, [source.id], state="available", taken_by=None)
    return [
        *entries,
        Entry("consumption", source, -cut, -cut, result.part_area[source.id], cost),
        Entry("release", source, reserved=cut - held),
    ]


def _rack(connection: Connection, expected: list[Leftover], result: Result) -> list[Entry]:
    made = [piece for piece in expected if piece.code in result.made]
    kept = [piece for piece in made if piece.code not in result.discarded]
    discarded = [piece for piece in made if piece.code in result.discarded]
    leftovers.change(
        connection, (p.id for p in expected if p.code not in result.made), state="void"
    )
    leftovers.change(connection, (p.id for p in discarded), state="scrapped")
    leftovers.change(connection, (p.id for p in kept), state="available", racked_at=now())
    if result.location is not None:
        homeless = (piece.id for piece in kept if piece.location is None)
        leftovers.change(connection, homeless, location=result.location)
    return [Entry("new_leftover", piece, 1) for piece in made] + [
        Entry("scrapping", piece, -1, note="discarded at the saw") for piece in discarded
    ]


def _settle_orders(connection: Connection, contents: PlanContents, result: Result) -> None:
    parts = Counter({(p.order_id, p.line): result.good.parts[p.part_id] for p in contents.parts})
    blocks = Counter({(m.order_id, m.id): result.good.blocks[m.match_id] for m in contents.matches})
    for order in orders.find(connection, contents.order_ids).values():
        matches = [
            match.model_copy(update={"cut": match.cut + blocks[order.id, match.id]})
            for match in order.matches
        ]
        owed = uncut_in_blocks(matches)
        lines = [_booked(line, parts[order.id, line.line], owed[line.id]) for line in order.parts]
        changed = [new for new, old in zip(lines, order.parts, strict=True) if new.cut != old.cut]
        if changed:
            orders.store_cut(connection, order.id, changed)
        orders.change(
            connection,
            [order.id],
            matches,
            state="completed" if is_finished(lines) else "open",
            plan_id=None,
            revision=order.revision + bool(changed),
        )


def _booked(line: Line, good: int, in_uncut_blocks: int) -> Line:
    # A goal may allow any surplus, but a line is booked only up to its quantity and its extra.
    most = line.quantity + line.extra - in_uncut_blocks
    return with_cut(line, min(line.cut + good, most), in_uncut_blocks)
