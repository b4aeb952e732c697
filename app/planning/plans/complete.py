"""Ending an accepted plan: book what was cut, and give back the rest.

Releasing is the case in which nothing was cut.
"""

from bisect import bisect_left
from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.stock import Leftover, Plate
from app.domain.worksheet import Completion, SpoiledPart
from app.planning.errors import refuse
from app.planning.inventory.materials import repeats
from app.planning.plans.worksheet import Work
from app.store import ledger, leftovers, orders, plates
from app.store.ledger import Entry
from app.store.tables import now


@dataclass
class Result:
    """What the saw made of a plan."""

    sheets: Counter[str] = field(default_factory=Counter)  # cut, by stock id
    part_area: defaultdict[str, float] = field(default_factory=lambda: defaultdict(float))
    parts: Counter[str] = field(default_factory=Counter)  # good ones, by part id
    made: set[str] = field(default_factory=set)  # codes, the discarded ones included
    discarded: set[str] = field(default_factory=set)
    location: str | None = None

    @classmethod
    def reported(cls, connection: Connection, work: Work, report: Completion) -> "Result":
        """Refuses a report that cannot be true of this plan."""
        expected = leftovers.made_by(connection, work.plan_id)
        uncut = set(report.uncut_sheets)
        result = cls(
            made={piece.code for piece in expected if piece.sheet not in uncut},
            discarded=set(report.discarded_leftovers),
            location=report.location,
        )
        result._count(work, sorted(uncut), _spoiled(report))
        refuse(
            chain(
                _sheet_faults(work, report),
                _code_faults(report, expected, result),
                _part_faults(work, report, result),
            )
        )
        return result

    def _count(self, work: Work, uncut: list[int], spoiled: Counter[str]) -> None:
        for numbers, pattern in work.runs:
            left = bisect_left(uncut, numbers.stop) - bisect_left(uncut, numbers.start)
            sheets = pattern.count - left
            self.sheets[pattern.stock_id] += sheets
            for part in pattern.parts:
                # The report does not say on which sheet a part was spoiled: take the first.
                lost = min(sheets, spoiled[part.part_id])
                spoiled[part.part_id] -= lost
                self.parts[part.part_id] += sheets - lost
                self.part_area[pattern.stock_id] += (sheets - lost) * part.length * part.width
        self.parts.subtract(spoiled)  # below zero if more are spoiled than were cut


def tidied(report: Completion) -> Completion:
    """In one fixed order, so that a repeated report is recognised."""
    spoiled = sorted(_spoiled(report).items())
    return Completion.model_construct(
        discarded_leftovers=sorted(report.discarded_leftovers),
        spoiled_parts=[SpoiledPart.model_construct(part_id=p, quantity=n) for p, n in spoiled],
        uncut_sheets=sorted(report.uncut_sheets),
        location=report.location,
    )


def settle(connection: Connection, work: Work, result: Result) -> None:
    """Needs the inventory lock."""
    entries: list[Entry] = []
    for source in work.stock(connection).values():
        entries += _settle_stock(connection, source, work.sheets[source.id], result)
    entries += _rack(connection, leftovers.made_by(connection, work.plan_id), result)
    ledger.append(connection, entries, work.plan_id)
    _settle_orders(connection, work, result)


def _spoiled(report: Completion) -> Counter[str]:
    spoiled: Counter[str] = Counter()
    for part in report.spoiled_parts:
        spoiled[part.part_id] += part.quantity
    return spoiled


def _sheet_faults(work: Work, report: Completion) -> Iterator[Fault]:
    total = work.sheets.total()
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


def _part_faults(work: Work, report: Completion, result: Result) -> Iterator[Fault]:
    known, spoiled = {part.part_id for part in work.parts}, _spoiled(report)
    for index, part in enumerate(report.spoiled_parts):
        key = part.part_id
        if key not in known:
            yield Fault(("spoiled_parts", index, "part_id"), f'This plan has no part "{key}".')
        elif result.parts[key] < 0:
            cause = f"{spoiled[key]} are spoiled, but only {spoiled[key] + result.parts[key]} cut."
            yield Fault(("spoiled_parts", index, "quantity"), cause)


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


def _settle_orders(connection: Connection, work: Work, result: Result) -> None:
    good: defaultdict[str, dict[int, int]] = defaultdict(dict)
    for part in work.parts:
        if count := result.parts[part.part_id]:
            good[part.order_id][part.line] = count
    for order in orders.find(connection, work.order_ids).values():
        # A goal may allow surplus parts, but a line is never cut more often than it is ordered.
        made = good[order.id]
        counts = {line.line: min(made.get(line.line, 0), line.open) for line in order.parts}
        cut = {line: count for line, count in counts.items() if count}
        if cut:
            orders.count_cut(connection, order.id, cut)
        done = sum(line.open for line in order.parts) == sum(cut.values())
        orders.change(
            connection,
            [order.id],
            state="completed" if done else "open",
            plan_id=None,
            revision=order.revision + bool(cut),
        )
