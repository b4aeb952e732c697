"""No message that can reach the page has a word of the API outside an aside."""

import ast
import re
from pathlib import Path

import pytest

from app.domain.wording import plainly

APP = Path(__file__).parent.parent / "app"
SOURCES = ["domain/*.py", "planning/**/*.py", "solver/output/*.py", "api/middleware/access.py"]
API_WORD = re.compile(r"`|\b[a-z]+_[a-z_]+\b|\b[Rr]eleased?\b|\bnull\b|Bearer|If-(None-)?Match")
# These answer only what the page never sends, or check the solver's own work.
FOR_PROGRAMS = {"batches", "check", "further_rules", "goal", "methods", "rules", "versions"}
# Other variants, an operator's command, and an import's option, which the preview shows as a field.
NOT_ON_THE_PAGE = re.compile(r"knapsack|strip_packing|cutting_stock|`offcut |the option `")


def sentences(node):
    """Every text of several words, but for docstrings."""
    if isinstance(node, ast.JoinedStr):
        yield "".join(part.value if isinstance(part, ast.Constant) else "X" for part in node.values)
    elif isinstance(node, ast.Constant):
        if isinstance(node.value, str) and node.value.count(" ") > 1:
            yield node.value
    elif not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
        for child in ast.iter_child_nodes(node):
            yield from sentences(child)


@pytest.mark.parametrize("pattern", SOURCES)
def test_messages_speak_the_shops_words(pattern):
    messages = [
        text
        for path in APP.glob(pattern)
        if path.stem not in FOR_PROGRAMS
        for text in sentences(ast.parse(path.read_text(encoding="utf-8")))
        if " " in text and not NOT_ON_THE_PAGE.search(text)
    ]
    assert messages
    assert [text for text in messages if API_WORD.search(plainly(text))] == []
