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
    cut: Counter = field(default_factory=Counter)  # good parts, by line
    gone: bool = False

    @property
    def open(self):
        return [0 if self.gone else n - self.cut[line] for line, n in enumerate(self.quantities)]


@dataclass
class Sheet:
    stock_id: str
    size: tuple
    parts: list  # (order id, line, size)
    leftovers: list  # sizes


@dataclass
class Plan:
    sheets: list
    made_at: int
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
            and count <= order.open[line]
        )

    def cut(self, sheet):
        piece = self.stock[sheet.stock_id]
        if piece.quantity is not None:
            piece.quantity -= 1
        piece.gone = not piece.is_plate
        for order_id, line, _ in sheet.parts:
            self.orders[order_id].cut[line] += 1
