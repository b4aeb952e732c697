"""Hands the usual searches what needs no positions: a bound, and the parts for sound sheets."""

import threading
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np

from app.solver.core import beam
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import POSITION_RULES, Instance
from app.solver.core.layout import layout_of
from app.solver.core.legality import is_legal
from app.solver.core.solution import Solution
from app.solver.core.tree import Run, Tree, cost_of, owed_after, parts_on, spare_sheets
from app.solver.kernels.compile import Array
from app.solver.params import SOUND_SHEETS, WORK
from app.solver.search.positions.in_turn import in_turn
from app.solver.search.schedule import Search, until

Lanes = Callable[[Incumbent, Control], list[Search]]  # the usual searches, lane by lane


@dataclass
class Subproblem:
    """A solve without positions, within the whole one."""

    incumbent: Incumbent
    control: Control
    lanes: list[Search]
    report: Callable[[bool], None]  # is told whether it has ended
    is_for_bound: bool = False  # its plans are of no use


def suits(incumbent: Incumbent) -> bool:
    """For stacked parts the usual searches give only a bound, and for many types too slowly."""
    instance = incumbent.instance
    is_small = len(instance.part_types) <= SOUND_SHEETS.most_stacked_types
    return instance.needs_positions and (is_small or _has_loose_parts(instance))


def _loose_share(instance: Instance) -> float:
    """Of the part area, that in no stack."""
    areas = instance.demand * np.array(instance.areas, float)
    return float(1 - areas[list(instance.stack_order.stack_of)].sum() / areas.sum())


def _has_loose_parts(instance: Instance) -> bool:
    return _loose_share(instance) >= SOUND_SHEETS.least_loose_share


class SoundSheets:
    """Both lanes work on each subproblem. The first there sets it up, from the best plan then."""

    def __init__(self, incumbent: Incumbent, control: Control, usual: Lanes) -> None:
        self.incumbent, self.instance = incumbent, incumbent.instance
        self.control, self._usual = control, usual
        self._subproblems: list[Subproblem | None] = []
        self._coming = self._plan_subproblems()
        self._lock = threading.Lock()

    def search(self, lane: int) -> Search:
        done = 0
        while subproblem := self._subproblem(done):
            yield from self._solve(subproblem, lane)
            done += 1

    def _subproblem(self, number: int) -> Subproblem | None:
        with self._lock:
            if number == len(self._subproblems):
                self._subproblems.append(next(self._coming, None))
            return self._subproblems[number]

    def _solve(self, subproblem: Subproblem, lane: int) -> Search:
        inner, reported = subproblem.incumbent, None

        def is_over() -> bool:
            has_its_bound = subproblem.is_for_bound and inner.cost_is_settled
            return inner.finished or has_its_bound or subproblem.control.stopped

        for work in until(is_over, subproblem.lanes[lane]):
            if reported != (news := (inner.best, inner.bound)):
                reported = news
                subproblem.report(False)
            yield work
        subproblem.report(True)
        yield WORK.small_step

    def _plan_subproblems(self) -> Iterator[Subproblem]:
        incumbent, instance, params = self.incumbent, self.instance, SOUND_SHEETS
        relaxed = Incumbent(_without_positions(instance))
        is_for_bound = instance.listed or not _has_loose_parts(instance)
        if not (is_for_bound and incumbent.proved):
            sound = self._share(incumbent.cheapest, lambda tree: tree.sheet not in instance.defects)
            share = params.bound_share + params.relaxed_share * sound * _loose_share(instance)
            share *= params.for_bound if is_for_bound else 1
            subproblem = self._begin(relaxed, share, lambda over: self._hear_relaxed(relaxed, over))
            yield replace(subproblem, is_for_bound=is_for_bound)
        if incumbent.stalled or not _has_loose_parts(instance):
            return
        if instance.listed:
            yield from () if instance.stacks else self._rest_as_listed()
            return
        sheets = [sheet for sheet in range(len(instance.stock)) if sheet not in instance.defects]
        if instance.stacks:
            if incumbent.cheapest.wanted[list(instance.stack_order.stack_of)].any():
                return  # the rest would hold stacked parts
            fixed = [run for run in incumbent.cheapest.runs if not self._is_free(run[0])]
            share = params.last_share * self._share(incumbent.cheapest, self._is_free)
            yield from self._rest(fixed, sheets, spare_sheets(instance, fixed)[sheets], share)
            return
        if flawed := self._filled([run for run in relaxed.best.runs if not self._is_free(run[0])]):
            share = params.flawed_share * self._share(relaxed.best, self._is_free)
            yield from self._rest(flawed, sheets, instance.supply[sheets], share)
        if not (incumbent.proved and flawed):
            yield from self._rest([], sheets, instance.supply[sheets], params.last_share)

    def _begin(self, inner: Incumbent, share: float, report: Callable[[bool], None]) -> Subproblem:
        control = self.control.for_share(share)
        return Subproblem(inner, control, self._usual(inner, control), report)

    def _is_free(self, tree: Tree) -> bool:
        """Whether its parts may lie anywhere on its sheet."""
        return tree.is_loose(self.instance) and tree.sheet not in self.instance.defects

    @staticmethod
    def _share(plan: Solution, counts: Callable[[Tree], bool]) -> float:
        counted = sum(count for tree, count in plan.runs if counts(tree))
        return counted / max(1, sum(count for _, count in plan.runs))

    def _hear_relaxed(self, relaxed: Incumbent, is_over: bool) -> None:
        """What bounds the plans on sound sheets in any order bounds these plans too."""
        incumbent, instance = self.incumbent, self.instance
        incumbent.prove(relaxed.bound)
        incumbent.prove_cycles(relaxed.least_cycles)
        if is_over and instance.stacks and not instance.listed:
            runs = [run for run in relaxed.best.runs if run[0].sheet not in instance.defects]
            incumbent.offer(in_turn(instance, runs))
        elif is_over and not instance.listed:
            incumbent.offer_with_extras(self._around_defects(relaxed.best.runs))
            ours, theirs = incumbent.best, relaxed.best
            is_as_cheap = (ours.rank, ours.price) <= (theirs.rank, theirs.price)
            if is_as_cheap and ours.net_byproduct_value >= theirs.net_byproduct_value:
                incumbent.exhausted |= relaxed.exhausted
                incumbent.stalled |= relaxed.finished

    def _around_defects(self, runs: list[Run]) -> list[Run]:
        """A flawed sheet's parts go to an equal sound one, or are placed anew if they fit."""
        instance, placed = self.instance, []
        spare = spare_sheets(instance, runs)
        is_sound = np.array([sheet not in instance.defects for sheet in range(len(spare))])
        for tree, count in runs:
            if not is_sound[tree.sheet]:
                equal = (instance.sheets == instance.sheets[tree.sheet]).all(axis=1) & is_sound
                equal &= instance.relative_costs <= instance.relative_costs[tree.sheet]
                if len(others := np.flatnonzero(equal & (spare >= count))):
                    spare[others[0]] -= count
                    tree = _on_sheet(instance, tree, int(others[0]))
                elif not is_legal(instance, layout_of(instance, tree)):
                    parts = parts_on(instance, [(tree, 1)])
                    if not (tree := self._fill(parts, tree.sheet)).counts:
                        continue
            placed.append((tree, count))
        return placed

    def _filled(self, runs: list[Run]) -> list[Run]:
        """These flawed sheets, each with the parts of the whole order that suit it best."""
        wanted, filled = self.instance.demand.copy(), []
        if sum(count for _, count in runs) <= SOUND_SHEETS.most_flawed:
            for sheet in (tree.sheet for tree, count in runs for _ in range(count)):
                if (tree := self._fill(wanted, sheet)).counts:
                    tree.take_from(wanted, 1)
                    filled.append((tree, 1))
        return filled

    def _fill(self, wanted: Array, sheet: int) -> Tree:
        instance = self.instance
        looks = np.count_nonzero(wanted) * min(instance.most_parts, int(wanted.sum()))
        seconds = SOUND_SHEETS.fill_share * self.control.remaining
        width = int(min(SOUND_SHEETS.fill_width, 1 + seconds / (SOUND_SHEETS.look * looks or 1)))
        nothing = Tree.of(instance, sheet, 0, np.zeros((0, 2), np.int32))
        return beam.fill(instance, wanted, sheet, width, beam.Guide()) or nothing

    def _rest_as_listed(self) -> Iterator[Subproblem]:
        """The sound sheets that are like most of the plan's stand in for each other."""
        instance, runs = self.instance, self.incumbent.cheapest.runs
        kinds = [
            None if sheet in instance.defects else (*size, instance.costs[sheet])
            for sheet, size in enumerate(instance.sheets.tolist())
        ]
        sheets = {
            kind: sum(n for tree, n in runs if kinds[tree.sheet] == kind) for kind in {*kinds}
        }
        main = max((kind for kind in kinds if kind), key=sheets.__getitem__, default=None)
        if main and sheets[main]:
            fixed = [run for run in runs if kinds[run[0].sheet] != main]
            alike = [sheet for sheet, kind in enumerate(kinds) if kind == main]
            share = SOUND_SHEETS.last_share * sheets[main] / sum(sheets.values())
            supply = np.array([min(instance.supply[alike].sum(), instance.demand.sum())])
            yield from self._rest(fixed, alike, supply, share)

    def _rest(
        self, fixed: list[Run], sheets: list[int], supply: Array, share: float
    ) -> Iterator[Subproblem]:
        """A subproblem for the parts that are on no `fixed` sheet, if there is stock for them."""
        instance, wanted = self.instance, owed_after(self.instance, fixed)
        if not wanted.any():
            self.incumbent.offer(fixed)
        if not (wanted.any() and sheets):
            return
        rows = sheets[: len(supply)]
        rest = replace(
            _without_positions(instance),
            part_types=[  # an extra of a stack could not come off in its turn
                [part.model_copy(update={"extra": 0}) for part in parts]
                if kind in instance.stack_order.stack_of
                else parts
                for kind, parts in enumerate(instance.part_types)
            ],
            demand=wanted,
            stock=[instance.stock[sheet] for sheet in rows],
            sheets=instance.sheets[rows],
            supply=supply,
            costs=[instance.costs[sheet] for sheet in rows],
            origins=[instance.origins[sheet] for sheet in rows],
        )
        inner = Incumbent(rest)
        if inner.least_missing > self.incumbent.cheapest.missing:
            return
        inner.prove(self.incumbent.bound - cost_of(fixed))
        # Without its positions, a tree of the beam's can be annealed. It is three stages deep.
        known = [run for run in self.incumbent.cheapest.runs if self._is_free(run[0])]
        known = [run for run in known if run[0].sheet in rows and instance.stages >= 3]
        inner.offer([(Tree.of(rest, rows.index(t.sheet), t.axis, t.nodes), n) for t, n in known])

        def report(is_over: bool) -> None:
            runs = inner.best.runs
            if instance.listed:
                runs = _as_listed(instance, fixed, sheets, runs)
            else:
                runs = fixed + [(_on_sheet(instance, t, rows[t.sheet]), n) for t, n in runs]
            self.incumbent.offer_with_extras(runs)

        yield self._begin(inner, share, report)


def _without_positions(instance: Instance) -> Instance:
    stock = [row.model_copy(update={"defects": []}) for row in instance.stock]
    rules = instance.further_rules - POSITION_RULES
    return replace(instance, stock=stock, defects={}, stacks=[], listed=False, further_rules=rules)


def _on_sheet(instance: Instance, tree: Tree, sheet: int) -> Tree:
    return Tree.of(instance, sheet, tree.axis, tree.nodes, tree.extents)


def _as_listed(
    instance: Instance, fixed: list[Run], alike: list[int], runs: list[Run]
) -> list[Run]:
    """Deal the runs to the sheets that are `alike`, the emptiest last, until a row is left over."""
    waiting, dealt = sorted(runs, key=lambda run: run[0].fill), []
    for sheet, left in enumerate(instance.supply.tolist()):
        own = [run for run in fixed if run[0].sheet == sheet]
        left -= sum(count for _, count in own)
        while left and waiting and sheet in alike:
            tree, count = waiting.pop()
            waiting += [(tree, count - left)] * (count > left)
            own.append((_on_sheet(instance, tree, sheet), min(count, left)))
            left -= own[-1][1]
        dealt += own
        if left:
            break
    return dealt
