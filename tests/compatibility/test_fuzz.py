import re

import pytest

from tests.compatibility.fuzz import fuzz

pytestmark = pytest.mark.slow


def test_no_generated_request_gets_a_5xx_or_a_reply_outside_its_schema(tmp_path):
    options = "--phases examples,fuzzing --max-examples 5 --seed 1 --suppress-health-check all"
    run = fuzz(tmp_path, *options.split())
    assert run.returncode == 0, run.stdout + run.stderr
    selected, total = re.search(r"Selected: (\d+)/(\d+)", run.stdout).groups()
    assert selected == total == re.search(r"Tested: (\d+)", run.stdout)[1]
