"""From moves back to patterns."""

from collections import Counter, defaultdict
from collections.abc import Callable

import numpy as np

from app.solver.core.greedy import MOST_LISTED, too_large
from app.solver.core.tree import GROUP, Run, Tree
from app.solver.kernels.compile import Array
from app.solver.kernels.pieces import NONE, PIECE
from app.solver.models.pp_g2.objective import Objective
from app.solver.models.pp_g2.pool import Pool


def tree_of(objective: Objective, pool: Pool, panel: int, move_of: Callable[[int], int]) -> Tree:
    """Cut a panel, making on each piece the move that `move_of` names, or NONE."""
    instance = objective.instance
    axes = (0,) if instance.is_roll else instance.first_axes
    nodes = []
    waiting = [(int(pool.panels[panel]), 1, axes[0])]
    while waiting:
        piece, depth, axis = waiting.pop()
        if piece == NONE or (move := move_of(piece)) == NONE:
            continue
        _, first, second, what = pool.moves[move].tolist()
        if first == NONE:
            nodes.append((depth, what))
            if len(nodes) > 2 * MOST_LISTED:
                raise too_large()
            continue
        if second != NONE and what != axis:
            nodes.append((depth, GROUP))
            depth, axis = depth + 1, what
        waiting += [(second, depth, axis), (first, depth, axis)]
    rows, axis = np.array(nodes, np.int32).reshape(-1, 2), axes[0]
    if len(axes) > 1 and len(rows) > 1 and (rows[1:, 0] > 1).all():  # stage 1 would cut nothing
        rows, axis = rows[1:], axes[1]
        rows[:, 0] -= 1
    return Tree.of(instance, int(objective.sheets[panel]), axis, rows)


def runs_of(objective: Objective, pool: Pool, made: Array, opened: Array) -> list[Run]:
    """Split a solution into patterns: `made` counts by move, and `opened` by panel.

    Pieces of one size are alike, so any of them may take any move that is still owed.
    """
    owed = {move: int(made[move]) for move in made.nonzero()[0].tolist()}
    moves_on = defaultdict(list)
    for move in owed:
        moves_on[int(pool.moves[move, PIECE])].append(move)
    taken: Counter[int] = Counter()

    def take(piece: int) -> int:
        move = next((move for move in moves_on[piece] if owed[move] > taken[move]), NONE)
        if move != NONE:
            taken[move] += 1
        return move

    runs = []
    for panel in opened.nonzero()[0].tolist():
        left = int(opened[panel])
        while left:
            taken.clear()
            tree = tree_of(objective, pool, panel, take)
            times = min([left, *(owed[move] // n for move, n in taken.items())])
            for move, n in taken.items():
                owed[move] -= n * times
            runs.append((tree, times))
            left -= times
    return runs
