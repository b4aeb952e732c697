import copy
import shutil

import pytest

from app.domain.cutting.problem import Problem
from benchmarks import duel, generated, versus
from benchmarks.report import load_rows
from benchmarks.service import ROOT

ORDER = {
    "parts": [
        {"id": "a", "length": 30, "width": 20},
        {"id": "b", "length": 17, "width": 12, "can_rotate": True},
    ],
    "stock": [{"id": "plate", "length": 100, "width": 70, "cost": 1}],
    "saw": {"kerf": 2, "trim": 5, "stages": 2},
}


def piece(box, *pieces, part=None):
    return {"box": box, "part": part, "pieces": list(pieces)}


A = piece([0, 0, 30, 20], part=0)
B = piece([32, 0, 44, 20], piece([32, 0, 44, 17], part=1))  # rotated, and freed by a trimming cut


def answer(*strips, proved=False):
    """As the peer gives it, with one strip on each sheet."""
    sheets = [
        {"stock": 0, "count": 1, "piece": piece([0, 0, 90, 60], piece([0, 0, 90, 20], *strip))}
        for strip in strips
    ]
    return {"objective": len(sheets), "proved": proved, "seconds": 1.0, "sheets": sheets}


ONE_SHEET, TWO_SHEETS = answer([A, B]), answer([A], [B], proved=True)


def ours(layout, **claims):
    return duel.plan_of(Problem.model_validate(ORDER), layout).model_dump() | claims


def run(plan, theirs):
    return duel.run(ORDER, lambda _: plan, lambda _: theirs)


def test_the_peers_tree_becomes_cuts_within_the_edge_trim():
    (pattern,) = ours(ONE_SHEET)["patterns"]
    assert [tuple(cut.values()) for cut in pattern["cuts"]] == [
        (1, 5, 25, 95, 25),
        (2, 35, 5, 35, 25),
        (2, 49, 5, 49, 25),
        (3, 37, 22, 49, 22),
    ]
    assert [(part["part_id"], part["rotated"]) for part in pattern["parts"]] == [
        ("a", False),
        ("b", True),
    ]


def test_the_better_plan_wins_and_refutes_the_peers_proof():
    result = run(ours(ONE_SHEET), TWO_SHEETS)
    assert (result.lead, result.peer.objective, result.peer.proved) == (1, 2, False)
    assert run(ours(TWO_SHEETS), TWO_SHEETS).peer.proved
    assert run(ours(TWO_SHEETS), ONE_SHEET).lead == -1


def test_a_peers_plan_that_ignores_the_kerf_is_no_plan():
    result = run(
        ours(TWO_SHEETS), answer([A, piece([30, 0, 42, 20], piece([30, 0, 42, 17], part=1))])
    )
    assert result.peer.fault and result.peer.objective is None and result.lead == 1


def test_our_own_plan_and_bound_are_judged_too():
    assert "objective is 1" in run(ours(TWO_SHEETS, objective=1), ONE_SHEET).ours.fault
    false_proof = ours(TWO_SHEETS, status="optimal", bound=2, gap=0)
    assert run(false_proof, TWO_SHEETS).ours.proved
    assert "beats our bound" in run(false_proof, ONE_SHEET).ours.fault


def test_generated_orders_depend_on_the_seed_alone():
    for name in generated.SUITES:
        first, second = (case["problem"] for case in generated.suite(name, 2, seed=1))
        assert first == generated.suite(name, 1, seed=1)[0]["problem"]
        assert second != first != generated.suite(name, 1, seed=2)[0]["problem"]


@pytest.mark.slow
def test_it_runs_without_suites_scorer_or_peer(capsys):
    assert (
        versus.main(["--only", "cabinets", "knapsack", "--cases", "1", "--time-limit", "0.1"]) == 0
    )
    printed = capsys.readouterr().out
    assert (
        "| cabinets | offcut | 1 of 1 |" in printed and "| knapsack | offcut | 1 of 1 |" in printed
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["suites"], "both SUITES and SCORER"),
        (["--only", "furniture"], "no suite furniture"),
        (["--every", "8"], "--every has no effect without"),
        (["suites", "scorer", "--time-limit", "1"], "--time-limit has no effect with"),
        (["--cases", "0"], "above 0"),
    ],
)
def test_arguments_that_cannot_work_are_refused(arguments, cause, capsys):
    with pytest.raises(SystemExit):
        versus.main(arguments)
    assert cause in capsys.readouterr().err


def test_measuring_one_suite_without_the_peer_keeps_all_else(tmp_path):
    results = tmp_path / "versus.json"
    shutil.copy(ROOT / "benchmarks/results/versus.json", results)
    before = load_rows(results)
    figures = copy.deepcopy(before["furniture"]) | {"total": 1}
    figures["live"] |= {"cases": 0, "tally": [0, 0, 0]}
    after = versus.save_suite(results, "furniture", figures)
    kept = before["furniture"]["live"] | {"kept": True}
    assert after == before | {"furniture": before["furniture"] | {"total": 1, "live": kept}}


@pytest.mark.parametrize(
    ("change", "ending"),
    [
        ({}, "| 1 / 42 / 0 | 7 | 9 s | 0 |  | run in turn |"),
        ({"cases": 5}, "| 3 / 40 / 0 | 7 | 9 s | 0 |  | recorded; last in turn 1 / 42 / 0 |"),
        ({"kept": True}, "| 3 / 40 / 0 | 7 | 9 s | 0 |  | recorded; last in turn 1 / 42 / 0 |"),
        ({"cases": 0, "tally": [0, 0, 0]}, "| 3 / 40 / 0 | 7 | 9 s | 0 |  | recorded |"),
    ],
)
def test_the_peers_table_shows_a_run_in_turn_only_if_it_is_whole_and_new(change, ending):
    figures = load_rows(ROOT / "benchmarks/results/versus.json")["furniture"]
    peer = {"peer_proved": 7, "peer_seconds": 9, "peer_planless": 0, "lost": []}
    figures["recorded"] |= peer | {"tally": [3, 40, 0]}
    figures["live"] = figures["recorded"] | {"tally": [1, 42, 0]} | change
    text = versus.results_text({"furniture": figures})
    assert text.count("us / it") == 1
    assert text.endswith(ending)
