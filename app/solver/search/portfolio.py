"""The searches that `auto` runs on a material: in what order, and under which rules."""

from app.solver.core.greedy import Order
from app.solver.core.instance import LIMIT_RULES, POSITION_RULES
from app.solver.params import EXACT, STRIPS, WORK
from app.solver.search.columns import leftover_bound, mixed_stock
from app.solver.search.exact import equal_widths, knapsack
from app.solver.search.lane import BOTH, FIRST, SECOND, Entry, Lane, Phase
from app.solver.search.local import regions, sawing
from app.solver.search.local.books import Books
from app.solver.search.schedule import Search

OPENING, ROUND, CLOSING = Phase.OPENING, Phase.ROUND, Phase.CLOSING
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


def _is_whole(lane: Lane) -> bool:
    return lane.halved is None


def _is_one_sheet(lane: Lane) -> bool:
    return knapsack.suits(lane.instance)


def _is_relaxed(lane: Lane) -> bool:
    return lane.columns.is_relaxed


def _has_regions(lane: Lane) -> bool:
    return _is_one_sheet(lane) and _is_relaxed(lane) and regions.suits(lane.instance)


def _has_beams(lane: Lane) -> bool:
    return lane.instance.needs_positions and lane.beams.has_prospects


def _turns_to_strips(lane: Lane) -> bool:
    after = STRIPS.after if lane.has_byproducts else STRIPS.after_without_byproducts
    return lane.annealing.spent > after and lane.strips.has_prospects


def _fill_regions(lane: Lane) -> Search:
    if _has_regions(lane):
        yield from lane.regions.next_run(lane.columns.root.shares)


def _largest_first(lane: Lane) -> Search:
    lane.incumbent.offer([], Order.LARGEST)
    yield WORK.small_step


# Each has its name, phase, lanes and rules on one line, so that they can be read as columns.
# fmt: off
PORTFOLIO = (
    Entry("narrow beams", OPENING, BOTH, WITH_POSITIONS,
          run=lambda lane: lane.beams.narrow_passes(), suits=_has_beams),
    Entry("halves", OPENING, BOTH, WITH_LIMITS, stops_itself=True,
          run=Lane.compress_half, suits=lambda lane: not _is_whole(lane)),
    Entry("equal widths", OPENING, FIRST, NO_RESTRICTION,
          run=lambda lane: equal_widths.stack_strips(lane.incumbent, lane.solve_apart),
          suits=lambda lane: _is_whole(lane) and equal_widths.suits(lane.incumbent)),
    Entry("largest first", OPENING, FIRST, WITH_LIMITS,
          run=_largest_first, suits=_is_whole),
    Entry("unbounded knapsack", OPENING, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.root.at_face_value(),
          suits=lambda lane: lane.instance.is_knapsack),
    Entry("quick knapsack", OPENING, FIRST, WITH_LIMITS,
          run=lambda lane: knapsack.fill_best_first(lane.incumbent, effort=EXACT.quick_effort),
          suits=_is_one_sheet),
    Entry("column generation", OPENING, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.relax(), suits=_is_whole),
    Entry("exact knapsack", OPENING, FIRST, WITH_LIMITS,
          run=lambda lane: knapsack.fill_best_first(
              lane.incumbent, lane.columns.root.shares, heuristic=lambda: _fill_regions(lane)),
          suits=_is_one_sheet),
    Entry("mixed stock", OPENING, SECOND, WITH_LIMITS,
          run=lambda lane: mixed_stock.round_long_runs(lane.columns, lane.annealing),
          suits=lambda lane: _is_whole(lane) and mixed_stock.suits(lane.instance)),

    Entry("regions", ROUND, BOTH, WITH_LIMITS,
          run=_fill_regions, suits=_has_regions),
    Entry("bounded pricing", ROUND, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.tighten(), suits=_is_relaxed),
    Entry("enumeration", ROUND, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.enumerate(), suits=_is_relaxed),
    Entry("pricing within limits", ROUND, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.keep_to_limits(),
          suits=lambda lane: _is_relaxed(lane) and bool(lane.instance.saw.min_waste)),
    Entry("dive", ROUND, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.dive(), suits=_is_relaxed),
    Entry("set cover", ROUND, FIRST, WITH_LIMITS,
          run=lambda lane: lane.columns.cover(), suits=_is_relaxed),
    Entry("strips", ROUND, SECOND, NO_RESTRICTION,
          run=lambda lane: lane.strips.until_stalled(lane.rng), suits=_turns_to_strips),
    Entry("ruin and recreate", ROUND, BOTH, WITH_LIMITS, stops_itself=True,
          run=lambda lane: lane.annealing.next_run(lane.cost_is_settled),
          suits=lambda lane: lane.number in SECOND or not _is_relaxed(lane)),

    Entry("sound sheets", CLOSING, BOTH, WITH_POSITIONS,
          run=Lane.plan_sound_sheets, suits=lambda lane: lane.sound is not None),
    Entry("beam search", CLOSING, BOTH, WITH_POSITIONS,
          run=lambda lane: lane.beams.until_stalled(), suits=_has_beams),
    Entry("books", CLOSING, BOTH, WITH_LIMITS,
          run=lambda lane: lane.leaving(
              lane.for_byproducts + lane.for_sawing, Books(lane.annealing).until_stalled()),
          suits=lambda lane: lane.instance.book > 1 and not lane.incumbent.leader.missing),
    Entry("strips", CLOSING, BOTH, NO_RESTRICTION,
          run=lambda lane: lane.leaving(
              lane.for_sawing + lane.for_byproducts * STRIPS.left_to_annealing,
              lane.strips.until_stalled(lane.rng)),
          suits=lambda lane: (
              lane.has_byproducts and lane.instance.book == 1 and lane.strips.has_prospects)),
    Entry("leftover bound", CLOSING, FIRST, WITH_LIMITS,
          run=lambda lane: lane.leaving(lane.for_sawing, leftover_bound.tighten(lane.incumbent)),
          suits=lambda lane: leftover_bound.suits(lane.incumbent)),
    Entry("leftovers and extras", CLOSING, BOTH, WITH_LIMITS,
          run=lambda lane: lane.leaving(lane.for_sawing, lane.annealing.until_stalled()),
          suits=lambda lane: lane.has_byproducts),
    Entry("cuts and fence settings", CLOSING, BOTH, WITH_LIMITS,
          run=lambda lane: sawing.ease(lane.annealing, lane.for_sawing, lane.control),
          suits=lambda lane: lane.instance.counts_cuts),
)
# fmt: on
