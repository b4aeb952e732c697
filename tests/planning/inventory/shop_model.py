"""What a shop's books must say, worked out from the calls alone. It shares no code with the app."""

from collections import Counter
from dataclasses import dataclass, field


@dataclass
class Piece:
    """A row of plates, or one leftover."""

    size: tuple
    quantity: int | None  # None: bought on demand
    is_plate: bool
    gone: bool = False


@dataclass
class Order:
    sizes: list
    quantities: list
    extra: int = 0  # allowed on each line
    pairs: int = 0  # blocks of two parts of the first line
    cut: Counter = field(default_factory=Counter)  # good parts, by line
    pairs_cut: int = 0
    gone: bool = False

    def loose_open(self, line):
        """Below zero once extras are cut."""
        in_uncut_pairs = 0 if line else 2 * (self.pairs - self.pairs_cut)
        return self.quantities[line] - in_uncut_pairs - self.cut[line]

    @property
    def open(self):
        counts = [max(0, self.loose_open(line)) for line in range(len(self.sizes))]
        counts[0] += 2 * (self.pairs - self.pairs_cut)
        return [0 if self.gone else count for count in counts]

    def most(self, line):
        return self.quantities[line] + self.extra - self.cut[line]


@dataclass
class Sheet:
    stock_id: str
    size: tuple
    parts: list  # (order id, line, size)
    leftovers: list  # sizes
    pairs: list  # order ids


@dataclass
class Plan:
    sheets: list
    made_at: int
    orders: list = field(default_factory=list)  # those of its job
    state: str = "proposed"

    @property
    def stock(self):
        return Counter(sheet.stock_id for sheet in self.sheets)

    @property
    def parts(self):
        return Counter(part for sheet in self.sheets for part in sheet.parts)


class Shop:
    def __init__(self):
        self.stock, self.orders, self.plans = {}, {}, {}
        self.changes = 0  # tells whether anything has happened since a plan was made

    def _accepted(self):
        return [plan for plan in self.plans.values() if plan.state == "accepted"]

    def reserved(self, stock_id):
        return sum(plan.stock[stock_id] for plan in self._accepted())

    def free(self, stock_id):
        piece = self.stock[stock_id]
        if piece.gone:
            return 0
        return float("inf") if piece.quantity is None else piece.quantity - self.reserved(stock_id)

    def planned(self, order_id):
        return any(part[0] == order_id for plan in self._accepted() for part in plan.parts)

    def can_cut(self, plan):
        """Whether its sheets are free and its parts are wanted, at the sizes that it has them."""
        return (
            all(n <= self.free(stock_id) for stock_id, n in plan.stock.items())
            and all(sheet.size == self.stock[sheet.stock_id].size for sheet in plan.sheets)
            and all(self._wants(*part, n) for part, n in plan.parts.items())
        )

    def _wants(self, order_id, line, size, count):
        order = self.orders[order_id]
        return (
            not self.planned(order_id)
            and line < len(order.sizes)
            and order.sizes[line] == size
            and any(order.open)
            and count <= order.most(line)
        )

    def cut(self, sheet):
        piece = self.stock[sheet.stock_id]
        if piece.quantity is not None:
            piece.quantity -= 1
        piece.gone = not piece.is_plate
        for order_id, line, _ in sheet.parts:
            self.orders[order_id].cut[line] += 1
        for order_id in sheet.pairs:
            self.orders[order_id].pairs_cut += 1

    def spoil(self, sheets, parts):
        """Loose parts go first. Each further one takes a pair with it, if any is left."""
        for (order_id, line), count in Counter(parts).items():
            order = self.orders[order_id]
            made = sum(part[:2] == (order_id, line) for sheet in sheets for part in sheet.parts)
            pairs = 0 if line else sum(sheet.pairs.count(order_id) for sheet in sheets)
            loose = min(count, made - 2 * pairs)
            lost = min(count - loose, pairs)
            order.cut[line] -= loose + 2 * lost
            order.pairs_cut -= lost
