"""What the rest of a sheet can add to a block: the bound that keeps exact search small."""

from dataclasses import dataclass

import numpy as np

from app.solver.core.grid import Grid
from app.solver.core.instance import Instance
from app.solver.kernels import completion
from app.solver.kernels.compile import Array
from app.solver.kernels.conventions import ANY_AXIS

# Cells along a side. A finer table prunes more, but takes cubic time, or quadratic for two stages.
CELLS_ANY_STAGES = 420
CELLS_TWO_STAGES = 1500
LARGEST_ENTRY = 1 << 29  # of a table, so that sums of entries fit in 32 bits
NO_SHEET = -2 * LARGEST_ENTRY  # a charge that no parts make up for
NO_BOUND = 1 << 61  # a bonus that prunes nothing, and to which a value can be added in 64 bits

# Estimates of the work, from counts alone, so that a run repeats.
SECONDS_PER_CELL = 4e-9  # with two stages
SECONDS_PER_CUT = 1.5e-10  # with more: for each cell, and each place to cut it
CUTS_PER_ORIENTATION = 6  # what the knapsack by area adds to a cell, counted as cuts


@dataclass(frozen=True)
class CompletionBound:
    """A block with `prices` p is in no pattern worth more than p + table[...] + `bonus`."""

    table: Array  # [layer, y, x] in units of `unit`; see `completion.LAYERS`
    cells: Array  # [orientation, axis]
    prices: Array  # by part type
    unit: int = 1
    bonus: int = 0
    work: float = 0.0


def no_completion_bound(instance: Instance) -> CompletionBound:
    nothing = np.zeros(len(instance.part_types), np.int64)
    table = np.zeros((len(completion.LAYERS), 1, 1), np.int32)
    return CompletionBound(table, np.zeros_like(instance.orientations), nothing, bonus=NO_BOUND)


def completion_bound(
    instance: Instance, sheet: int, axis: int, values: Array, prices: Array,
    charges: Array | None = None,
) -> CompletionBound:  # fmt: skip
    """Tables at prices no higher than the values; what the prices leave out is granted in full.

    With `charges`, one for each of the first sheets, which all fit within `sheet`, it bounds what
    a pattern on any of those is worth beyond its charge.
    """
    two_stages = instance.stages <= 2 and charges is None
    grid = Grid.of(instance, False, CELLS_TWO_STAGES if two_stages else CELLS_ANY_STAGES)
    size = grid.sheets[sheet]
    orientations = np.flatnonzero((instance.orientations <= instance.sheets[sheet]).all(axis=1))
    sizes, part_types = grid.orientations[orientations], instance.type_of[orientations]
    if not sizes.all():  # an orientation rounds down to nothing
        return no_completion_bound(instance)
    densest = float((prices[part_types] / sizes.prod(axis=1)).max())
    unit = 1 + int(densest * size.prod()) // LARGEST_ENTRY
    worth, copies = -(-prices[part_types] // unit), instance.demand[part_types]
    if two_stages and axis != ANY_AXIS:
        turn = slice(None, None, 1 if axis else -1)
        order = np.argsort(sizes[:, axis])
        length, width = size[turn].tolist()
        table = completion.two_stages(
            sizes[order, turn].copy(), worth[order], copies[order], length, width, instance.exact
        )
        table = table if axis else table.transpose(0, 2, 1).copy()
        work = SECONDS_PER_CELL * size.prod()
    else:
        layer = np.zeros(size[::-1] + 1, np.int32)
        if charges is not None:
            layer[:] = NO_SHEET
            x, y = grid.sheets[: len(charges)].T
            np.maximum.at(layer, (y, x), np.maximum(NO_SHEET, -(charges // unit)))
        completion.any_stages(sizes, worth, copies, layer)
        table = np.stack([layer] * len(completion.LAYERS))
        work = (
            SECONDS_PER_CUT * size.prod() * (size.sum() + CUTS_PER_ORIENTATION * len(orientations))
        )
    room = instance.sheet_areas[sheet]
    rows = zip((values - prices).tolist(), instance.demand.tolist(), instance.areas, strict=True)
    bonus = sum(extra * min(wanted, room // area) for extra, wanted, area in rows)
    return CompletionBound(table, grid.orientations, prices, unit, bonus, float(work))
