"""Small random plans in the kernels' arrays, and their geometry in plain Python."""

from collections import Counter
from copy import deepcopy
from functools import cache

import numpy as np

from app.solver.kernels.compile import lean
from app.solver.kernels.conventions import ANY_AXIS, GROUP
from app.solver.kernels.recreate import arrays
from app.solver.kernels.recreate.annealing import begin
from app.solver.kernels.recreate.arrays import CURRENT, LAYERS, LISTS, NO_STOCK
from app.solver.kernels.widening import ENDLESS
from tests.solver.kernels.twins import extent, parts_of, random_sizes, rows_of, tree_of, within

PART_TYPES, PLACES, STAGES, SUPPLY = 4, 4, 4, 3


@cache
def exposed(function):
    """An inner kernel, compiled so that Python can call it."""
    return lean(function.py_func)


def random_tree(rng, levels=STAGES):
    """It may have empty groups, and groups of one child."""
    return [
        random_tree(rng, levels - 1)
        if levels > 1 and rng.random() < 0.5
        else rng.randrange(PART_TYPES)
        for _ in range(rng.randint(levels == STAGES, 3))
    ]


def paths(tree):
    """The way to each node, in preorder. The sheet's own is empty."""
    yield ()
    for index, child in enumerate(tree if isinstance(tree, list) else []):
        yield from ((index, *path) for path in paths(child))


def node_at(tree, path):
    return node_at(tree[path[0]], path[1:]) if path else tree


def replaced(tree, path, node):
    if not path:
        return node
    tree = deepcopy(tree)
    node_at(tree, path[:-1])[path[-1]] = node
    return tree


def inserted(tree, path, orientation):
    node = node_at(tree, path)
    return replaced(tree, path, [orientation, *(node if isinstance(node, list) else [node])])


def free_pieces(node, axis, sizes, piece):
    """For each node in preorder: the (along, across) of what it leaves of its piece."""
    found = [(piece[1 - axis], piece[axis] - extent(node, axis, sizes)[axis])]
    for child in node if isinstance(node, list) else []:
        length = extent(child, 1 - axis, sizes)[axis]
        found += free_pieces(
            child, 1 - axis, sizes, (piece[0], length) if axis else (length, piece[1])
        )
    return found


class Plan:
    """`count` random sheets, on the dearest of three sizes of stock. No part may be turned."""

    def __init__(self, rng, count=1, **settings):
        self.sizes = random_sizes(rng, PART_TYPES, 4)
        trees = [([*random_tree(rng), 0], rng.randint(0, 1)) for _ in range(count)]
        needed = np.max([extent(*tree, self.sizes) for tree in trees], axis=0).tolist()
        self.sheet_size = tuple(side + rng.randint(0, 4) for side in needed)
        self.nodes = np.zeros((len(LAYERS), PLACES, 120), arrays.NODE)
        self.nodes["orientation"][:, :, 0] = GROUP
        self.sheets = np.zeros((len(LAYERS), PLACES), arrays.SHEET)
        self.sheets["stock"], self.sheets["size"], self.sheets["times"] = NO_STOCK, 1, 1
        self.lists = np.zeros((len(LISTS), 240), np.int64)
        rows = [(*size, own) for own, size in enumerate(self.sizes)]
        self.orientations = np.array(rows, arrays.ORIENTATION)
        self.part_types = types = np.zeros(PART_TYPES, arrays.PART_TYPE)
        types["first"], types["last"] = range(PART_TYPES), range(1, PART_TYPES + 1)
        types["area"] = np.prod(self.sizes, axis=1)
        types["worth"] = types["weight"] = types["priority"] = types["area"] / 64
        types["left"] = [rng.randint(0, 1) for _ in types]
        self.stocks = stocks = np.zeros(3, arrays.STOCK)
        stocks["x"], stocks["y"] = np.transpose([*random_sizes(rng, 2, 14), self.sheet_size])
        stocks["area"], stocks["spare"], stocks["keep"] = stocks["x"] * stocks["y"], SUPPLY, 0.5
        stocks["cost"] = stocks["weight"] = [0.25, 0.5, 1]
        self.states = np.zeros(1, arrays.STATE)
        self.state = self.states[0]
        defaults = {
            "random": rng.getrandbits(63), "stages": STAGES, "axis": ANY_AXIS, "reach": PLACES,
            "moves": 5, "budget": np.inf, "cost_step": 0.25, "best_missing": np.inf,
            "piece_weight": 0.25, "free_weight": 0.5, "missing_weight": 2, "most_kept": 2,
            "book": 1, "sums": -1, "max_strip": ENDLESS,
        }  # fmt: skip
        for name, value in (defaults | settings).items():
            self.state[name] = value
        for at, (tree, axis) in enumerate(trees):
            self.write(at, tree)
            self.sheets["stock"][CURRENT, at], self.sheets["axis"][CURRENT, at] = 2, axis
        self.row, self.sheet = self.nodes[CURRENT, 0], self.sheets[CURRENT, 0]
        self.arrays = (self.nodes, self.sheets, self.lists, self.orientations, types, stocks)

    def begun(self):
        begin(*self.arrays, self.states)
        return self

    def write(self, at, tree):
        rows = rows_of(tree)
        self.nodes[["depth", "orientation"]][CURRENT, at, 1 : len(rows) + 1] = rows
        self.sheets["size"][CURRENT, at] = len(rows) + 1

    def tree(self, at=0, layer=CURRENT):
        size = self.sheets["size"][layer, at]
        return tree_of(self.nodes[layer, at, 1:size][["depth", "orientation"]].tolist())

    def used(self, layer=CURRENT):
        """By place: the tree, its axis and its stock."""
        return {
            at: (self.tree(at, layer), axis, stock)
            for at, (axis, stock) in enumerate(self.sheets[layer][["axis", "stock"]].tolist())
            if stock != NO_STOCK
        }

    def stock_size(self, stock):
        return self.stocks[["x", "y"]][stock].item()

    def placed(self, layer=CURRENT):
        return Counter(part for tree, *_ in self.each_sheet(layer) for part in parts_of(tree))

    def each_sheet(self, layer=CURRENT):
        times = self.sheets["times"][layer]
        return [sheet for at, sheet in self.used(layer).items() for _ in range(times[at])]

    def demand(self):
        return self.placed() + Counter(dict(enumerate(self.part_types["left"].tolist())))

    def cost(self, layer=CURRENT):
        return sum(self.stocks["cost"][stock] for *_, stock in self.each_sheet(layer))

    def check(self):
        """Every sheet can be cut, and the running totals are those of the sheets."""
        used = self.each_sheet()
        for tree, axis, stock in used:
            assert within(extent(tree, axis, self.sizes), self.stock_size(stock))
            assert max(depth for depth, _ in rows_of(tree)) <= STAGES
        taken = np.bincount([stock for *_, stock in used], minlength=len(self.stocks))
        assert (self.stocks["spare"] == SUPPLY - taken).all() and taken.max() <= SUPPLY
        assert self.state["cost"] == self.cost() <= self.state["budget"]
