"""Where a piece may be cut: the position sets (8) to (10)."""

from dataclasses import dataclass

import numpy as np

from app.domain.errors import ModelTooLarge
from app.solver.core.control import Control
from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import EVERY_SUM, ONE_PART
from app.solver.mip.model import guard_time

MOST_ALONG_A_SIDE = 200_000  # each is a cut on many pieces, so more could never be listed
MOST_IN_ALL = 20_000_000  # over all the sets, at 8 bytes each


def too_large(count: int, what: str) -> ModelTooLarge:
    return ModelTooLarge(
        f"This method's model would have more than {count:,} {what}. "
        'Use the method "auto", or give the sizes in coarser steps.'
    )


@dataclass(frozen=True)
class Positions:
    """Both sets, for every piece up to some size, in the form that `list_cuts` reads."""

    positions: Array
    spans: Array  # [set, axis, level]: where a set begins and ends in `positions`
    across: Array  # [axis]: the orientations' sizes across it, ascending
    smallest: Array  # rows of (x, y, part type, copies) by orientation, least area first

    @classmethod
    def of(cls, instance: Instance, control: Control) -> "Positions":
        orientations, largest = instance.orientations, instance.sheets.max(axis=0).tolist()
        copies = instance.demand[instance.type_of]
        spans = np.zeros((2, 2, len(orientations) + 1, 2), np.int64)
        sets, stored = [], 0
        for axis in (0, 1):
            sums, sizes = np.zeros(1, np.int64), np.zeros(0, np.int64)
            for level, orientation in enumerate(np.argsort(orientations[:, 1 - axis]).tolist(), 1):
                guard_time(control)
                size = int(orientations[orientation, axis])
                sums = _with_copies(sums, size, int(copies[orientation]), largest[axis])
                sizes = np.union1d(sizes, [size])
                for which, found in ((EVERY_SUM, sums[1:]), (ONE_PART, sizes)):
                    spans[which, axis, level] = stored, stored + len(found)
                    sets.append(found)
                    stored += len(found)
                if stored > MOST_IN_ALL:
                    raise too_large(MOST_IN_ALL, "positions for a cut")
        rows = np.column_stack([orientations, instance.type_of, copies])
        by_area = np.argsort(np.array(instance.areas, float)[instance.type_of], kind="stable")
        across = np.ascontiguousarray(np.sort(orientations, axis=0).T[::-1])
        return cls(np.concatenate(sets), spans, across, rows[by_area])

    def along(self, axis: int) -> Array:
        """Every sum of the orientations' sizes."""
        begin, end = self.spans[EVERY_SUM, axis, -1]
        return self.positions[begin:end]


def _with_copies(sums: Array, size: int, copies: int, limit: int) -> Array:
    """Batches of 1, 2, 4, ... copies make up every number of them."""
    copies, batch = min(copies, limit // size), 1
    while copies:
        batch = min(batch, copies)
        longer = sums + batch * size
        sums = np.union1d(sums, longer[longer <= limit])
        if len(sums) > MOST_ALONG_A_SIDE:
            raise too_large(MOST_ALONG_A_SIDE, "positions for a cut along one side")
        copies, batch = copies - batch, 2 * batch
    return sums
