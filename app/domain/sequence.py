"""A released name of `app.domain.checking.sequence`."""

from app.domain.checking.sequence import *
from app.domain.cutting.problem import Problem

Turns = FirstSheets


class Piles(StockQueue):
    def __init__(self, problem: Problem) -> None:
        super().__init__(problem.stock)
