"""The two-stage knapsack model "FM" of Furini and Malaguti (2013).

A variable counts the cuts that take one orientation from one *plate*: the sheet, or a residual of
earlier cuts. Stage 1 takes a strip with its tallest part and leaves the top of the sheet and the
rest of the strip. Stage 2 takes a further part from the rest of a strip.

We depart from the paper in two ways, neither of which loses an optimum:
- Plates are generated with strips tallest first, and the further parts of a strip widest first.
- The relaxation is solved first, and the back end sees only the cuts that it leaves a chance to
  reach a target value. The target falls until the best plan meets it.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass

import numpy as np

from app.domain.cutting.problem import Backend, Problem
from app.solver.core.control import Control
from app.solver.core.incumbent import Incumbent
from app.solver.kernels.compile import Array
from app.solver.kernels.residuals import (
    CUT_COLUMNS,
    PART_TYPE,
    PLATE,
    RIGHT,
    SHEET,
    TOP,
    best_through,
    best_within,
)
from app.solver.mip import backends
from app.solver.mip.model import Model, OutOfTime, guard_size, guard_time
from app.solver.models.frames import Frame, Strip
from app.solver.models.two_stage import FrameResult, solve_knapsack

BACKEND: Backend = "cp_sat"
FIRST_CORE = 400  # cuts that the back end sees at first
GROWTH = 2.5  # of that number, from one target to the next
MOST_ROUNDS = 500  # of pricing in the relaxation; its bound is true after any of them
RELAXATION_SHARE = 1 / 3  # of the time left: its bounds are of no use without time to search
CORE_SHARE = 1 / 2  # of the time left, for a core that a larger one may have to follow
# Duals alone swing widely, so these mixes of (best prices, duals) are tried as well.
SMOOTHING = ((0.5, 0.5), (0.85, 0.15))
CONVERGED = 1e-6  # the relative gap at which the relaxation counts as solved
BOUND_TOLERANCE = 1e-9  # a bound in floats is raised by this share before it is rounded down
CUTS_PER_CHECK = 4096  # between looks at the clock and the size, which cost more than a cut

Plate = tuple[int, int, int]  # stage, height, width


def search(problem: Problem, incumbent: Incumbent, control: Control) -> None:
    def fill(frame: Frame, start: list[Strip]) -> FrameResult:
        cuts = Cuts.of(frame, control)
        model = Model(control)
        instance = frame.instance
        x = model.variables(len(cuts.orientation), cuts.most)
        limit_copies(model, cuts, x)
        balance_plates(model, cuts, x)
        model.maximise(x, np.array(instance.worths, object)[cuts.table[:, PART_TYPE]])
        with control.within(control.remaining * RELAXATION_SHARE):
            bounds = upper_bounds(cuts, control)
        best, ceiling = cuts.write(start), int(bounds.max())
        backend, size = problem.backend or BACKEND, FIRST_CORE
        ranked = np.sort(bounds)[::-1]
        while True:
            needed = model.value_of(best) + 1
            near = (bounds >= needed).sum() <= GROWTH**2 * size  # not worth a step between
            target = needed if near else int(ranked[size])
            last = target == needed
            core = (bounds >= target) | (best > 0)
            with control.within(control.remaining * (1 if last else CORE_SHARE)):
                outcome = backends.solve(model, backend, best, only=core, seed=problem.seed)
            if outcome.values is not None:
                best = outcome.values
                incumbent.offer([(frame.tree(cuts.read(best)), 1)])
            if outcome.bound is not None:  # a pattern with any other cut stays below the target
                ceiling = min(ceiling, max(outcome.bound, target - 1))
            solved = ceiling <= model.value_of(best) or (last and outcome.solved)
            if solved or last or control.stopped:
                break
            size = int(GROWTH * max(size, core.sum()))
        report = outcome.report(model, variables_searched=int(core.sum()))
        return FrameResult(ceiling, report.model_copy(update={"solved": solved}))

    solve_knapsack(incumbent, control, problem.seed, fill)


@dataclass(frozen=True)
class Cuts:
    frame: Frame
    plates: dict[Plate, int]  # those that some cut divides; the next number stands for waste
    orientation: Array  # by cut
    table: Array  # by cut: see `kernels.residuals`
    most: Array  # by cut: how often a pattern can hold it

    @classmethod
    def of(cls, frame: Frame, control: Control) -> "Cuts":
        found: list[tuple[Plate, int]] = []
        for cut in _enumerate(frame):
            found.append(cut)
            if not len(found) % CUTS_PER_CHECK:
                guard_size(variables=len(found))
                guard_time(control)
        order = sorted({plate for plate, _ in found}, key=lambda p: (p[0], -p[1], -p[2]))
        plates = {plate: index for index, plate in enumerate(order)}
        heights, widths, waste = frame.heights.tolist(), frame.widths.tolist(), len(plates)
        rows = np.empty((len(found), len(CUT_COLUMNS)), np.int64)
        for index, (plate, orientation) in enumerate(found):
            if not index % CUTS_PER_CHECK:
                guard_time(control)
            top, right = _residuals(plate, heights[orientation], widths[orientation])
            left = plates.get(top, waste), plates.get(right, waste)
            rows[index] = (plates[plate], orientation, *left)
        # Until the rows are sorted, the column of part types holds orientations.
        rows = rows[np.lexsort((rows[:, PART_TYPE], rows[:, PLATE]))]
        orientations = rows[:, PART_TYPE].copy()
        rows[:, PART_TYPE] = frame.instance.type_of[orientations]
        copies = np.array([1 if stage == 1 else frame.height // h for stage, h, _ in order])
        most = np.minimum(frame.instance.demand[rows[:, PART_TYPE]], copies[rows[:, PLATE]])
        return cls(frame, plates, orientations, rows, most)

    def write(self, strips: list[Strip]) -> Array:
        """The cuts that make these strips, which come tallest first."""
        values = np.zeros(len(self.orientation), np.int64)
        first = np.searchsorted(self.table[:, PLATE], np.arange(len(self.plates) + 1))

        def take(plate: int, orientation: int) -> Array:
            cut = first[plate] + np.searchsorted(
                self.orientation[first[plate] : first[plate + 1]], orientation
            )
            values[cut] += 1
            left: Array = self.table[cut, TOP:]
            return left

        top = SHEET
        for opener, *others in strips:
            top, right = take(top, opener)
            for orientation in _widest_first(self.frame, others):
                _, right = take(right, orientation)
        return values

    def read(self, values: Array) -> list[Strip]:
        waiting: dict[int, list[int]] = {}
        for cut in values.nonzero()[0].tolist():
            waiting.setdefault(int(self.table[cut, PLATE]), []).extend([cut] * int(values[cut]))
        strips: list[Strip] = []
        top = SHEET
        while waiting.get(top):
            cut = waiting[top].pop()
            strips.append([int(self.orientation[cut])])
            top, right = self.table[cut, TOP:].tolist()
            while waiting.get(right):
                cut = waiting[right].pop()
                strips[-1].append(int(self.orientation[cut]))
                right = int(self.table[cut, RIGHT])
        return strips


def limit_copies(model: Model, cuts: Cuts, x: Array) -> None:
    """No part is cut more often than it is wanted, turned or not (constraints 9 and 13)."""
    demand = cuts.frame.instance.demand
    model.constrain(len(demand), (cuts.table[:, PART_TYPE], x, 1), at_most=demand)


def balance_plates(model: Model, cuts: Cuts, x: Array) -> None:
    """A plate is cut no more often than cuts leave it, and the sheet once (10 and 11)."""
    count = len(cuts.plates)
    made = [(left[left < count], x[left < count], -1) for left in cuts.table[:, TOP:].T]
    model.constrain(count, (cuts.table[:, PLATE], x, 1), *made, at_most=np.arange(count) == SHEET)


def upper_bounds(cuts: Cuts, control: Control) -> Array:
    """By cut, a value that no pattern with that cut exceeds. The largest is the relaxation's.

    With a price on each copy in place of constraint 9, what remains is a best path. The prices
    come from a small linear program over the paths found so far.
    """
    instance = cuts.frame.instance
    worths, demand = np.array(instance.worths, float), instance.demand
    within, counts = np.empty(len(cuts.plates) + 1), np.empty(len(demand), np.int64)
    best, least = np.zeros(len(demand)), np.inf
    trials, paths = [best], []
    for _ in range(MOST_ROUNDS):
        for prices in trials:
            best_within(cuts.table, worths - prices, within, counts)
            paths.append(counts.copy())
            if (bound := within[SHEET] + prices @ demand) < least:
                best, least = prices, bound
        relaxed = _mix(np.array(paths), cuts, control)
        if relaxed is None or least - relaxed.objective < CONVERGED * least:
            break
        duals = np.maximum(relaxed.duals[:-1], 0)
        trials = [duals, *(old * best + new * duals for old, new in SMOOTHING)]
    through = np.empty(len(cuts.orientation))
    best_within(cuts.table, worths - best, within, counts)
    best_through(cuts.table, worths - best, within, through)
    bounds: Array = np.floor(through + best @ demand + BOUND_TOLERANCE * least)
    return bounds


def warm_up() -> None:
    table, gains, within = np.array([[0, 0, 1, 1]]), np.ones(1), np.zeros(2)
    best_within(table, gains, within, np.zeros(1, np.int64))
    best_through(table, gains, within, np.zeros(1))


def _mix(paths: Array, cuts: Cuts, control: Control) -> backends.Relaxation | None:
    """The best mixture of these patterns that keeps to the demand."""
    instance = cuts.frame.instance
    model = Model(control)
    with suppress(OutOfTime):
        shares = model.variables(len(paths), 2)  # the last constraint is the limit, and is priced
        path, part_type = paths.nonzero()
        terms = (part_type, shares[path], paths[path, part_type])
        model.constrain(len(instance.demand), terms, at_most=instance.demand)
        model.constrain(1, (0, shares, 1), at_most=1)
        model.maximise(shares, paths.astype(object) @ np.array(instance.worths, object))
        return backends.relax(model)
    return None


def _residuals(plate: Plate, height: int, width: int) -> tuple[Plate, Plate]:
    """The top and the right plate, once a part is cut. Above a part of stage 2 lies waste."""
    stage, plate_height, plate_width = plate
    if stage == 1:
        return (1, plate_height - height, plate_width), (2, height, plate_width - width)
    return (2, 0, 0), (2, plate_height, plate_width - width)


def _enumerate(frame: Frame) -> Iterator[tuple[Plate, int]]:
    """Every cut, as its plate and orientation."""
    instance, orientations = frame.instance, frame.orientations.tolist()
    heights, widths = frame.heights.tolist(), frame.widths.tolist()
    wanted = instance.demand[instance.type_of].tolist()
    tops = {frame.height}
    rests: dict[int, set[int]] = {}
    for orientation in orientations:
        rests.setdefault(heights[orientation], set()).add(frame.width - widths[orientation])
        for height in _places(tops, heights[orientation], wanted[orientation]):
            yield (1, height, frame.width), orientation
    widest = _widest_first(frame, orientations)
    for height, lengths in rests.items():
        for orientation in widest:
            if heights[orientation] == height or (
                heights[orientation] < height and not instance.exact
            ):
                for width in _places(lengths, widths[orientation], wanted[orientation]):
                    yield (2, height, width), orientation


def _places(lengths: set[int], size: int, copies: int) -> Iterator[int]:
    """The lengths from which up to `copies` of this size are cut. What they leave is added."""
    fresh = set(lengths)
    while copies and (fresh := {length for length in fresh if length >= size}):
        yield from fresh
        fresh = {length - size for length in fresh} - lengths
        lengths |= fresh
        copies -= 1


def _widest_first(frame: Frame, orientations: list[int]) -> list[int]:
    return sorted(orientations, key=lambda orientation: (-frame.widths[orientation], orientation))
