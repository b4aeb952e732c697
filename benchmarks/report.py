"""What the benchmarks share: the scorer, saved results, and tables in the docs."""

import importlib
import json
import os
import platform
import re
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

Figures = dict[str, Any]


def load_scorer(folder: Path) -> ModuleType:
    sys.path.insert(0, str(folder))
    return importlib.import_module("score")


def machine() -> str:
    info = Path("/proc/cpuinfo")
    named = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    return f"{os.cpu_count()} cores of {named[1] if named else platform.machine()}"


def table(heading: str, rows: list[list[str]]) -> str:
    columns = heading.split("|")
    lines = [f"| {' | '.join(cells)} |" for cells in (columns, *rows)]
    return "\n".join([lines[0], "|---" * len(columns) + "|", *lines[1:]])


def load_rows(results: Path) -> dict[str, Figures]:
    return json.loads(results.read_text()) if results.exists() else {}


def save_row(results: Path, key: str, figures: Figures) -> dict[str, Figures]:
    """Replace one row of a results file, and return all its rows."""
    saved = load_rows(results)
    saved[key] = figures
    results.parent.mkdir(parents=True, exist_ok=True)
    results.write_text(json.dumps(saved, indent=2) + "\n")
    return saved


def write_section(page: Path, text: str, name: str = "results") -> None:
    """Replace what stands between a page's two markers of that name."""
    start, end = f"<!-- {name} -->", f"<!-- end of {name} -->"
    before, rest = page.read_text(encoding="utf-8").split(start)
    page.write_text(f"{before}{start}\n\n{text}\n\n{end}{rest.split(end)[1]}", encoding="utf-8")
