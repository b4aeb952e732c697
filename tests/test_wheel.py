"""An installed offcut has only what the wheel holds."""

import shutil
import subprocess
import sys
import zipfile
from pathlib import Path

ROOT = Path(__file__).parent.parent
PACKAGES = ("app", "worker", "migrations")


def test_the_wheel_holds_every_file_of_the_packages_and_the_command(tmp_path):
    # Built from a copy, so that no earlier build can supply a file that this one misses.
    for package in PACKAGES:
        litter = shutil.ignore_patterns("__pycache__", ".*")
        shutil.copytree(ROOT / package, tmp_path / package, ignore=litter)
    files = {p.relative_to(tmp_path).as_posix() for p in tmp_path.rglob("*") if p.is_file()}
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, tmp_path)

    build = "from setuptools import build_meta; build_meta.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=tmp_path, check=True)

    with zipfile.ZipFile(next(tmp_path.glob("dist/offcut-*.whl"))) as wheel:
        shipped = set(wheel.namelist())
        scripts = wheel.read(next(name for name in shipped if name.endswith("entry_points.txt")))
    assert files <= shipped
    assert {"app/examples/kitchen.json", "migrations/env.py"} <= shipped
    assert any(name.startswith("migrations/versions/v0") for name in shipped)
    assert b"offcut = app.cli.main:main" in scripts
