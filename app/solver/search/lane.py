"""A lane works through a table of searches, and two lanes share each material's incumbent.

The first works with patterns and bounds, and the second anneals the best plan. Plans of either are
starts for the second and columns for the first.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from enum import Enum
from functools import cached_property

import numpy as np

from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.params import TIME
from app.solver.search import schedule
from app.solver.search.columns.rounds import ColumnSearch
from app.solver.search.local import halves, sawing
from app.solver.search.local.regions import Regions
from app.solver.search.local.ruin_recreate import RuinRecreate
from app.solver.search.positions import sound_sheets
from app.solver.search.positions.beams import Beams
from app.solver.search.schedule import Search, until
from app.solver.search.strips.search import Strips

FIRST, SECOND, BOTH = (0,), (1,), (0, 1)


class Phase(Enum):
    OPENING = "once, unless the cost is settled"
    ROUND = "in turn, again and again until the cost is settled"
    CLOSING = "once, after that"


@dataclass(frozen=True)
class Entry:
    name: str
    phase: Phase
    lanes: tuple[int, ...]
    # The further rules that its plans and proofs keep to. Under any other, it is skipped.
    honours: frozenset[str]
    run: Callable[["Lane"], Search]
    suits: Callable[["Lane"], bool]  # asked just before each run
    stops_itself: bool = False  # it has work to hand in, so it is not cut off when the cost settles


@dataclass
class Lane:
    """What a search works with. Only the random numbers and the annealing are the lane's own."""

    table: Sequence[Entry]
    number: int
    rng: np.random.Generator
    columns: ColumnSearch
    strips: Strips
    halved: halves.Halves | None = None
    sound: sound_sheets.SoundSheets | None = None

    def __post_init__(self) -> None:
        self.incumbent, self.control = self.columns.incumbent, self.columns.control
        self.instance = instance = self.incumbent.instance
        self.has_byproducts = instance.policy is not None or instance.most_extra_value > 0
        # The time kept for each closing search, should those before it not end by themselves.
        limit = self.control.remaining
        shares = [TIME.book_share * (instance.book > 1), TIME.leftover_share * self.has_byproducts]
        scale = limit * min(1, TIME.most_closing_share / (sum(shares) or 1))
        self.for_books, self.for_byproducts = (share * scale for share in shares)
        self.for_books *= TIME.first_lane_books if self.number in FIRST else 1
        self.for_sawing = instance.counts_cuts * sawing.effort(self.incumbent.cheapest, limit)

    @cached_property
    def annealing(self) -> RuinRecreate:
        return RuinRecreate(self.incumbent, self.rng)

    @cached_property
    def regions(self) -> Regions:
        return Regions(self.incumbent, self.rng)

    @cached_property
    def beams(self) -> Beams:
        return Beams(self.incumbent, self.rng, self.control)

    def cost_is_settled(self) -> bool:
        """If the cost is not proved by then, the last of the time goes to the lower ranks."""
        late = self.control.remaining < self.for_books + self.for_byproducts + self.for_sawing
        if self.incumbent.cost_is_settled:
            return True
        return not self.incumbent.cheapest.missing and (late or self.columns.is_out_of_patience())

    def leaving(self, seconds: float, search: Search) -> Search:
        return until(lambda: self.control.remaining < seconds, search)

    def compress_half(self) -> Search:
        assert self.halved
        return self.halved.compress(self.number, self.annealing)

    def plan_sound_sheets(self) -> Search:
        assert self.sound
        return self.sound.search(self.number)

    def solve_apart(self, incumbent: Incumbent) -> Search:
        """The first lane's searches on a subproblem."""
        columns = ColumnSearch(incumbent, self.rng, self.control)
        return Lane(self.table, 0, self.rng, columns, Strips(incumbent, self.control)).work()

    def work(self) -> Search:
        entries = [e for e in _honouring(self.table, self.incumbent) if self.number in e.lanes]
        opening, rounds, closing = ([e for e in entries if e.phase is phase] for phase in Phase)
        yield from self._for_cost(opening)
        while not self.cost_is_settled() and any(entry.suits(self) for entry in rounds):
            yield from self._for_cost(rounds)
            yield 0.0  # the scheduler must get to see the clock, even if no entry had work
        for entry in closing:
            if entry.suits(self):
                yield from entry.run(self)
        self.incumbent.stalled |= self.cost_is_settled()

    def _for_cost(self, entries: list[Entry]) -> Search:
        for entry in entries:
            if not self.cost_is_settled() and entry.suits(self):
                search = entry.run(self)
                yield from search if entry.stops_itself else until(self.cost_is_settled, search)


def run(table: Sequence[Entry], seed: int, incumbents: list[Incumbent], control: Control) -> None:
    def lanes(incumbent: Incumbent, own: Control) -> list[Search]:
        rngs = [np.random.default_rng([seed, number]) for number in BOTH]
        columns, halved, sound = ColumnSearch(incumbent, rngs[0], own), None, None
        may_halve = any(entry.run is Lane.compress_half for entry in _honouring(table, incumbent))
        if may_halve and halves.suits(incumbent, own.remaining):
            halved = halves.Halves(incumbent, own)
        strips = Strips(incumbent, own)
        if sound_sheets.suits(incumbent):
            sound = sound_sheets.SoundSheets(incumbent, own, lanes)
        return [Lane(table, n, rngs[n], columns, strips, halved, sound).work() for n in BOTH]

    schedule.run([(one, search) for one in incumbents for search in lanes(one, control)], control)


def _honouring(table: Sequence[Entry], incumbent: Incumbent) -> list[Entry]:
    return [entry for entry in table if incumbent.instance.further_rules <= entry.honours]
