"""Plain Python for the kernels to agree with.

A tree here is a list of children, each an orientation or again a list.
"""

import random
from functools import cache
from itertools import product

from app.solver.core.tree import GROUP


def seeded(count):
    return map(random.Random, range(count))


def random_sizes(rng, count, longest):
    return [(rng.randint(1, longest), rng.randint(1, longest)) for _ in range(count)]


def rows_of(tree, depth=1):
    """The tree as (depth, orientation) in preorder."""
    rows = []
    for child in tree:
        if isinstance(child, list):
            rows += [(depth, GROUP), *rows_of(child, depth + 1)]
        else:
            rows.append((depth, child))
    return rows


def tree_of(rows):
    path = [[]]
    for depth, orientation in rows:
        del path[depth:]
        path[depth - 1].append([] if orientation == GROUP else orientation)
        if orientation == GROUP:
            path.append(path[-1][-1])
    return path[0]


def parts_of(tree):
    return [orientation for _, orientation in rows_of(tree) if orientation != GROUP]


def extent(node, axis, sizes):
    """The (x, y) of a part, or of a group whose children line up along `axis`."""
    if not isinstance(node, list):
        return tuple(sizes[node])
    inner = [extent(child, 1 - axis, sizes) for child in node] or [(0, 0)]
    return tuple((sum if a == axis else max)(size[a] for size in inner) for a in (0, 1))


def within(size, room):
    return size[0] <= room[0] and size[1] <= room[1]


def resized(size, axis, length):
    return (size[0], length) if axis else (length, size[1])


def unbounded_knapsack(items, room):
    """The most value of any copies of these (size, value)."""
    best = [0]
    for space in range(1, room + 1):
        best.append(max([0, *(best[space - s] + value for s, value in items if s <= space)]))
    return best[room]


def selections(copies):
    return product(*(range(n + 1) for n in copies))


def dot(counts, amounts):
    return sum(n * amount for n, amount in zip(counts, amounts, strict=True))


def bounded_knapsack(sizes, values, copies, room):
    return max(dot(counts, values) for counts in selections(copies) if dot(counts, sizes) <= room)


def best_pattern(sizes, values):
    """A function for the most value in a piece, with copies unlimited and trimming allowed."""

    @cache
    def best(piece, axis, stages):
        if not stages:
            return max([0, *(v for s, v in zip(sizes, values, strict=True) if within(s, piece))])
        lengths = range(1, piece[axis] + 1)
        strips = [(n, best(resized(piece, axis, n), 1 - axis, stages - 1)) for n in lengths]
        return unbounded_knapsack(strips, piece[axis])

    return best


def combined(ones, others, demand):
    sums = (tuple(map(sum, zip(*pair, strict=True))) for pair in product(ones, others))
    return {load for load in sums if all(map(int.__le__, load, demand))}


def possible_loads(sizes, type_of, demand, exact=False):
    """A function for every count by part type that some pattern cuts from a piece."""
    types = range(len(demand))

    @cache
    def loads(piece, axis, stages):
        found = {(0,) * len(demand)}
        if not stages:
            for size, own in zip(sizes, type_of, strict=True):
                if size == piece if exact else within(size, piece):
                    found.add(tuple(int(other == own) for other in types))
            return found
        for length in range(1, piece[axis] + 1):
            strip = loads(resized(piece, axis, length), 1 - axis, stages - 1)
            rest = loads(resized(piece, axis, piece[axis] - length), axis, stages)
            found |= combined(strip, rest, demand)
        return found

    return loads
