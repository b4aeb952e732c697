import math
from itertools import product

import pytest

from app.solver.kernels.conventions import ANY_AXIS
from app.solver.kernels.recreate.arrays import REMOVED
from app.solver.kernels.recreate.elastic import growth, insert, measure, tidy
from tests.solver.kernels.recreate.plans import (
    PART_TYPES,
    STAGES,
    Plan,
    exposed,
    free_pieces,
    inserted,
    node_at,
    paths,
    replaced,
)
from tests.solver.kernels.twins import extent, resized, seeded, within


def measured(plan):
    exposed(measure)(plan.row, plan.sheet, plan.orientations, plan.stocks, plan.state)
    return plan.tree(), int(plan.sheet["axis"])


def test_measure_finds_the_free_pieces_and_their_energy():
    for rng in seeded(60):
        plan = Plan(rng, keep_weight=0.125)
        pieces = free_pieces(*measured(plan), plan.sizes, plan.sheet_size)
        row = plan.row[: plan.sheet["size"]]
        assert list(zip(row["along"], row["piece"] - row["across"], strict=True)) == pieces
        shares = [math.prod(piece) / math.prod(plan.sheet_size) for piece in pieces]
        gathered = 0.25 * sum(share**2 for share in shares) + 0.5 * sum(shares) ** 2
        assert plan.sheet["energy"] == pytest.approx(1 - gathered - 0.125 * plan.sheet["gain"])


def test_measure_values_the_best_leftovers():
    for rng in seeded(150):
        kerf, short, handling, most = (rng.randint(least, least + 2) for least in (0, 0, 0, 1))
        strips_only = rng.random() < 0.2
        policy = {"short_side": short, "long_side": short + 1, "strips_only": strips_only}
        plan = Plan(rng, kerf=kerf, handling=handling, most_kept=most, **policy)
        pieces = free_pieces(*measured(plan), plan.sizes, plan.sheet_size)
        sides = [sorted((a - kerf, b - kerf)) for a, b in pieces[: 1 if strips_only else None]]
        gains = [max(0, a * b - handling) for a, b in sides if a >= short and b > short]
        assert plan.sheet["gain"] == 0.5 * sum(sorted(gains)[-most:])


def test_a_slot_takes_just_the_parts_that_would_fit_there():
    for rng in seeded(25):
        plan = Plan(rng)
        tree, axis = measured(plan)
        for node, path in zip(plan.row, paths(tree), strict=False):
            grown, slot = inserted(tree, path, PART_TYPES), (node["slot_x"], node["slot_y"])
            for size in product(*({1, max(side, 1), side + 1} for side in slot)):
                fits = within(extent(grown, axis, [*plan.sizes, size]), plan.sheet_size)
                assert within(size, slot) == (fits and len(path) < STAGES)
        assert plan.sheet["slot_area"] == (plan.row["slot_x"] * plan.row["slot_y"]).max()


def tidied(tree):
    kept = []
    for child in tree:
        if not isinstance(child, list):
            kept += [child] * (child != REMOVED)
        elif len(inner := tidied(child)) > 1:
            kept.append(inner)
        elif inner:
            kept += inner[0] if isinstance(inner[0], list) else inner
    return kept


@pytest.mark.parametrize("may_turn", [False, True])
def test_tidy_drops_what_plain_recursion_drops(may_turn):
    for rng in seeded(150):
        plan = Plan(rng, axis=ANY_AXIS if may_turn else 0)
        _, axis = measured(plan)
        for node in plan.row[1 : plan.sheet["size"]]:
            if node["orientation"] >= 0 and rng.random() < 0.4:
                node["orientation"] = REMOVED
        expected = tidied(plan.tree())
        if may_turn and len(expected) == 1 and isinstance(expected[0], list):
            expected, axis = expected[0], 1 - axis
        exposed(tidy)(plan.row, plan.sheet, plan.state)
        assert (plan.tree(), plan.sheet["axis"]) == (expected, axis)


def test_insert_puts_the_part_first_in_its_group():
    for rng in seeded(60):
        plan = Plan(rng)
        tree = plan.tree()
        index, path = rng.choice(list(enumerate(paths(tree))))
        exposed(insert)(plan.row, plan.sheet, index, 3, plan.state)
        assert plan.tree() == inserted(tree, path, 3)


def test_growth_is_what_the_ancestors_on_that_axis_lose():
    for rng in seeded(60):
        plan, extra = Plan(rng), rng.randint(0, 5)
        tree, axis = measured(plan)
        ways, before = list(paths(tree)), free_pieces(tree, axis, plan.sizes, plan.sheet_size)
        path = rng.choice([path for path in ways if not isinstance(node_at(tree, path), list)])
        size, along = plan.sizes[node_at(tree, path)], (axis + len(path) + 1) % 2
        sizes = [*plan.sizes, resized(size, along, size[along] + extra)]
        after = free_pieces(replaced(tree, path, PART_TYPES), axis, sizes, plan.sheet_size)
        ancestors = [ways.index(path[:depth]) for depth in range(len(path) - 1, -1, -2)]
        lost = [math.prod(before[n]) ** 2 - max(0, math.prod(after[n])) ** 2 for n in ancestors]
        assert exposed(growth)(plan.row, ways.index(path), extra) == sum(lost)
