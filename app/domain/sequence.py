"""A released name of `app.domain.checking.sequence`."""

from app.domain.checking.sequence import *

Piles, Turns = StockQueue, StackOrder
