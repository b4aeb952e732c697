"""A damaged cache of compiled kernels heals itself."""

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
