import re

from app.settings import Settings
from tests.deployment import ROOT

PAGE = (ROOT / "docs/operator/operations.md").read_text(encoding="utf-8")
ROWS = re.findall(r"^\| `OFFCUT_(\w+)` \| ([^|]+) \|", PAGE, re.MULTILINE)


def test_the_table_has_every_setting_once_and_no_other():
    assert sorted(name.lower() for name, _ in ROWS) == sorted(Settings.model_fields)


def test_the_table_states_the_true_defaults():
    for name, stated in ROWS:
        default = Settings.model_fields[name.lower()].default
        shown = stated.split(" (")[0].strip("`")
        if type(default) in (int, float):
            assert float(shown.replace(",", "")) == default, name
        else:
            assert shown.lower() == str(default).lower() or (shown == "none" and not default), name
