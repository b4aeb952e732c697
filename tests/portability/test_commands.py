"""`serve`, `solve` and `read` under an imitation of Windows."""

import errno
import json
import os
import signal
import sys
from contextlib import closing
from pathlib import Path
from types import SimpleNamespace
from typing import get_args

import psutil
import pytest

from app.cli import streams
from app.cli.main import main
from app.formats.documents.options import Format
from app.planning import keys
from app.store.db.database import Database
from app.store.db.schema import migrate
from tests.deployment import CHECKOUT, WAIT, Deployment, endless_order, eventually, small_order

CTRL_BREAK = signal.SIGUSR2  # in the imitation
NAME = "Dąb Tür 🪚"
LIST = f"Name;Length;Width;Qty\r\n{NAME};500;250;6\r\n"


def is_gone(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_serve_solves_at_low_priority_and_stops_on_ctrl_break(like_windows, tmp_path):
    with Deployment(tmp_path) as offcut:
        solver = psutil.Process(offcut.start().solver_pid())
        assert solver.parent().ppid() == offcut.server.process.pid  # the launcher is between
        assert solver.nice() == min(psutil.Process().nice() + 10, 19)
        solver.send_signal(CTRL_BREAK)  # which reaches every process of the console
        assert offcut.solve(small_order())["objective"] == 20
        assert offcut.solver_pid() == solver.pid
        assert offcut.stop(CTRL_BREAK) == [0]
        eventually(lambda: is_gone(solver), "the solver's end")


@pytest.mark.slow
def test_the_memory_cap_watches_and_kills_the_solver_behind_a_launcher(like_windows, tmp_path):
    with Deployment(tmp_path, solver_memory_mb=50) as offcut:  # far more than the launcher takes
        solver = psutil.Process(offcut.start().solver_pid())
        job = offcut.submit(endless_order() | {"time_limit": 20}, WAIT)
        assert job["error"]["code"] == "out_of_memory"
        eventually(lambda: is_gone(solver), "the solver's end")


def test_names_survive_a_code_page_in_every_output(like_windows, tmp_path):
    source = tmp_path / "list.csv"
    source.write_bytes(LIST.encode())
    # As PowerShell decodes what it redirects.
    assert json.loads(CHECKOUT.run("read", source).decode("cp850"))["parts"][0]["name"] == NAME

    documents = [f"--{format}={tmp_path / format}" for format in get_args(Format)]
    plan = json.loads(CHECKOUT.run("solve", source, "--stock", "1000x500", *documents))
    assert plan["summary"]["sheets"] == 2
    for format in ("svg", "csv", "dxf"):
        assert "Dąb Tür".encode() in (tmp_path / format).read_bytes()


def test_a_letter_that_the_code_page_lacks_does_not_end_a_command(like_windows, tmp_path):
    with closing(Database.in_folder(tmp_path)) as database:
        migrate(database)
        keys.create(database, "Dąb Tür", "read")
    assert "D\\u0105b Tür" in CHECKOUT.run("keys", "list", data=tmp_path).decode("cp1252")


@pytest.mark.parametrize("code", [errno.EPIPE, errno.EINVAL, errno.ENOSPC])
def test_a_reader_that_has_left_is_no_error_but_a_full_disk_is(monkeypatch, code):
    def write(_):
        raise OSError(code, os.strerror(code))

    with open(os.devnull, "wb") as nothing, monkeypatch.context() as patch:
        buffer = SimpleNamespace(write=write)
        output = SimpleNamespace(encoding="utf-8", buffer=buffer, fileno=nothing.fileno)
        patch.setattr(sys, "stdout", output)
        if code == errno.ENOSPC:
            with pytest.raises(OSError, match="space"):
                streams.print_json(b"{}")
        else:
            streams.print_json(b"{}")


def test_a_document_that_is_open_elsewhere_costs_no_plan(monkeypatch, tmp_path, capsys):
    def locked(*_):
        raise PermissionError(errno.EACCES, "Permission denied")

    source = tmp_path / "order.json"
    source.write_text(json.dumps(small_order()))
    monkeypatch.setattr(Path, "write_bytes", locked)
    assert main(["solve", str(source), "--xlsx", str(tmp_path / "plan.xlsx")]) == 1
    out, err = capsys.readouterr()
    assert json.loads(out)["objective"] == 20 and "has the file open, close it" in err
