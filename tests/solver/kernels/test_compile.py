"""The cache of compiled kernels heals itself, and never serves stale code."""

import importlib
import importlib.util
import sys
from pathlib import Path

import pytest

SOURCE = """
from app.solver.kernels.compile import kernel

@kernel
def double(number):
    return 2 * number
"""
DAMAGE = {
    "empty": lambda data: b"",
    "cut short": lambda data: data[: len(data) // 2],
    "zeros": lambda data: bytes(len(data)),
}


@pytest.fixture
def start(tmp_path, monkeypatch):
    """Call it for the kernel as a new process would find it."""
    (tmp_path / "toy.py").write_text(SOURCE)

    def load():
        spec = importlib.util.spec_from_file_location("toy", tmp_path / "toy.py")
        monkeypatch.setitem(sys.modules, "toy", module := importlib.util.module_from_spec(spec))
        spec.loader.exec_module(module)
        assert module.double(21) == 42
        return module.double

    return load


@pytest.mark.parametrize("suffix", ["nbi", "nbc"])
@pytest.mark.parametrize("damage", DAMAGE)
def test_a_damaged_file_is_compiled_again_and_replaced(start, suffix, damage):
    (file,) = Path(start().stats.cache_path).glob(f"*.{suffix}")
    file.write_bytes(DAMAGE[damage](file.read_bytes()))
    assert not start().stats.cache_hits
    assert start().stats.cache_hits


def test_a_cache_that_cannot_be_written_is_done_without(start):
    (index,) = Path(start().stats.cache_path).glob("*.nbi")
    index.unlink()
    index.mkdir()
    assert not start().stats.cache_hits


PACKAGE = {
    "__init__": "",
    "constants": "FACTOR = 2",
    "unrelated": "OTHER = 2",
    "far": """
from app.solver.kernels.compile import inner
from .constants import FACTOR

@inner
def scaled(number):
    return FACTOR * number
""",
    "near": """
from app.solver.kernels.compile import inner
from toys import far

@inner
def shifted(number):
    return far.scaled(number) + 1
""",
    "top": """
from app.solver.kernels.compile import lean
from toys.near import shifted

@lean
def run(number):
    return shifted(number)
""",
}


@pytest.fixture
def toys(tmp_path, monkeypatch):
    (folder := tmp_path / "toys").mkdir()
    for name, source in PACKAGE.items():
        (folder / f"{name}.py").write_text(source)
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(sys, "dont_write_bytecode", True)  # Python's cache goes by size and second
    yield folder
    forget_toys()


def forget_toys():
    for name in [name for name in sys.modules if name.partition(".")[0] == "toys"]:
        del sys.modules[name]


@pytest.mark.parametrize(
    ("file", "old", "new", "result"),
    [
        ("near", "+ 1", "+ 5", 25),
        ("far", "* number", "+ number", 13),
        ("constants", "2", "3", 31),
        ("unrelated", "2", "3", 21),
    ],
)
def test_a_kernel_is_compiled_again_just_when_its_imports_change(toys, file, old, new, result):
    assert importlib.import_module("toys.top").run(10) == 21
    (toys / f"{file}.py").write_text(PACKAGE[file].replace(old, new))
    forget_toys()
    run = importlib.import_module("toys.top").run
    assert run(10) == result
    assert bool(run.stats.cache_hits) == (file == "unrelated")
