"""Schemathesis over the whole OpenAPI document: python -m tests.compatibility.fuzz [OPTIONS]

It starts a service of its own. Options go to `schemathesis run`.
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.compatibility.sink import webhook_sink
from tests.compatibility.store import keep_shop
from tests.deployment import ROOT, Deployment

CHECKS = (
    "not_a_server_error,status_code_conformance,content_type_conformance,"
    "response_headers_conformance,response_schema_conformance"
)
# Path parameters that name a real record most of the time, or nearly every answer is a 404.
RECORDS = ("job", "plan", "plate", "leftover", "order", "webhook")
CONFIG = """
[parameters]
{bindings}
"body.material" = {{ dictionary = "material", probability = 0.9 }}
"body.parts[*].material" = {{ dictionary = "material", probability = 0.9 }}
"body.orders[*]" = {{ dictionary = "order", probability = 0.9 }}
"body.revise" = {{ dictionary = "plan", probability = 0.9 }}
"query.material" = {{ dictionary = "material", probability = 0.7 }}
"path.code" = {{ dictionary = "material", probability = 0.3 }}
"""


def fuzz(folder, *options):
    """The finished process of Schemathesis."""
    # Two guards, so that no generated address is ever called: the hook, and the list of hosts.
    with (
        webhook_sink() as sink,
        Deployment(folder, webhook_hosts=sink, max_wait_seconds=1, drain_seconds=0) as offcut,
    ):
        offcut.start()
        offcut.http.post("/v1/webhooks", json={"url": f"http://{sink}/"}).raise_for_status()
        keep_shop(offcut.http)
        (folder / "schemathesis.toml").write_text(_config(offcut.http), encoding="utf-8")
        hooks = {"SCHEMATHESIS_HOOKS": "tests.compatibility.fuzz_hooks", "WEBHOOK_SINK": sink}
        command = [Path(sys.executable).with_name("schemathesis"), "run", "--checks", CHECKS]
        run = subprocess.run(
            [*command, str(offcut.http.base_url.join("/openapi.json")), *options],
            cwd=folder,
            env=os.environ | hooks | {"PYTHONPATH": str(ROOT), "NO_PROXY": "127.0.0.1"},
            capture_output=True,
            text=True,
        )
    return run


def _config(http):
    def dictionary(kind, field):
        values = [item[field] for item in http.get(f"/v1/{kind}s").json()["items"]]
        return f"[dictionaries.{kind}]\nvalues = {values!r}\n"

    dictionaries = [dictionary(kind, "id") for kind in RECORDS] + [dictionary("material", "code")]
    bindings = [f'"path.{k}_id" = {{ dictionary = "{k}", probability = 0.8 }}' for k in RECORDS]
    return "".join(dictionaries) + CONFIG.format(bindings="\n".join(bindings))


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        outcome = fuzz(Path(scratch), *sys.argv[1:])
    print(outcome.stdout, outcome.stderr)
    sys.exit(outcome.returncode)
