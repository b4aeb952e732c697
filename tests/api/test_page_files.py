"""The page's folders import each other one way, and the service serves them and nothing else."""

import re

import pytest

from tests.api.client import client
from tests.deployment import ROOT

WEB = ROOT / "app/web"
# Each may import from those before it.
FOLDERS = ["lib", "draft", "imports", "jobs", "inventory", "orders", "cut_list", "plan"]


def test_imports_run_one_way():
    upward = [
        (path.name, folder)
        for path in WEB.glob("*/*.js")
        for folder in re.findall(r'"\.\./([\w.]+)', path.read_text(encoding="utf-8"))
        if FOLDERS.index(folder) >= FOLDERS.index(path.parent.name)
    ]
    assert upward == []
    assert {path.parent.name for path in WEB.glob("*/*.js")} == set(FOLDERS)


@pytest.mark.parametrize("prefix", ["", "/shop"])
def test_the_pages_files_are_served_and_no_others(sqlite, prefix):
    http = client(sqlite, path_prefix=prefix)
    for path in [*WEB.rglob("*.js"), *WEB.rglob("*.css")]:
        reply = http.get(f"{prefix}/web/{path.relative_to(WEB).as_posix()}")
        assert reply.content == path.read_bytes()
    for name in ("lib", "lib/", "__init__.py", "lib/..%2F..%2Fexamples/kitchen.json"):
        assert http.get(f"{prefix}/web/{name}").status_code == 404
