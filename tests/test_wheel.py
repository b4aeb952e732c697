"""An installed offcut has only what the wheel holds and asks for, and that is enough."""

import ast
import json
import shutil
import signal
import subprocess
import sys
import zipfile
from contextlib import ExitStack
from typing import get_args

import pytest

from app.cli.main import COMMANDS
from app.formats.documents.options import Format
from tests.conftest import WAYS_TO_RUN
from tests.deployment import ROOT, WAIT, Deployment, Program
from tests.installation import PACKAGES, build_wheel, install
from tests.library.manual import examples, promised_output
from tests.servers import redis_server

pytestmark = pytest.mark.slow

# Four parts fill a sheet, so the six need two. Not UTF-8, as Excel saves it.
LIST = "Name;Length;Width;Qty\r\nTür;500;250;6\r\n".encode("cp1252")
SIGNATURES = {
    "svg": b"<svg",
    "pdf": b"%PDF",
    "labels": b"%PDF",
    "csv": "Tür".encode(),
    "xlsx": b"xl/workbook.xml",
    "dxf": b"ENTITIES",
    "ptx": b"PARTS_REQ",
}


@pytest.fixture(scope="module")
def wheel(tmp_path_factory):
    return build_wheel(tmp_path_factory.mktemp("source"))


@pytest.fixture(scope="module")
def commands(wheel, tmp_path_factory):
    folder = tmp_path_factory.mktemp("environment")
    yield install(wheel, folder)
    shutil.rmtree(folder)  # pytest would keep it, and as a copy it is most of a gigabyte


@pytest.fixture
def installed(commands, tmp_path):
    return Program((shutil.which("offcut", path=commands),), tmp_path)


def sources():
    return [path for package in PACKAGES for path in (ROOT / package).rglob("*")]


def test_the_wheel_holds_every_file_of_the_packages(wheel):
    files = {
        name.as_posix()
        for name in (path.relative_to(ROOT) for path in sources() if path.is_file())
        if not any(part == "__pycache__" or part.startswith(".") for part in name.parts)
    }
    with zipfile.ZipFile(wheel) as archive:
        assert {"app/examples/kitchen.json", "migrations/env.py"} <= files <= {*archive.namelist()}


def test_it_has_all_that_the_source_imports_anywhere_and_no_test_tool(commands, tmp_path):
    imported = set()
    for path in sources():
        for node in ast.walk(ast.parse(path.read_bytes())) if path.suffix == ".py" else ():
            if isinstance(node, ast.Import):
                imported |= {alias.name for alias in node.names}
            elif isinstance(node, ast.ImportFrom) and not node.level:
                imported.add(node.module)
    imported = {name.partition(".")[0] for name in imported} - sys.stdlib_module_names
    tools = {"pytest", "httpx", "hypothesis", "requests", "setuptools", "yaml", "pip", "tests"}
    probe = "import sys, importlib.util as u; print(*filter(u.find_spec, sys.argv[1:]))"
    python = Program((shutil.which("python", path=commands), "-c", probe), tmp_path)
    assert set(python.run(*imported, *tools).decode().split()) == imported


def test_the_library_runs_the_examples_of_its_manual(commands, tmp_path):
    python = Program((shutil.which("python", path=commands), "-c", examples()), tmp_path)
    assert python.run().decode().splitlines() == promised_output(examples())
    assert (tmp_path / "plan.pdf").read_bytes().startswith(b"%PDF")


def test_the_librarys_types_reach_a_users_mypy(commands, tmp_path, monkeypatch):
    """The classes are defined in `app`. Were that not marked as typed, all would be Any."""
    monkeypatch.delenv("PYTHONPATH", raising=False)
    mistakes = [
        'offcut.Part(id="a", length="long", width=1)',
        "offcut.solve(problem).summary.plates",
        'offcut.render_document("png", problem, plan)',
        "offcut.slove",
    ]
    lines = [*examples().splitlines(), *mistakes]
    (tmp_path / "user.py").write_text("\n".join(lines))
    python = shutil.which("python", path=commands)
    mypy = [sys.executable, "-m", "mypy", "--strict", "--python-executable", python, "user.py"]
    report = subprocess.run(mypy, cwd=tmp_path, capture_output=True, text=True).stdout
    faulty = [int(line.split(":")[1]) for line in report.splitlines() if ": error:" in line]
    assert [lines[number - 1] for number in faulty] == mistakes, report


def test_the_image_is_built_from_every_package():
    assert {f"!{name}" for name in PACKAGES} <= {*(ROOT / ".dockerignore").read_text().split()}


def test_it_reads_and_solves_a_list_and_writes_every_document(installed, tmp_path):
    (tmp_path / "list.csv").write_bytes(LIST)
    documents = [f"--{format}=plan.{format}" for format in get_args(Format)]
    plan = json.loads(installed.run("solve", "list.csv", "--stock", "1000x500", *documents))
    assert (plan["status"], plan["summary"]["sheets"]) == ("optimal", 2)
    for format in get_args(Format):
        assert SIGNATURES[format] in (tmp_path / f"plan.{format}").read_bytes()
    (part,) = json.loads(installed.run("read", "plan.xlsx", "--sheet", "Parts"))["parts"]
    assert (part["name"], part["length"], part["quantity"]) == ("Tür", 500, 6)


@pytest.mark.parametrize("way", WAYS_TO_RUN)
def test_it_runs_a_shop_with_every_other_command(installed, way, tmp_path, request):
    settings = {"data": tmp_path / "data"}
    if way == "scaled-out":
        settings["database_url"] = request.getfixturevalue("new_postgres_url")()
        stack = ExitStack()
        request.addfinalizer(stack.close)
        settings["broker_url"] = stack.enter_context(redis_server()).url

    assert b"current schema" in installed.run("migrate", **settings)
    key = installed.run("keys", "create", "--name", "erp", "--scope", "admin", **settings)
    with Deployment(tmp_path, installed, **settings) as offcut:
        offcut.http.headers["Authorization"] = f"Bearer {key.decode().strip()}"
        plan = cut_a_list(offcut.start().http)
        assert (plan["status"], plan["objective"]) == ("optimal", 20)
        for format in get_args(Format):
            reply = offcut.http.get(f"/v1/plans/{plan['id']}/export/{format}")
            assert SIGNATURES[format] in reply.raise_for_status().content
        for path in ("/", "/web/main.js", "/docs", "/openapi.json", "/metrics"):
            offcut.http.get(path).raise_for_status()
        assert set(offcut.stop(signal.SIGTERM)) == {0}

    installed.run("backup", "shop.backup", **settings)
    installed.run("restore", "shop.backup", "--data", "copy")
    assert b"deleted: 1." in installed.run("prune", "--older-than", "0", "--data", "copy")


def cut_a_list(http):
    def call(method, path, **arguments):
        reply = http.request(method, f"/v1/{path}", headers=WAIT, **arguments)
        assert reply.is_success, reply.text
        return reply.json()

    oak = {"material": "oak"}
    call("PUT", "materials/oak", json={"saw": {"kerf": 0}})
    call("POST", "plates", json=oak | {"length": 1000, "width": 500, "cost": 10, "quantity": 5})
    order = call("POST", "imports/orders", params=oak, files={"file": LIST})["order"]
    job = call("POST", "jobs", json={"orders": [order["id"]]})
    assert job["status"] == "succeeded", job
    return call("GET", f"plans/{job['plan_id']}")


def test_a_new_command_is_added_to_these_tests():
    run_above = {
        "serve",
        "worker",
        "solve",
        "read",
        "keys",
        "migrate",
        "backup",
        "restore",
        "prune",
    }
    assert set(COMMANDS) == run_above
