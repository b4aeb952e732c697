"""`import offcut`, as docs/integrator/library.md describes it."""

import json
import re
import sys
from typing import get_args

import pytest
from pydantic import BaseModel

import offcut
from app.cli.main import main
from tests.deployment import ROOT, Program, small_order
from tests.formats.test_ptx_list import WARDROBE
from tests.library.manual import examples, promised_output

LIST = b"Name,Length,Width,Qty,Material\nSide,40,90,2,Ash\nSide,30,30,1,Elm\n"


@pytest.mark.parametrize("page", ["docs/integrator/library.md", "README.md"])
def test_the_examples_print_what_they_say(page, tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    program = examples(page)
    exec(program, {})
    assert capsys.readouterr().out.splitlines() == promised_output(program) != []


def test_every_name_exists_and_is_in_the_manual():
    manual = (ROOT / "docs/integrator/library.md").read_text(encoding="utf-8")
    assert [name for name in offcut.__all__ if not re.search(rf"`{name}[`(]", manual)] == []
    assert all(getattr(offcut, name) and name in dir(offcut) for name in offcut.__all__)
    assert not hasattr(offcut, "normalise")


def test_every_class_within_a_problem_or_a_plan_is_exported():
    def models(annotation):
        inner = get_args(annotation)
        if isinstance(annotation, type) and issubclass(annotation, BaseModel):
            yield annotation
            inner = [field.annotation for field in annotation.model_fields.values()]
        for each in inner:
            yield from models(each)

    within = {*models(offcut.Problem), *models(offcut.Plan)}
    assert offcut.Band in within
    assert within - {getattr(offcut, name) for name in offcut.__all__} == set()


def test_it_loads_the_solver_when_asked_and_never_the_service():
    probe = (
        "import sys, offcut\n"
        "def loaded(): print(*{'fastapi', 'sqlalchemy', 'celery', 'numba'} & {*sys.modules})\n"
        "loaded(); offcut.solve; loaded()"
    )
    assert Program((sys.executable, "-c", probe)).run().decode().splitlines() == ["", "numba"]


def test_the_package_runs_as_the_command():
    assert Program((sys.executable, "-m", "offcut")).run("--version").startswith(b"offcut ")


@pytest.mark.parametrize(
    ("flags", "given", "area"),
    [([], {}, 540), (["--handling-area", "0"], {"handling_area": 0}, 0)],
)
def test_a_list_gives_the_commands_problem(flags, given, area, tmp_path, monkeypatch, capsys):
    solved = []
    solve = offcut.solve
    monkeypatch.setattr("app.solver.solve", lambda *a: solved.append(a[0]) or solve(*a))
    path = tmp_path / "list.csv"
    path.write_bytes(LIST)
    words = "--stock 100x84 --stock 90x90 --kerf 4 --rotate --min-leftover 30x20 --time-limit 0.2"
    assert main(["solve", str(path), *words.split(), *flags]) == 0

    problem = offcut.problem_from_cut_list(
        offcut.read_cut_list(path, rotate=True),
        [(100, 84), (90, 90)],
        saw=offcut.Saw(kerf=4),
        min_leftover=(30, 20),
        **given,
    )
    assert solved == [problem.model_copy(update={"time_limit": 0.2})]
    assert problem.leftovers.handling_area == area
    offcut.check_plan(problem, offcut.Plan(**json.loads(capsys.readouterr().out)))


def test_a_fault_names_the_cell_and_the_librarys_own_option():
    with pytest.raises(offcut.Refused, match="See `decimal`") as refusal:
        offcut.read_cut_list(b"Length;Width\n1,500;600")
    assert refusal.value.faults[0].field == ("row 2, column Length",)

    with pytest.raises(offcut.Refused, match="`rotate`") as refusal:
        offcut.problem_from_cut_list(offcut.read_cut_list(LIST), [(100, 84)])
    assert [fault.field for fault in refusal.value.faults] == [("row 2",)]


def test_a_handling_area_alone_is_not_ignored():
    with pytest.raises(ValueError, match="without `min_leftover`"):
        offcut.problem_from_cut_list(offcut.read_cut_list(LIST), [(100, 100)], handling_area=5)


def test_an_unknown_format_lists_the_known_ones():
    problem = offcut.Problem(**small_order())
    with pytest.raises(ValueError, match="Choose from svg, pdf"):
        offcut.render_document("png", problem, offcut.solve(problem))


def test_a_ptx_file_brings_its_boards_and_its_saw():
    cut_list = offcut.read_cut_list(WARDROBE.encode())
    problem = offcut.problem_from_cut_list(cut_list, saw=offcut.Saw(stages=2))
    saw = problem.saw_for("Ash 19")
    assert (saw.kerf, saw.book, saw.stages) == (4.4, 4, 2)
    assert [(stock.length, stock.quantity, stock.cost) for stock in problem.stock] == [
        (2500, 8, 50)
    ]
    with pytest.raises(ValueError, match="no boards of its own"):
        offcut.problem_from_cut_list(offcut.read_cut_list(b"Length,Width\n700,400"))
