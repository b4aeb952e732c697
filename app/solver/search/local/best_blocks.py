"""The arrays behind the few best blocks of every size: a sheet goes in, and nodes come out."""

from collections.abc import Generator

import numpy as np

from app.solver.core.grid import Grid
from app.solver.core.instance import Instance
from app.solver.core.tree import nodes_of
from app.solver.kernels import best_blocks
from app.solver.kernels.blocks import SINGLE
from app.solver.kernels.compile import Array
from app.solver.kernels.counts import count_fields
from app.solver.params import REGIONS, WORK

SECONDS_PER_WORK = 7e-9  # turns a time into the kernel's count of work, so that a run repeats
TOP_VALUE = 1 << 30  # of a whole sheet, so that two blocks add up in 32 bits


def best_pattern(
    instance: Instance, shares: Array, labels: int, power: float, axis: int
) -> Generator[float, None, Array]:
    """The nodes of a good pattern for the first sheet, whose top ones line up along `axis`."""
    sheet, wanted = instance.sheets[0], instance.demand
    fits = (instance.orientations <= sheet).all(axis=1) & (wanted > 0)[instance.type_of]
    yield WORK.small_step
    if not fits.any():
        return np.zeros((0, 2), np.int32)
    is_small = sheet.prod(dtype=float) <= REGIONS.most_cells
    grid = Grid.of(instance, most=REGIONS.longest_side if is_small else REGIONS.side)
    chosen = np.flatnonzero(fits & (grid.orientations <= grid.sheets[0]).all(axis=1))
    chosen = chosen[np.lexsort(grid.orientations[chosen].T)]
    (length, height), types = grid.sheets[0].tolist(), instance.type_of[chosen]
    parts = np.zeros(len(chosen), best_blocks.LABEL)
    parts["x"], parts["y"] = grid.orientations[chosen].T
    values = np.array(instance.worths, float)[types]
    values *= (
        TOP_VALUE / 2 / (length * height) / (values / parts["x"] / parts["y"]).max(initial=1e-9)
    )
    parts["value"], parts["price"] = np.maximum(values, 1), values * shares[types]
    parts["block"] = np.arange(len(chosen))
    cells = np.zeros((height + 1, length + 1), best_blocks.CELL)
    cells["first_part"][parts["y"][::-1], parts["x"][::-1]] = parts["block"][::-1] + 1
    words, shifts, fields = count_fields(np.minimum(wanted, instance.most_parts))
    bytes_a_label = best_blocks.LABEL.itemsize + best_blocks.BLOCK.itemsize + 8 * fields.shape[1]
    rooms = cells.size + REGIONS.edge_factor * (length + height)
    labels = max(1, min(labels, int(REGIONS.memory / bytes_a_label / rooms)))
    cells["room"] = labels
    cells["room"][-1] = cells["room"][:, -1] = labels * REGIONS.edge_factor
    ends = cells["room"].cumsum()
    cells["first"] = ends.reshape(cells.shape) - cells["room"]
    blocks = np.empty(len(chosen) + ends[-1], best_blocks.BLOCK)
    blocks["axis"][: len(chosen)], blocks["one"][: len(chosen)] = SINGLE, chosen
    counts = np.zeros((len(blocks), fields.shape[1]), np.int64)
    counts[parts["block"], words[types]] = 1 << shifts[types]
    states = np.zeros(1, best_blocks.STATE)
    states["row"], states["blocks"], states["power"] = 1, len(chosen), power
    arrays = (
        np.empty(ends[-1], best_blocks.LABEL), cells, blocks, counts, fields, parts,
        np.zeros((length + 1, max(length, height) + 1), np.int32),
        np.zeros(cells["room"].max(), best_blocks.CANDIDATE), states,
    )  # fmt: skip
    while states["row"][0] <= height:
        best_blocks.fill_rows(*arrays, int(REGIONS.step / SECONDS_PER_WORK))
        yield float(states["work"][0] * SECONDS_PER_WORK)
    if not len(chosen):
        return np.zeros((0, 2), np.int32)
    return nodes_of(blocks, int(states["best"][0]), axis)
