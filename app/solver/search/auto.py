"""The portfolio: which searches run on a material, and in what order."""

import math
from dataclasses import replace
from itertools import chain

import numpy as np

from app.solver.control import Control
from app.solver.record import Record
from app.solver.schedule import Search
from app.solver.search.columns import Columns
from app.solver.search.cover import least_cost
from app.solver.search.dive import Diver
from app.solver.search.exhaust import exhaust
from app.solver.search.loading import load_sheet
from app.solver.search.rest import rest_of
from app.solver.search.rework import Reworker
from app.solver.tree import Tree


def searches(record: Record, seed: int, control: Control) -> list[Search]:
    return [
        _by_columns(record, np.random.default_rng([seed, 0]), control),
        _by_reworking(record, np.random.default_rng([seed, 1])),
    ]


def rehearse(record: Record) -> None:
    """Call every kernel once."""
    control, rng = Control(), np.random.default_rng(0)
    columns = Columns(record, control)
    columns.prove()
    values = np.array(record.instance.areas)
    for stages in (2, 3):
        rest_of(replace(record.instance, stages=stages), 0, 1, values, values)
    for _ in chain(
        Reworker(record, rng).lower_cost(0.001), exhaust(record, columns.weighting, 1, control)
    ):
        pass


def _by_reworking(record: Record, rng: np.random.Generator) -> Search:
    reworker = Reworker(record, rng)
    seconds = 0.01
    while not record.cheapest:
        yield from reworker.lower_cost(seconds)
        if record.instance.keeping:
            yield from reworker.raise_leftovers(seconds / 4)
        yield 0.001
        seconds = min(seconds * 1.2, 0.5)
    yield from reworker.until_stalled()


def _by_columns(record: Record, rng: np.random.Generator, control: Control) -> Search:
    for work in _lower_cost(record, rng, control):
        if record.cheapest:
            break
        yield work
    yield from _by_reworking(record, rng)


def _lower_cost(record: Record, rng: np.random.Generator, control: Control) -> Search:
    yield 0.0
    instance = record.instance
    record.offer([], strategy=1)
    yield 0.001
    columns = Columns(record, control)
    one_sheet = instance.is_knapsack and instance.supply.sum() == 1
    if instance.is_knapsack:
        yield from columns.at_face_value()
    if one_sheet:
        yield from load_sheet(record, np.ones(len(instance.kinds)), 0.1)
    yield from columns.converge()
    columns.prove()
    if one_sheet:
        yield from load_sheet(record, columns.shares, math.inf)
    if columns.relaxation is None:
        return
    diver = Diver(record, columns.pricer, rng, control)
    effort, noise = 0.05, 0.0
    while True:
        yield from exhaust(record, columns.weighting, effort, control)
        yield from diver.dive(columns.relaxation, columns.master.trees, noise)
        yield _cover_pool(record, list(diver.pool.values()), effort, control)
        effort, noise = min(effort * 1.5, 4), 0.5


def _cover_pool(record: Record, pool: list[Tree], effort: float, control: Control) -> float:
    """Look for a cheaper plan among the patterns met so far. This proves nothing."""
    best = record.best
    if best.missing or record.cheapest:
        return 0.0
    trees = pool + [tree for tree, _ in best.batches]
    covered = least_cost(record.instance, trees, best.cost, effort, control)
    if covered.batches:
        record.offer(covered.batches)
    return covered.work
