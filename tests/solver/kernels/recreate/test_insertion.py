import math

from app.solver.kernels.conventions import NOT_FOUND
from app.solver.kernels.recreate.arrays import CURRENT, TRIAL
from app.solver.kernels.recreate.elastic import growth
from app.solver.kernels.recreate.insertion import MOST_SORT_NOISE, _best_slot, sort_trial
from tests.solver.kernels.recreate.plans import (
    PART_TYPES,
    STAGES,
    Plan,
    exposed,
    free_pieces,
    inserted,
    paths,
)
from tests.solver.kernels.twins import extent, seeded, within


def losses(plan, part):
    """For every place and node at which the part fits: the squared free area that is lost."""
    found = {}
    for at, (tree, axis, _) in plan.used().items():
        row, pieces = plan.nodes[CURRENT, at], free_pieces(tree, axis, plan.sizes, plan.sheet_size)
        for index, (path, (wide, free)) in enumerate(zip(paths(tree), pieces, strict=True)):
            size = extent(inserted(tree, path, part), axis, plan.sizes)
            if len(path) < STAGES and within(size, plan.sheet_size):
                along, across = plan.sizes[part][:: 1 if (axis + len(path)) % 2 else -1]
                beyond = max(wide, along) * max(0, free - across)
                beside = max(0, wide - along) * across
                grown = exposed(growth)(row, index, along - wide)
                grown += exposed(growth)(row, int(row[index]["parent"]), across - free)
                found[at, index, part] = (wide * free) ** 2 - beyond**2 - beside**2 + grown
    return found


def test_the_best_slot_is_the_one_of_least_loss_among_all_that_fit():
    for rng in seeded(60):
        plan, part = Plan(rng, rng.randint(1, 2)).begun(), rng.randrange(PART_TYPES)
        plan.part_types["left"] = 1
        arrays = plan.nodes, plan.sheets, plan.lists, plan.orientations, plan.part_types[part]
        loss = losses(plan, part)
        expected = min(loss, key=loss.get, default=(NOT_FOUND,) * 3)
        assert exposed(_best_slot)(*arrays, -float("inf"), plan.state)[1:] == expected


def test_part_types_are_sorted_by_a_noisy_length_width_or_weight():
    rules_seen = set()
    for rng in seeded(40):
        plan = Plan(rng)
        types = plan.part_types
        plan.lists[TRIAL, :PART_TYPES] = rng.sample(range(PART_TYPES), PART_TYPES)
        tried = exposed(sort_trial)(plan.orientations, types, plan.lists, PART_TYPES, plan.state)
        assert plan.lists[TRIAL, :tried].tolist() == (-types["key"]).argsort().tolist()
        rules = [*zip(*plan.sizes, strict=True), [math.prod(size) / 64 for size in plan.sizes]]
        noises = [types["key"] / keys - 1 for keys in rules]
        fitting = [n for n, s in enumerate(noises) if s.min() >= 0 and s.max() <= MOST_SORT_NOISE]
        assert fitting
        rules_seen.update(fitting if len(fitting) == 1 else [])
    assert rules_seen == {0, 1, 2}
