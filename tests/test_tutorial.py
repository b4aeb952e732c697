"""The tutorial's commands, run as they stand in one shell, print what the page says."""

import os
import re
import shlex
import shutil
import subprocess

import pytest

from tests.deployment import PATIENCE, ROOT, Deployment

PAGE = (ROOT / "docs/tutorial.md").read_text(encoding="utf-8")
STEPS = re.findall(r"^```sh\n(.*?)^```\n\n```text\n(.*?)^```", PAGE, flags=re.M | re.S)
ADDRESS = "http://127.0.0.1:8000"
END_OF_STEP = "-- end of step --"


@pytest.mark.skipif(
    not all(map(shutil.which, ("curl", "jq"))), reason="the tutorial needs curl and jq"
)
def test_each_step_prints_what_the_page_says(tmp_path):
    assert len(STEPS) == PAGE.count("```sh") > 0
    script = "".join(f"{commands}echo {shlex.quote(END_OF_STEP)}\n" for commands, _ in STEPS)
    with Deployment(tmp_path) as service:
        address = str(service.start().http.base_url).rstrip("/")
        ended = subprocess.run(
            ["sh", "-ec", script.replace(ADDRESS, address)],
            cwd=tmp_path,
            env={"PATH": os.environ["PATH"]},  # no proxy, and no settings of curl or jq
            capture_output=True,
            text=True,
            timeout=PATIENCE,
        )
    assert ended.returncode == 0, ended.stderr
    assert ended.stdout.split(f"{END_OF_STEP}\n")[:-1] == [printed for _, printed in STEPS]
    for name in ("wardrobe.pdf", "labels.pdf"):
        assert (tmp_path / name).read_bytes().startswith(b"%PDF")
