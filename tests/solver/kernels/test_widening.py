"""Random trees lose only parts, and what is left passes the rule book."""

import numpy as np
import pytest

from app.domain.cutting.problem import Problem
from app.solver.core.layout import layout_of
from app.solver.core.legality import objection
from app.solver.core.normalise import normalise
from app.solver.core.tree import GROUP, Tree


def random_nodes(rng, instance, depth=1):
    for _ in range(rng.integers(1, 4)):
        if depth < min(instance.stages, 5) and rng.random() < 0.6:
            yield depth, GROUP
            yield from random_nodes(rng, instance, depth + 1)
        else:
            yield depth, rng.integers(len(instance.orientations))


@pytest.mark.parametrize("stages", [1, 2, 3, 4, None])
def test_what_stays_of_any_tree_can_be_cut(stages):
    rng, kept = np.random.default_rng(stages or 0), 0
    for _ in range(60):
        sizes = rng.integers(2, 16, (6, 2)).tolist()
        limits = {"min_strip": 8, "max_strip": 24, "min_cross": 7, "min_waste": 4}
        saw = {name: size for name, size in limits.items() if rng.random() < 0.7} or limits
        saw |= {"kerf": int(rng.integers(3)), "stages": stages, "trimming": rng.random() < 0.7}
        saw["first_cut"] = str(rng.choice(["any", "along_length"]))
        parts = [{"id": f"p{n}", "length": x, "width": y} for n, (x, y) in enumerate(sizes)]
        problem = Problem(parts=parts, stock=[{"id": "s", "length": 34, "width": 27}], saw=saw)
        for instance in normalise(problem) * 10:
            nodes = np.array([*random_nodes(rng, instance)], np.int32)
            tree = Tree.of(instance, 0, int(rng.choice(instance.first_axes)), nodes)
            if (tree := tree.within_limits(instance)).counts:
                kept += 1
                assert objection(instance, layout_of(instance, tree)) is None, (saw, sizes, nodes)
                assert tree.within_limits(instance) is tree
    assert kept > 100
