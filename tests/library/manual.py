"""The examples of the library's manual, as one program."""

import re

from tests.deployment import ROOT


def examples(page="docs/integrator/library.md"):
    text = (ROOT / page).read_text(encoding="utf-8")
    return "\n".join(re.findall(r"```python\n(.*?)```", text, re.DOTALL))


def promised_output(program):
    """What the comment beside each `print` says."""
    return re.findall(r"print\(.*\)  # (.*)", program)
