"""One stage of the staged recurrence, on discretization points."""

from app.solver.kernels.compile import Array, lean


@lean
def cut_stage(table: Array, points: Array, best: Array, carry: bool, useful: Array) -> bool:
    """Allow one more stage of cuts along each row of `table`, in place. True if a value grew.

        V(x, k) = max(V(x', k - 1) + V(p(x - x'), k))

    A strip x' is tried only if shorter strips cannot replace it, and is then marked in `useful`.
    With `carry`, a row starts from `best`, the narrower row before it, whose strips fit it too.
    A row costs O(points × (1 + its useful strips)).
    """
    grew = False
    for row in range(len(table)):
        if not carry:
            best[:] = 0
        for strip in range(1, len(points)):
            value = table[row, strip]
            if value > best[strip]:
                useful[row, strip] = True
                rest, length = 0, points[strip]
                for x in range(strip, len(points)):
                    while points[rest + 1] + length <= points[x]:
                        rest += 1
                    best[x] = max(best[x], value + best[rest])
            grew |= best[strip] > value
            table[row, strip] = best[strip]
    return grew
