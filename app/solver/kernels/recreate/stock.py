"""Which stock a sheet is cut from."""

import math

import numpy as np

from app.solver.kernels.compile import Array, Struct, inner
from app.solver.kernels.conventions import ANY_AXIS, NOT_FOUND
from app.solver.kernels.recreate.arrays import CURRENT, NO_STOCK
from app.solver.kernels.recreate.rng import below, uniform

MOST_STOCK_COMPARED = 3  # for a new sheet: few, so that the best buy does not always win
WAYS_TO_START = 4  # a sheet: two orientations (the low bit) by two first axes (the high bit)
ANY_STOCK_CHANCE = 0.1  # that a refit skips the cheapest stock, so that a sheet can also grow
# Rows of stock looked at for one unit of work. Powers of two, since a mask counts them.
OPENINGS_PER_WORK, REFITS_PER_WORK = 2, 8


@inner
def restock(sheet: Struct, stock: int | np.int64, stocks: Array, state: Struct) -> None:
    """Give a sheet other stock, or NO_STOCK, and keep the supply and the cost in step."""
    if sheet.stock != NO_STOCK:
        stocks[sheet.stock].spare += sheet.times
        state.cost -= sheet.times * stocks[sheet.stock].cost
    sheet.stock = stock
    if stock != NO_STOCK:
        stocks[stock].spare -= sheet.times
        state.cost += sheet.times * stocks[stock].cost
    else:
        sheet.energy = sheet.gain = sheet.slot_area = 0.0
        sheet.cuts = sheet.fences = 0


@inner
def _unused_place(sheets: Array, most_times: int) -> int:
    for at in range(sheets.shape[1]):
        if sheets[CURRENT, at].stock == NO_STOCK and sheets[CURRENT, at].times <= most_times:
            return at
    return NOT_FOUND


@inner
def choose_new_sheet(
    sheets: Array, orientations: Array, stocks: Array, part_type: Struct, state: Struct
) -> tuple[int, int, int, int]:
    """An unused place, and a stock, axis and orientation with which a part starts a sheet."""
    if state.cost + stocks[0].cost > state.budget:  # the stock is sorted by cost
        return NOT_FOUND, NOT_FOUND, NOT_FOUND, NOT_FOUND
    at = _unused_place(sheets, part_type.left)
    if at == NOT_FOUND:
        return NOT_FOUND, NOT_FOUND, NOT_FOUND, NOT_FOUND
    times = sheets[CURRENT, at].times
    best, found = math.inf, (NOT_FOUND, NOT_FOUND, NOT_FOUND)
    tries = 1 + below(state, MOST_STOCK_COMPARED)
    start, turn = below(state, len(stocks)), below(state, WAYS_TO_START)
    for offset in range(len(stocks)):
        number = (start + offset) % len(stocks)
        stock = stocks[number]
        state.work += not offset & (OPENINGS_PER_WORK - 1)
        if stock.spare < times or state.cost + times * stock.cost > state.budget:
            continue
        for option in range(turn, turn + WAYS_TO_START):
            orientation = min(part_type.first + (option & 1), part_type.last - 1)
            axis = (option >> 1) & 1 if state.axis == ANY_AXIS else state.axis
            x, y = orientations[orientation].x, orientations[orientation].y
            spans = x == stock.x if axis else y == stock.y
            if (y if axis else x) > state.max_strip:
                continue
            if x <= stock.x and y <= stock.y and (spans or not state.exact or state.stages > 1):
                if stock.cost / stock.area < best:
                    best, found = stock.cost / stock.area, (number, axis, orientation)
                tries -= 1
                break
        if not tries:
            break
    number, axis, orientation = found
    return (NOT_FOUND if number == NOT_FOUND else at), number, axis, orientation


@inner
def refit(row: Array, sheet: Struct, stocks: Array, state: Struct) -> bool:
    """Move a sheet's parts to other stock that holds them: the cheapest, or now and then any."""
    along, across = 0, row[0].across
    for index in range(1, sheet.size):
        if row[index].depth == 1:
            along = max(along, row[index].across)
    x, y = (along, across) if sheet.axis else (across, along)
    start = below(state, len(stocks)) if uniform(state) < ANY_STOCK_CHANCE else 0
    allowance = (state.budget - state.cost) / sheet.times + stocks[sheet.stock].cost
    for number in range(start, len(stocks)):
        stock = stocks[number]
        state.work += not number & (REFITS_PER_WORK - 1)
        if number == sheet.stock or stock.cost > allowance:
            break
        if x <= stock.x and y <= stock.y and stock.spare >= sheet.times:
            restock(sheet, number, stocks, state)
            return True
    return False
