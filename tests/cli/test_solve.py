"""`offcut solve`, as a user calls it."""

import argparse
import io
import json
import signal
import threading
from importlib import resources
from xml.etree import ElementTree

import pytest

import app.solver
from app.cli import solve as command
from app.domain.errors import InvalidPlan

PART = {"id": "Tür", "length": 50, "width": 50, "quantity": 5}
FIVE_SQUARES = {"parts": [PART], "stock": [{"id": "board", "length": 100, "width": 100, "cost": 7}]}


def changed(**fields):
    return json.dumps(FIVE_SQUARES | fields, ensure_ascii=False, indent=1)


@pytest.fixture
def solve(tmp_path, capsys):
    """Runs the command on a file's content. Returns exit status, standard output and error."""

    def call(content, *options, source=None):
        path = tmp_path / "order.json"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        parser = argparse.ArgumentParser()
        command.add_arguments(parser)
        status = command.run(parser.parse_args([source or str(path), *options]))
        return status, *capsys.readouterr()

    return call


def test_the_plan_goes_to_standard_output_and_the_summary_to_standard_error(solve):
    status, out, err = solve(changed())
    assert (status, json.loads(out)["objective"]) == (0, 14)
    assert "5 parts on 2 sheets" in err
    assert "Proved optimal" in err


def test_the_example_kitchen_is_drawn(solve, tmp_path):
    kitchen = (resources.files("app.examples") / "kitchen.json").read_bytes()
    status, out, _ = solve(kitchen, "--svg", str(tmp_path / "plan.svg"), "--time-limit", "1")
    plan, svg = json.loads(out), ElementTree.parse(tmp_path / "plan.svg")
    assert (status, plan["unplaced"]) == (0, [])
    assert len(svg.findall(".//*[@class='sheet']")) == len(plan["patterns"])


def test_a_dash_reads_standard_input(solve, monkeypatch):
    monkeypatch.setattr("sys.stdin", io.TextIOWrapper(io.BytesIO(changed().encode())))
    assert json.loads(solve("", source="-")[1])["objective"] == 14


def test_the_body_of_an_api_request_is_read_too(solve):
    assert json.loads(solve(json.dumps({"problem": FIVE_SQUARES}))[1])["objective"] == 14


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
def test_a_file_saved_on_windows_reads_like_a_clean_one(solve, encoding):
    _, out, _ = solve(changed().replace("\n", "\r\n").encode(encoding))
    assert json.loads(out)["patterns"][0]["parts"][0]["part_id"] == "Tür"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (changed(parts=[PART | {"length": -1}]), "parts[0].length: Must be greater than 0"),
        (changed(parts=[PART | {"width": float("nan")}]), "parts[0].width: "),
        (changed(parts=[PART | {"length": 500}]), '"Tür"'),
        (changed(saw={"kerff": 3}), "saw.kerff: There is no such field"),
        (changed(saw={"trim": -1}), "saw.trim: Must be greater than or equal to 0"),
        (changed(saw={"trim": {"left": -1}}), "saw.trim.left: Must be greater"),
        (changed().encode("cp1252"), "Line 4 is not UTF-8 text"),
        ('{"parts": [\n,]}', "line 2, column 1"),
        ('{"parts": [], "parts": []}', '"parts" is given twice'),
        ("[]", "is a JSON object"),
        ("", "empty"),
    ],
)
def test_bad_input_gives_one_line_with_field_and_cause(solve, content, message):
    status, out, err = solve(content)
    assert (status, out) == (2, "")
    assert message in err
    assert err.count("\n") == 1


def test_a_missing_file_is_named(solve, tmp_path):
    status, _, err = solve("", source=str(tmp_path / "absent.json"))
    assert status == 2
    assert "absent.json: The file cannot be read" in err


@pytest.mark.parametrize(
    "option", [("--time-limit", "0"), ("--time-limit", "nan"), ("--svg", "absent/plan.svg")]
)
def test_a_bad_option_is_refused_before_the_solve(solve, option):
    with pytest.raises(SystemExit) as stop:
        solve(changed(), *option)
    assert stop.value.code == 2


def test_ctrl_c_cancels_the_search_and_keeps_its_plan(solve, monkeypatch):
    real_solve, cancelled, limits = app.solver.solve, threading.Event(), []

    def interrupted_solve(problem, control):
        plan = real_solve(problem)
        limits.append(problem.time_limit)
        control.cancel = cancelled.set
        signal.raise_signal(signal.SIGINT)
        cancelled.wait(30)
        return plan

    monkeypatch.setattr(app.solver, "warm_up", lambda: None)
    monkeypatch.setattr(app.solver, "solve", interrupted_solve)
    status, out, _ = solve(changed(), "--time-limit", "600")
    assert cancelled.is_set()
    assert (status, json.loads(out)["objective"], limits) == (0, 14, [600])


def test_a_failed_solve_prints_no_plan(solve, monkeypatch):
    def failing_solve(problem, control):
        raise InvalidPlan("Two parts overlap.")

    monkeypatch.setattr(app.solver, "warm_up", lambda: None)
    monkeypatch.setattr(app.solver, "solve", failing_solve)
    status, out, err = solve(changed())
    assert (status, out) == (1, "")
    assert "No plan: Two parts overlap." in err


@pytest.mark.parametrize(
    ("fields", "summary", "proof"),
    [
        ({"variant": "knapsack"}, "cut 0.01 m²", "no plan cuts more area"),
        ({"variant": "knapsack", "parts": [PART | {"value": 3}]}, "value 12.00", "more value"),
        ({"variant": "strip_packing"}, "roll used 150 mm", "uses less of the roll"),
    ],
)
def test_each_variant_names_its_own_objective(solve, tmp_path, fields, summary, proof):
    status, _, err = solve(changed(**fields), "--svg", str(tmp_path / "plan.svg"))
    assert status == 0 and summary in err and proof in err
    assert proof in (tmp_path / "plan.svg").read_text(encoding="utf-8")
