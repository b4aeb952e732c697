"""The manual leads nowhere that does not exist, and its reference matches the command."""

import argparse
import re
from importlib import import_module
from pathlib import Path

import pytest

from app.cli.main import COMMANDS

ROOT = Path(__file__).parent.parent
DOCS = ROOT / "docs"
PAGES = sorted([*ROOT.glob("*.md"), *DOCS.rglob("*.md")])
each_page = pytest.mark.parametrize("page", PAGES, ids=lambda page: str(page.relative_to(ROOT)))


def prose(page):
    return re.sub(r"^ *```.*?^ *```", "", page.read_text(encoding="utf-8"), flags=re.M | re.S)


def sections(page):
    """The text under each heading, by the anchor that GitHub gives it."""
    found = {}
    _, *pieces = re.split(r"^#+ (.*)$", prose(page), flags=re.M)
    for heading, text in zip(pieces[::2], pieces[1::2], strict=True):
        anchor = plain = re.sub(r"[^\w\- ]", "", heading.lower()).replace(" ", "-")
        repeats = 0
        while anchor in found:
            repeats += 1
            anchor = f"{plain}-{repeats}"
        found[anchor] = text
    return found


def links(page):
    """Each relative link, as the file and the anchor that it names."""
    for target in re.findall(r"\]\(([^)\s]+)\)", re.sub(r"`[^`\n]*`", "", prose(page))):
        if not re.match(r"\w+:", target):
            path, _, anchor = target.partition("#")
            yield (page.parent / path).resolve() if path else page.resolve(), anchor


@each_page
def test_every_link_and_anchor_resolves(page):
    broken = [
        f"{file}#{anchor}"
        for file, anchor in links(page)
        if not file.exists() or (anchor and anchor not in sections(file))
    ]
    assert broken == []


@each_page
def test_every_path_into_the_repository_exists(page):
    folders = "app|benchmarks|docs|examples|migrations|offcut|tests|worker"
    paths = re.findall(rf"`((?:{folders})/[\w./-]*)`", prose(page))
    assert [path for path in paths if not (ROOT / path).exists()] == []


def test_the_index_leads_to_every_page():
    index = DOCS / "README.md"
    listed = {
        file for parent in (index, DOCS / "contributor/methods.md") for file, _ in links(parent)
    }
    assert {page.resolve() for page in DOCS.rglob("*.md") if page != index} - listed == set()


def parsers():
    """Each command's parser, and those of its actions, by their anchors in the reference."""
    for name in COMMANDS:
        parser = argparse.ArgumentParser(add_help=False)
        import_module(f"app.cli.{name}").add_arguments(parser)
        yield f"offcut-{name}", parser
        for action in parser._actions:
            if isinstance(action, argparse._SubParsersAction):
                yield from ((f"offcut-{name}-{word}", p) for word, p in action.choices.items())


PARSERS = dict(parsers())
REFERENCE = sections(DOCS / "planner/command.md")


def documented(command):
    """The row of each argument: in the command's section, and in the groups that it links to."""
    groups = [a for a in re.findall(r"\]\(#([\w-]+)\)", REFERENCE[command]) if a not in PARSERS]
    text = "".join(REFERENCE[anchor] for anchor in (command, *groups))
    return {
        name: row
        for first_cell, row in re.findall(r"^\| (`.*?) (\|.*)$", text, flags=re.M)
        for name in re.findall(r"`([\w-]+)[^`]*`", first_cell)
    }


def test_the_reference_has_every_command_and_no_other():
    assert {anchor for anchor in REFERENCE if anchor.startswith("offcut-")} == set(PARSERS)


@pytest.mark.parametrize("command", PARSERS)
def test_the_reference_has_every_argument_with_its_choices_and_default(command):
    actions = {
        action.option_strings[-1] if action.option_strings else action.metavar: action
        for action in PARSERS[command]._actions
        if not isinstance(action, argparse._HelpAction | argparse._SubParsersAction)
    }
    rows = documented(command)
    assert set(rows) == set(actions)
    for name, action in actions.items():
        assert all(f"`{choice}`" in rows[name] for choice in action.choices or ()), name
        if action.required or action.default:
            assert rows[name].startswith(f"| {action.default or 'required'} |"), name


def test_every_page_that_the_code_names_exists():
    """Benchmarks write their figures into pages, so a page that moves must take them along."""
    folders = ("app", "benchmarks", "examples", "offcut", "worker")
    files = [file for folder in folders for file in (ROOT / folder).rglob("*.py")]
    named = {
        path
        for file in (*files, ROOT / "Makefile", ROOT / "docker-compose.yml")
        for path in re.findall(r"\bdocs/[\w/-]+\.\w+", file.read_text(encoding="utf-8"))
    }
    assert "docs/operator/performance.md" in named
    assert [path for path in named if not (ROOT / path).exists()] == []
