import shlex
import sys
from pathlib import Path

import pytest


@pytest.fixture
def launcher(tmp_path):
    """Like python.exe in a virtual environment, it runs Python as its child."""
    script = tmp_path / "launcher"
    script.write_text(f'#!/bin/sh\n{shlex.quote(sys.executable)} "$@"\nexit $?\n')
    script.chmod(0o755)
    return str(script)


@pytest.fixture
def like_windows(monkeypatch, launcher):
    """For the processes that the test starts. Neither their files nor their streams are UTF-8."""
    for name, value in {
        "PYTHONPATH": str(Path(__file__).with_name("like_windows")),
        "VENV_LAUNCHER": launcher,
        "LC_ALL": "C",
        "PYTHONCOERCECLOCALE": "0",
        "PYTHONUTF8": "0",
        "PYTHONIOENCODING": "cp1252:surrogateescape",
    }.items():
        monkeypatch.setenv(name, value)
