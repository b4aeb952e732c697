"""A service of a benchmark's own: `offcut serve` on a free port and an empty database."""

import os
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import httpx

ROOT = Path(__file__).parent.parent
START_SECONDS = 300  # a first start compiles the solver


class Service:
    def __init__(self, http: httpx.Client, pid: int | None = None) -> None:
        self.http, self.pid = http, pid

    def call(self, method: str, path: str, body: object = None) -> Any:
        """The reply's JSON. Any refusal ends the benchmark, with the service's own words."""
        reply = self.http.request(method, path, json=body)
        if reply.is_error:
            raise RuntimeError(f"{method} {path} answered {reply.status_code}: {reply.text}")
        return reply.json()

    def items(self, path: str, **filters: str) -> Iterator[Any]:
        """Every item of a list, page by page."""
        while True:
            page = self.call("GET", f"{path}?{httpx.QueryParams(filters)}")
            yield from page["items"]
            if page["next"] is None:
                return
            filters["cursor"] = page["next"]

    def plan(self, request: object) -> Any:
        """Submit a job, and wait for its plan."""
        job = self.call("POST", "/v1/jobs", request)
        while job["status"] in ("queued", "running"):
            job = self.call("GET", f"/v1/jobs/{job['id']}")
        if job["plan_id"] is None:
            raise RuntimeError(f"The job ended as {job['status']}: {job['error']}")
        return self.call("GET", f"/v1/plans/{job['plan_id']}")


@contextmanager
def running_service() -> Iterator[Service]:
    """A warm service, which is stopped and forgotten when the block ends."""
    # Settings from the environment could point it at a real shop's database.
    environment = {k: v for k, v in os.environ.items() if not k.startswith("OFFCUT_")}
    with tempfile.TemporaryDirectory(prefix="offcut-benchmark-") as folder:
        log = Path(folder) / "serve.log"
        with log.open("w") as output:
            process = subprocess.Popen(
                [sys.executable, "-m", "app.cli", "serve", "--port", "0", "--data", folder],
                cwd=ROOT,
                env=environment,
                stdout=output,
                stderr=subprocess.STDOUT,
            )
        try:
            with httpx.Client(headers={"Prefer": "wait=60"}, timeout=90, trust_env=False) as http:
                _wait_until_ready(http, process, log)
                yield Service(http, process.pid)
        finally:
            process.terminate()
            try:
                process.wait(30)
            finally:
                process.kill()


def _wait_until_ready(http: httpx.Client, process: subprocess.Popen[bytes], log: Path) -> None:
    deadline = time.monotonic() + START_SECONDS
    while process.poll() is None and time.monotonic() < deadline:
        if address := re.search(r"Serving on (http://[\d.:]+)", log.read_text()):
            http.base_url = httpx.URL(address[1])
            if http.get("/readyz").is_success:
                return
        time.sleep(0.1)
    raise RuntimeError(f"The service did not become ready. It said:\n{log.read_text()}")
