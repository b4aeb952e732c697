"""Builds the wheel, and installs it where there is nothing but what its metadata asks for."""

import os
import shutil
import subprocess
import sys
import sysconfig
import venv
import zipfile
from importlib import metadata
from pathlib import Path

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.deployment import ROOT

PACKAGES = ("offcut", "app", "worker", "migrations")


def build_wheel(folder):
    """Built from a copy, so that no earlier build can supply a file that this one misses."""
    for package in PACKAGES:
        litter = shutil.ignore_patterns("__pycache__", ".*")
        shutil.copytree(ROOT / package, folder / package, ignore=litter)
    for name in ("pyproject.toml", "README.md", "LICENSE"):
        shutil.copy(ROOT / name, folder)
    build = "from setuptools import build_meta; build_meta.build_wheel('dist')"
    subprocess.run([sys.executable, "-c", build], cwd=folder, check=True)
    return next(folder.glob("dist/offcut-*.whl"))


def install(wheel, folder):
    """Returns the new environment's folder of commands.

    The dependencies are linked from this environment, which takes no network and a few seconds.
    pip then installs the wheel without an index, so it fails if one of them is missing.
    """
    venv.create(folder, symlinks=os.name != "nt")
    paths = sysconfig.get_paths("venv", {"base": folder, "platbase": folder})
    packages, commands = Path(paths["purelib"]), Path(paths["scripts"])
    for distribution in _pulled_in_by(wheel):
        for file in distribution.files:
            source = file.locate()
            if file.parts[0] != ".." and source.exists():  # not its commands
                _link(source, packages / file)
    pip = [sys.executable, "-m", "pip", "--python", shutil.which("python", path=commands)]
    subprocess.run([*pip, "install", "--quiet", "--no-index", wheel], cwd=folder, check=True)
    _lend_compiled_kernels(packages)
    return commands


def _pulled_in_by(wheel):
    info = next(p for p in zipfile.Path(wheel).iterdir() if p.name.endswith(".dist-info"))
    found, seen, waiting = {}, set(), [(metadata.PathDistribution(info), "")]
    while waiting:
        distribution, extra = waiting.pop()
        for need in map(Requirement, distribution.requires or ()):
            if need.marker is None or need.marker.evaluate({"extra": extra}):
                name = canonicalize_name(need.name)
                found[name] = metadata.distribution(name)
                new = {(name, wanted) for wanted in ("", *need.extras)} - seen
                seen |= new
                waiting += [(found[name], wanted) for _, wanted in new]
    return found.values()


def _link(source, target):
    target.parent.mkdir(parents=True, exist_ok=True)
    try:
        target.hardlink_to(source)
    except OSError:  # another file system
        shutil.copy2(source, target)


def _lend_compiled_kernels(packages):
    """Saves a minute if the checkout has them. numba compiles anew where a source differs."""
    for cached in ROOT.glob("app/solver/**/__pycache__/*.nb[ic]"):
        target = packages / cached.relative_to(ROOT)
        target.parent.mkdir(parents=True, exist_ok=True)
        shutil.copy(cached, target)
