import numpy as np

from app.solver.kernels.recreate.annealing import anneal
from app.solver.kernels.recreate.arrays import BEST, CURRENT, WAITING
from app.solver.search.local.annealer import Annealer, AnnealParams
from tests.solver.cases import instance_of, problem
from tests.solver.kernels.recreate.plans import PLACES, Plan
from tests.solver.kernels.twins import dot, possible_loads, random_sizes, seeded


def test_begin_adds_up_the_sheets_and_lists_what_is_missing():
    for rng in seeded(20):
        plan = Plan(rng, 3)
        demand, missing = plan.demand(), plan.part_types["left"].nonzero()[0].tolist()
        plan.begun().check()
        assert plan.demand() == demand
        assert plan.lists[WAITING, : plan.state["waiting"]].tolist() == missing
        assert plan.state["gain"] == plan.sheets["gain"].sum()


def test_annealing_keeps_the_plan_legal_and_the_best_one_saved():
    for rng in seeded(20):
        reach = rng.choice([2, PLACES])
        plan = Plan(rng, 2, refit=True, budget=2.25, temperature=0.05, reach=reach).begun()
        demand, worth, ranks = plan.demand(), plan.part_types["worth"], []
        for _ in range(5):
            anneal(*plan.arrays, plan.states, 2000)
            plan.check()
            assert plan.demand() == demand
            missing = sum(worth[part] for part in (demand - plan.placed(BEST)).elements())
            ranks.append((missing, plan.cost(BEST)))
            assert ranks[-1] == (plan.state["best_missing"], plan.state["best_cost"])
            assert ranks[-1] <= (worth @ plan.part_types["left"], plan.cost())
        assert ranks == sorted(ranks, reverse=True)


def test_a_pattern_that_is_cut_twice_counts_twice():
    for rng in seeded(20):
        plan = Plan(rng, 2, refit=True, budget=3.5, temperature=0.05, counts_sawing=True)
        plan.sheets["times"][:, 0::2] = 2
        demand = plan.begun().demand()
        anneal(*plan.arrays, plan.states, 5000)
        plan.check()
        assert plan.demand() == demand and plan.part_types["left"].min() >= 0
        for total in ("cuts", "fences"):
            assert plan.state[total] == plan.sheets[total][CURRENT].sum()


def test_annealing_finds_the_best_load_of_a_tiny_sheet():
    for rng in seeded(25):
        parts = [(*size, rng.randint(1, 3), rng.random() < 0.5) for size in random_sizes(rng, 3, 4)]
        saw = {
            "stages": rng.randint(2, 3),
            "trimming": rng.random() < 0.5,
            "first_cut": rng.choice(["along_length", "along_width"]),
        }
        instance = instance_of(problem(parts, [(5, 4, 1)], saw=saw))
        sizes, demand = list(map(tuple, instance.orientations.tolist())), instance.demand
        loads = possible_loads(sizes, instance.type_of, demand.tolist(), instance.exact)
        possible = loads(tuple(instance.sheets[0].tolist()), *instance.first_axes, instance.stages)
        annealer = Annealer(instance, 1, np.random.default_rng(0))
        annealer.load([], demand, instance.supply, np.array(instance.areas) / 10, AnnealParams())
        annealer.run(temperature=0.5, seconds=0.002)
        ((tree, _),) = annealer.runs()
        load = tuple(tree.counts.get(own, 0) for own in range(len(demand)))
        assert load in possible
        assert dot(load, instance.areas) == max(dot(other, instance.areas) for other in possible)
