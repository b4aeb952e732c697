"""The portfolio: which searches `auto` runs on a material, in what order, and what each honours.

Two lanes share each material's incumbent. The first works with patterns and bounds, and the second
anneals the best plan. Plans of either are starts for the second and columns for the first.
"""

from collections.abc import Callable
from dataclasses import dataclass, replace
from enum import Enum
from functools import cached_property
from itertools import chain

import numpy as np

from app.domain.cutting.problem import Problem
from app.solver.core import beam
from app.solver.core.control import Control
from app.solver.core.greedy import Order
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import LIMIT_RULES, POSITION_RULES
from app.solver.params import EXACT, STRIPS, TIME, WORK
from app.solver.search import schedule
from app.solver.search.columns import leftover_bound, mixed_stock
from app.solver.search.columns.generation import Columns
from app.solver.search.columns.rounds import ColumnSearch
from app.solver.search.exact import equal_widths, knapsack
from app.solver.search.exact.completion_bound import completion_bound
from app.solver.search.exact.enumeration import enumerate_patterns
from app.solver.search.local import halves, regions, sawing
from app.solver.search.local.best_blocks import best_pattern
from app.solver.search.local.books import Books
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.positions import sound_sheets
from app.solver.search.positions.beams import Beams
from app.solver.search.positions.sound_sheets import SoundSheets
from app.solver.search.schedule import Search, until
from app.solver.search.strips.search import Strips

FIRST, SECOND, BOTH = (0,), (1,), (0, 1)
# A block is one part to a search, and the others forbid no plan on sound sheets.
NO_RESTRICTION = frozenset(
    {
        "deterministic",
        "matches",
        "parts[].extra",
        "saw.cycle_cost",
        "saw.cut_through_defects",
        "leftovers.last_sheet_only",
    }
)
WITH_LIMITS = NO_RESTRICTION | LIMIT_RULES
WITH_POSITIONS = WITH_LIMITS | POSITION_RULES


class Lane:
    """What a search works with. Only the random numbers and the annealing are the lane's own."""

    def __init__(
        self,
        number: int,
        rng: np.random.Generator,
        columns: ColumnSearch,
        halved: halves.Halves | None,
        strips: Strips | None = None,
        sound: SoundSheets | None = None,
    ) -> None:
        self.number, self.rng, self.columns, self.halves = number, rng, columns, halved
        self.incumbent, self.control = columns.incumbent, columns.control
        self.strips = strips or Strips(self.incumbent, self.control)
        self.instance, self.sound = self.incumbent.instance, sound
        # The time kept for each closing search, should those before it not end by themselves.
        instance, limit = self.instance, self.control.remaining
        shares = [TIME.book_share * (instance.book > 1), TIME.leftover_share * _may_gain(self)]
        scale = limit * min(1, TIME.most_closing_share / (sum(shares) or 1))
        self.for_books, self.for_gain = (share * scale for share in shares)
        self.for_books *= TIME.first_lane_books if number in FIRST else 1
        self.for_sawing = instance.counts_cuts * sawing.effort(self.incumbent.cheapest, limit)

    @cached_property
    def annealing(self) -> RuinRecreate:
        return RuinRecreate(self.incumbent, self.rng)

    @cached_property
    def regions(self) -> regions.Regions:
        return regions.Regions(self.incumbent, self.rng)

    @cached_property
    def beams(self) -> Beams:
        return Beams(self.incumbent, self.rng, self.control)

    def cost_is_settled(self) -> bool:
        """If the cost is not proved by then, the last of the time goes to the lower ranks."""
        late = self.control.remaining < self.for_books + self.for_gain + self.for_sawing
        if self.incumbent.cost_is_settled:
            return True
        return not self.incumbent.cheapest.missing and (late or self.columns.is_out_of_patience())

    def leaving(self, seconds: float, search: Search) -> Search:
        return until(lambda: self.control.remaining < seconds, search)


class Phase(Enum):
    OPENING = "once, unless the cost is settled"
    ROUND = "in turn, again and again until the cost is settled"
    CLOSING = "once, after that"


@dataclass(frozen=True)
class Entry:
    name: str
    phase: Phase
    lanes: tuple[int, ...]
    run: Callable[[Lane], Search]
    suits: Callable[[Lane], bool]  # asked just before each run
    # The further rules that its plans and proofs keep to. Under any other, it is skipped.
    honours: frozenset[str] = WITH_LIMITS
    stops_itself: bool = False  # it has work to hand in, so it is not cut off when the cost settles


def _always(lane: Lane) -> bool:
    return True


def _is_halved(lane: Lane) -> bool:
    return lane.halves is not None


def _is_whole(lane: Lane) -> bool:
    return lane.halves is None


def _is_knapsack(lane: Lane) -> bool:
    return lane.instance.is_knapsack


def _is_one_sheet(lane: Lane) -> bool:
    return knapsack.suits(lane.instance)


def _is_relaxed(lane: Lane) -> bool:
    return lane.columns.is_relaxed


def _has_regions(lane: Lane) -> bool:
    return _is_one_sheet(lane) and _is_relaxed(lane) and regions.suits(lane.instance)


def _fill_regions(lane: Lane) -> Search:
    if _has_regions(lane):
        yield from lane.regions.next_run(lane.columns.root.shares)


def _may_gain(lane: Lane) -> bool:
    return lane.instance.policy is not None or lane.instance.most_extra_value > 0


def _turns_to_strips(lane: Lane) -> bool:
    after = STRIPS.after if _may_gain(lane) else STRIPS.after_without_gain
    return lane.annealing.spent > after and lane.strips.has_prospects


def _compress_half(lane: Lane) -> Search:
    assert lane.halves
    return lane.halves.compress(lane.number, lane.annealing)


def _has_beams(lane: Lane) -> bool:
    return lane.instance.needs_positions and lane.beams.has_prospects


def _plan_sound_sheets(lane: Lane) -> Search:
    assert lane.sound
    return lane.sound.search(lane.number)


def _largest_first(lane: Lane) -> Search:
    lane.incumbent.offer([], Order.LARGEST)
    yield WORK.small_step


def _stack_strips(lane: Lane) -> Search:
    def search(strips: Incumbent) -> Search:
        return _work(Lane(0, lane.rng, ColumnSearch(strips, lane.rng, lane.control), None))

    return equal_widths.stack_strips(lane.incumbent, search)


_HALVES = Entry("halves", Phase.OPENING, BOTH, _compress_half, _is_halved, stops_itself=True)
PORTFOLIO = (
    Entry(
        "narrow beams",
        Phase.OPENING,
        BOTH,
        lambda lane: lane.beams.narrow_passes(),
        _has_beams,
        WITH_POSITIONS,
    ),
    _HALVES,
    Entry(
        "equal widths",
        Phase.OPENING,
        FIRST,
        _stack_strips,
        suits=lambda lane: _is_whole(lane) and equal_widths.suits(lane.incumbent),
        honours=NO_RESTRICTION,
    ),
    Entry("largest first", Phase.OPENING, FIRST, _largest_first, _is_whole),
    Entry(
        "unbounded knapsack",
        Phase.OPENING,
        FIRST,
        lambda lane: lane.columns.root.at_face_value(),
        _is_knapsack,
    ),
    Entry(
        "quick knapsack",
        Phase.OPENING,
        FIRST,
        lambda lane: knapsack.fill_best_first(lane.incumbent, effort=EXACT.quick_effort),
        _is_one_sheet,
    ),
    Entry("column generation", Phase.OPENING, FIRST, lambda lane: lane.columns.relax(), _is_whole),
    Entry(
        "exact knapsack",
        Phase.OPENING,
        FIRST,
        lambda lane: knapsack.fill_best_first(
            lane.incumbent, lane.columns.root.shares, heuristic=lambda: _fill_regions(lane)
        ),
        _is_one_sheet,
    ),
    Entry(
        "mixed stock",
        Phase.OPENING,
        SECOND,
        lambda lane: mixed_stock.round_long_runs(lane.columns, lane.annealing),
        suits=lambda lane: _is_whole(lane) and mixed_stock.suits(lane.instance),
    ),
    Entry("regions", Phase.ROUND, BOTH, _fill_regions, _has_regions),
    Entry("bounded pricing", Phase.ROUND, FIRST, lambda lane: lane.columns.tighten(), _is_relaxed),
    Entry("enumeration", Phase.ROUND, FIRST, lambda lane: lane.columns.enumerate(), _is_relaxed),
    Entry(
        "pricing within limits",
        Phase.ROUND,
        FIRST,
        lambda lane: lane.columns.keep_to_limits(),
        lambda lane: _is_relaxed(lane) and bool(lane.instance.saw.min_waste),
    ),
    Entry("dive", Phase.ROUND, FIRST, lambda lane: lane.columns.dive(), _is_relaxed),
    Entry("set cover", Phase.ROUND, FIRST, lambda lane: lane.columns.cover(), _is_relaxed),
    Entry(
        "strips",
        Phase.ROUND,
        SECOND,
        lambda lane: lane.strips.until_stalled(lane.rng),
        _turns_to_strips,
        NO_RESTRICTION,
    ),
    Entry(
        "ruin and recreate",
        Phase.ROUND,
        BOTH,
        lambda lane: lane.annealing.next_run(lane.cost_is_settled),
        suits=lambda lane: lane.number in SECOND or not _is_relaxed(lane),
        stops_itself=True,
    ),
    Entry(
        "sound sheets",
        Phase.CLOSING,
        BOTH,
        _plan_sound_sheets,
        lambda lane: lane.sound is not None,
        WITH_POSITIONS,
    ),
    Entry(
        "beam search",
        Phase.CLOSING,
        BOTH,
        lambda lane: lane.beams.until_stalled(),
        _has_beams,
        WITH_POSITIONS,
    ),
    Entry(
        "books",
        Phase.CLOSING,
        BOTH,
        lambda lane: lane.leaving(
            lane.for_gain + lane.for_sawing, Books(lane.annealing).until_stalled()
        ),
        lambda lane: lane.instance.book > 1 and not lane.incumbent.leader.missing,
    ),
    Entry(
        "strips",
        Phase.CLOSING,
        BOTH,
        lambda lane: lane.leaving(
            lane.for_sawing + lane.for_gain * STRIPS.left_to_annealing,
            lane.strips.until_stalled(lane.rng),
        ),
        lambda lane: _may_gain(lane) and lane.instance.book == 1 and lane.strips.has_prospects,
        NO_RESTRICTION,
    ),
    Entry(
        "leftover bound",
        Phase.CLOSING,
        FIRST,
        lambda lane: lane.leaving(lane.for_sawing, leftover_bound.tighten(lane.incumbent)),
        lambda lane: leftover_bound.suits(lane.incumbent),
    ),
    Entry(
        "leftovers and extras",
        Phase.CLOSING,
        BOTH,
        lambda lane: lane.leaving(lane.for_sawing, lane.annealing.until_stalled()),
        _may_gain,
    ),
    Entry(
        "cuts and fence settings",
        Phase.CLOSING,
        BOTH,
        lambda lane: sawing.ease(lane.annealing, lane.for_sawing, lane.control),
        lambda lane: lane.instance.counts_cuts,
    ),
)


def run(problem: Problem, incumbents: list[Incumbent], control: Control) -> None:
    lanes = [lane for incumbent in incumbents for lane in _lanes(incumbent, problem.seed, control)]
    schedule.run([(lane.incumbent, _work(lane)) for lane in lanes], control)


def _lanes(incumbent: Incumbent, seed: int, control: Control) -> list[Lane]:
    rngs = [np.random.default_rng([seed, number]) for number in BOTH]
    columns, halved = ColumnSearch(incumbent, rngs[0], control), None
    honoured = incumbent.instance.further_rules <= _HALVES.honours
    if honoured and halves.suits(incumbent, control.remaining):
        halved = halves.Halves(incumbent, control)
    strips = Strips(incumbent, control)

    def usual(inner: Incumbent, own: Control) -> list[Search]:
        return [_work(lane) for lane in _lanes(inner, seed, own)]

    sound = SoundSheets(incumbent, control, usual) if sound_sheets.suits(incumbent) else None
    return [Lane(number, rng, columns, halved, strips, sound) for number, rng in enumerate(rngs)]


def _work(lane: Lane) -> Search:
    rules = lane.instance.further_rules
    entries = [e for e in PORTFOLIO if lane.number in e.lanes and rules <= e.honours]
    opening, rounds, closing = ([e for e in entries if e.phase is phase] for phase in Phase)

    def in_turn(entries: list[Entry]) -> Search:
        for entry in entries:
            if not lane.cost_is_settled() and entry.suits(lane):
                search = entry.run(lane)
                yield from search if entry.stops_itself else until(lane.cost_is_settled, search)

    yield from in_turn(opening)
    while not lane.cost_is_settled() and any(entry.suits(lane) for entry in rounds):
        yield from in_turn(rounds)
        yield 0.0  # the scheduler must get to see the clock, even if no entry had work
    for entry in closing:
        if entry.suits(lane):
            yield from entry.run(lane)
    lane.incumbent.stalled |= lane.cost_is_settled()


def warm_up(incumbent: Incumbent) -> None:
    """Call every kernel once."""
    control, rng = Control(), np.random.default_rng(0)
    columns = Columns(incumbent, control)
    columns.prove()
    incumbent.cheapest.runs[0][0].widened(incumbent.instance)
    beam.fill(incumbent.instance, incumbent.instance.demand, 0, 1, beam.Guide())
    values = np.array(incumbent.instance.areas)
    for stages in (2, 3):
        completion_bound(replace(incumbent.instance, stages=stages), 0, 1, values, values)
    annealing = RuinRecreate(incumbent, rng).lower_cost(WORK.small_step)
    blocks = best_pattern(incumbent.instance, np.ones(len(values)), 1, 1, 0)
    for _ in chain(annealing, blocks, enumerate_patterns(incumbent, columns.weighting, 1, control)):
        pass
    if relaxation := columns.master.solve():
        columns.lines.add_columns(columns.master, relaxation, np.array([0]))
