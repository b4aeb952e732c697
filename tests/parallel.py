"""How the tests share work under pytest-xdist. tests/conftest.py loads these hooks."""

import gc
import os
import subprocess
import sys

import pytest

from tests.deployment import ROOT


def pytest_configure():
    # The tests start over a hundred processes. Without bytecode, each takes 40% longer to load.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    sys.dont_write_bytecode = False


def pytest_collection_finish():
    """Every worker has loaded all tests and their libraries. No later collection need scan them."""
    gc.freeze()


@pytest.hookimpl(tryfirst=True)
def pytest_xdist_setupnodes():
    """Fills numba's cache before the workers start, or each would compile the same kernels.

    A failure is left for the tests to report.
    """
    subprocess.run([sys.executable, "-c", "import offcut; offcut.warm_up()"], cwd=ROOT)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    """One worker gets all tests of a shared service, so that it starts once. Others go by file."""
    for item in items:
        way = item.callspec.params.get("offcut") if hasattr(item, "callspec") else None
        page = "page" if "empty_the_database" in item.fixturenames else None
        item.add_marker(pytest.mark.xdist_group(way or page or item.nodeid.partition("::")[0]))
