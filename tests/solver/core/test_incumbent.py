"""The incumbent takes only legal offers, and ranks them as the goal says."""

import numpy as np
import pytest

from app.domain.cutting.problem import Goal
from app.solver.core.incumbent import Incumbent
from app.solver.core.ranking import Ranking
from app.solver.core.solution import Solution
from app.solver.core.tree import GROUP, Tree
from tests.solver.cases import instance_of, problem


def tree(instance, *nodes, sheet=0, axis=0):
    return Tree.of(instance, sheet, axis, np.array(nodes, np.int32))


def test_a_cheaper_plan_is_taken():
    instance = instance_of(problem([(5, 10, 2), (4, 10, 3), (3, 10, 6)], [(10, 10, None, 1)]))
    incumbent, heard = Incumbent(instance), []
    incumbent.on_change = lambda: heard.append(incumbent.objective)
    assert incumbent.objective == 5
    incumbent.offer([(tree(instance, (1, 1), (1, 2), (1, 2)), 3)])
    assert heard == [4]
    assert incumbent.best is incumbent.cheapest


def test_a_pattern_too_long_for_its_sheet_is_refused(refusals):
    instance = instance_of(problem([(6, 10, 2)], [(10, 10, None, 1)]))
    incumbent = Incumbent(instance)
    incumbent.offer([(tree(instance, (1, 0), (1, 0)), 1)])
    assert (incumbent.best.cost, incumbent.cheapest.cost, incumbent.nearest.cost) == (2, 2, 2)
    assert "edge to edge" in refusals()[0]


def test_a_pattern_of_too_many_stages_is_refused(refusals):
    saw = {"stages": 1, "first_cut": "along_width"}
    instance = instance_of(problem([(10, 5, 2)], [(10, 10, None, 1)], saw=saw))
    incumbent = Incumbent(instance)
    incumbent.offer([(tree(instance, (1, GROUP), (2, 0), (2, 0)), 1)])
    assert incumbent.objective == 2
    assert "trimming cut" in refusals()[0]


def test_a_plan_of_more_sheets_than_there_are_is_refused(refusals):
    instance = instance_of(problem([(10, 10, 2)], [(10, 10, 1, 1), (10, 10, None, 5)]))
    incumbent = Incumbent(instance)
    incumbent.offer([(tree(instance, (1, 0)), 2)])
    assert incumbent.objective == 6
    assert "more sheets than there are" in refusals()[0]


@pytest.mark.parametrize(
    ("goal", "winner"),
    [
        (None, "cheap"),
        (Goal(shortest_cuts=True), "cheap"),
        (Goal(minimise="cut_length"), "exact"),
        (Goal(minimise="waste"), "exact"),
        (Goal(minimise="net_cost"), "cheap"),
    ],
)
def test_a_goal_is_a_setting_of_the_ranking(goal, winner):
    instance = instance_of(problem([(4, 4, 1)], [(5, 5, None, 1), (4, 4, None, 2)]))
    plans = {
        name: Solution.of(instance, [(tree(instance, (1, 0), sheet=sheet), 1)])
        for sheet, name in enumerate(["cheap", "exact"])
    }
    best, ranking = plans.pop(winner), Ranking(instance, goal)
    for other in (*plans.values(), Solution.of(instance, [])):
        assert ranking.prefers(best, other) and not ranking.prefers(other, best)
    assert not ranking.prefers(best, best)
