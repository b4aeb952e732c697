import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.layout import layout_of
from app.solver.search.local.annealer import Annealer, AnnealParams
from tests.solver.cases import instance_of, problem
from tests.solver.kernels.twins import random_sizes, seeded


def test_the_count_of_cuts_is_the_layouts_and_that_of_fence_sizes_is_near_it():
    errors = []
    for rng in seeded(60):
        parts = [(*size, rng.randint(1, 5), True) for size in random_sizes(rng, 5, 9)]
        saw = {"stages": rng.choice([2, 3, 4, None]), "book": 2}
        instance = instance_of(problem(parts, [(23, 17)], saw=saw))
        tree, _ = Incumbent(instance).best.runs[0]
        annealer = Annealer(instance, 1, np.random.default_rng(0))
        nothing, worth = np.zeros_like(instance.demand), np.ones(len(instance.demand))
        annealer.load([(tree, 5)], nothing, instance.supply, worth, AnnealParams(cut_weight=1))
        ((tidied, _),) = annealer.runs(best=False)
        layout = layout_of(instance, tidied)
        assert annealer.state["cuts"] == 3 * len(layout.cuts)
        errors.append(abs(annealer.state["fences"] / 3 - layout.fence_settings))
    assert np.mean(errors) < 1
