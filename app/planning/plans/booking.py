"""Booking sheets of an accepted plan: they were cut, or they go back to stock.

Completing a plan and releasing it are both this step. A sheet is booked once, whatever is sent.
"""

from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import chain

from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.inventory.order import Line, is_finished
from app.domain.inventory.order_matches import uncut_in_blocks, with_cut
from app.domain.inventory.stock import Leftover, Plate
from app.domain.planning.worksheet import Completion, SpoiledPart
from app.planning.errors import refuse
from app.planning.inventory.materials import repeats
from app.planning.plans.contents import Count, PlanContents, Sawn, yield_of
from app.planning.plans.spoilage import Spoilage
from app.store.db.tables import now
from app.store.inventory import holds, ledger, leftovers, orders, plates
from app.store.inventory.holds import Held
from app.store.inventory.ledger import Entry
from app.store.jobs import sheets
from app.store.jobs.sheets import Run

NOTHING_TO_REPORT = Completion()


def book(
    connection: Connection,
    contents: PlanContents,
    cut: Sequence[range] = (),
    returned: Sequence[range] = (),
    report: Completion = NOTHING_TO_REPORT,
) -> None:
    """Books the `cut` sheets, and then gives back those of `returned` that are still reserved.

    Refuses a report that cannot be true of the sheets that this cuts. Needs the inventory lock.
    """
    plan_id = contents.plan_id
    number = sheets.next_booking(connection, plan_id)
    cut_runs = sheets.settle(connection, plan_id, cut, "cut", number)
    returned_runs = sheets.settle(connection, plan_id, returned, "returned", number)
    if number > 1 and not (cut_runs or returned_runs):
        return
    sawn, unsawn = contents.of_runs(cut_runs), contents.of_runs(returned_runs)
    expected = leftovers.made_by(connection, plan_id)
    made, yielded = _on_sheets(expected, cut_runs), yield_of(sawn)
    spoilage = Spoilage(contents, yielded, report.spoiled_parts)
    faults = _sheet_faults(contents, report), _code_faults(report, expected, made)
    refuse(chain(*faults, spoilage.faults()))
    sheets.add_booking(connection, plan_id, number, tidied(report))

    lost = spoilage.lost()
    entries = list(_book_stock(connection, contents, sawn, unsawn, lost.parts))
    entries += _rack(connection, made, report)
    leftovers.change(connection, (p.id for p in _on_sheets(expected, returned_runs)), state="void")
    ledger.append(connection, entries, plan_id)
    freed = contents.on_orders(yielded) + contents.on_orders(yield_of(unsawn))
    holds.lower(connection, plan_id, freed)
    good = contents.on_orders(Count(yielded.parts - lost.parts, yielded.blocks - lost.blocks))
    _book_orders(connection, {held.order_id for held in freed}, good)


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


def _on_sheets(pieces: list[Leftover], runs: list[Run]) -> list[Leftover]:
    # A sheet lies in a run if an odd number of these come up to it.
    edges = [edge for _, numbers in runs for edge in (numbers.start, numbers.stop)]
    return [piece for piece in pieces if bisect_right(edges, piece.sheet or 0) % 2]


def _sheet_faults(contents: PlanContents, report: Completion) -> Iterator[Fault]:
    total = contents.sheets.total()
    for index, number in enumerate(report.uncut_sheets):
        if number > total:
            yield Fault(
                ("uncut_sheets", index), f"There is no sheet {number}; the plan has {total}."
            )
    for index in repeats(report.uncut_sheets):
        yield Fault(("uncut_sheets", index), "This sheet is named twice. Give each its own number.")


def _code_faults(
    report: Completion, expected: list[Leftover], made: list[Leftover]
) -> Iterator[Fault]:
    sheet_of, codes = {piece.code: piece.sheet for piece in expected}, {p.code for p in made}
    for index, code in enumerate(report.discarded_leftovers):
        path = ("discarded_leftovers", index)
        if code not in sheet_of:
            yield Fault(path, f'This plan makes no leftover "{code}". Its worksheet has the codes.')
        elif code not in codes:
            yield Fault(path, f"{code} comes from sheet {sheet_of[code]}, which was not cut.")
    for index in repeats(report.discarded_leftovers):
        yield Fault(("discarded_leftovers", index), "This code is named twice.")


def _book_stock(
    connection: Connection, contents: PlanContents, sawn: Sawn, unsawn: Sawn, lost: Counter[str]
) -> Iterator[Entry]:
    used, returned, spoiled = Counter[str](), Counter[str](), lost.copy()
    part_area: defaultdict[str, float] = defaultdict(float)
    for count, pattern in unsawn:
        returned[pattern.stock_id] += count
    for count, pattern in sawn:
        used[pattern.stock_id] += count
        for part in pattern.parts:
            # The report does not say on which sheet a part was spoiled: take the first.
            spoiled[part.part_id] -= (here := min(count, spoiled[part.part_id]))
            part_area[pattern.stock_id] += (count - here) * part.length * part.width
    for source in contents.stock(connection).values():
        cut, back, cost = used[source.id], returned[source.id], None
        if isinstance(source, Plate) and cut + back:
            quantity = None if source.quantity is None else source.quantity - cut
            reserved = source.reserved - cut - back
            plates.change(connection, source.id, quantity=quantity, reserved=reserved)
            cost = None if source.cost is None else round(cut * source.cost, 6)
            if quantity is None:
                yield Entry("receipt", source, cut, note="bought on demand")
        elif cut:
            leftovers.change(connection, [source.id], state="used")
        elif back:
            leftovers.change(connection, [source.id], state="available", taken_by=None)
        yield Entry("consumption", source, -cut, -cut, part_area[source.id], cost)
        yield Entry("release", source, reserved=-back)


def _rack(connection: Connection, made: list[Leftover], report: Completion) -> list[Entry]:
    codes = set(report.discarded_leftovers)
    kept = [piece for piece in made if piece.code not in codes]
    discarded = [piece for piece in made if piece.code in codes]
    leftovers.change(connection, (p.id for p in discarded), state="scrapped")
    leftovers.change(connection, (p.id for p in kept), state="available", racked_at=now())
    if report.location is not None:
        homeless = (piece.id for piece in kept if piece.location is None)
        leftovers.change(connection, homeless, location=report.location)
    return [Entry("new_leftover", piece, 1) for piece in made] + [
        Entry("scrapping", piece, -1, note="discarded at the saw") for piece in discarded
    ]


def _book_orders(connection: Connection, order_ids: set[str], good: Counter[Held]) -> None:
    for order in orders.find(connection, sorted(order_ids)).values():
        matches = [
            match.model_copy(update={"cut": match.cut + good[Held(order.id, "match", match.id)]})
            for match in order.matches
        ]
        owed = uncut_in_blocks(matches)
        lines = [
            _booked(line, good[Held(order.id, "line", line.key)], owed[line.id])
            for line in order.parts
        ]
        changed = [new for new, old in zip(lines, order.parts, strict=True) if new.cut != old.cut]
        if changed:
            orders.store_cut(connection, order.id, changed)
        state = "planned" if order.plan_id else "completed" if is_finished(lines) else "open"
        revision = order.revision + bool(changed)
        orders.change(connection, [order.id], matches, state=state, revision=revision)


def _booked(line: Line, good: int, in_uncut_blocks: int) -> Line:
    # A goal may allow any surplus, but a line is booked only up to its quantity and its extra.
    most = line.quantity + line.extra - in_uncut_blocks
    return with_cut(line, min(line.cut + good, most), in_uncut_blocks)
