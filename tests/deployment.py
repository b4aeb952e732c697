"""The real service, started by its own commands, on loopback ports of its own."""

import os
import random
import re
import signal
import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import httpx

ROOT = Path(__file__).parent.parent
PATIENCE = 240  # seconds; a first start compiles the kernels, perhaps on a busy machine
WAIT = {"Prefer": f"wait={PATIENCE}"}


def eventually(probe, what):
    """The first true answer of `probe`."""
    deadline = time.monotonic() + PATIENCE
    while not (answer := probe()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.03)
    return answer


def small_order(**changes):
    """Four parts fill a sheet exactly, so the six need two sheets, for 20."""
    return {
        "parts": [{"id": "side", "length": 498, "width": 248, "quantity": 6}],
        "stock": [{"id": "board", "length": 1000, "width": 500, "cost": 10}],
        "saw": {"kerf": 4},
    } | changes


def endless_order():
    """So many one-off parts that no proof comes before a test has stopped the job."""
    sizes = random.Random(1)
    parts = [
        {"id": f"p{n}", "length": sizes.randint(200, 700), "width": sizes.randint(200, 700)}
        for n in range(400)
    ]
    stock = [
        {"id": "square", "length": 1500, "width": 1500, "cost": 22.501},
        {"id": "long", "length": 2000, "width": 1100, "cost": 22.003},
    ]
    return {"parts": parts, "stock": stock, "saw": {"kerf": 3}, "time_limit": 600}


def offcut_environment(settings):
    inherited = {k: v for k, v in os.environ.items() if not k.startswith("OFFCUT_")}
    # A test that registers a webhook names its own receiver; generated URLs are never called.
    settings = {"webhook_hosts": "nowhere.invalid"} | settings
    return inherited | {f"OFFCUT_{name.upper()}": str(value) for name, value in settings.items()}


@dataclass(frozen=True)
class Program:
    """Which `offcut` to run, and in which folder. By default, that of this checkout."""

    words: tuple[str, ...] = (sys.executable, "-m", "app.cli")
    folder: Path = ROOT

    def environment(self, settings):
        environment = offcut_environment(settings)
        if self.folder != ROOT:
            environment.pop("PYTHONPATH", None)  # or it could borrow what its installation lacks
        return environment

    def run(self, *words, **settings):
        """A command that ends by itself, and must succeed. Returns its standard output."""
        ended = subprocess.run(
            [*self.words, *words],
            cwd=self.folder,
            env=self.environment(settings),
            capture_output=True,
            timeout=PATIENCE,
        )
        assert ended.returncode == 0, ended.stderr.decode(errors="replace")
        return ended.stdout


CHECKOUT = Program()


class Command:
    """A running `offcut` command."""

    def __init__(self, words, settings, log, program=CHECKOUT):
        self._log = log
        with log.open("w") as output:
            self.process = subprocess.Popen(
                [*program.words, *words],
                cwd=program.folder,
                env=program.environment(settings),
                stdout=output,
                stderr=subprocess.STDOUT,
            )

    @property
    def output(self):
        return self._log.read_text(errors="replace")

    def said(self, pattern):
        """The latest match in its output, once there is one."""

        def matches():
            assert self.process.poll() is None, self.output
            return re.findall(pattern, self.output)

        return eventually(matches, pattern)[-1]

    def stop(self, how=signal.SIGTERM):
        self.process.send_signal(how)
        try:
            return self.process.wait(30)
        finally:
            self.process.kill()


class Deployment:
    """`offcut serve`, and `offcut worker` too if the settings name a broker."""

    def __init__(self, folder, program=CHECKOUT, **settings):
        self._folder = folder
        self._program = program
        # No overtaking unless a test asks for it, so that one endless job holds up the queue.
        self._settings = {"data": folder / "data", "short_job_seconds": 0} | settings
        self._started = []
        self.server = self.worker = None
        self.http = httpx.Client(timeout=PATIENCE + 10, trust_env=False)

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.http.close()
        for command in self._started:
            command.stop()
            print(command.output)  # pytest shows it when a test has failed

    def start(self):
        if "broker_url" in self._settings:
            self.start_worker()
        self.start_server()
        self.until_ready()
        return self

    def start_server(self):
        self.server = self._run("serve", "--port", "0")
        self.http.base_url = self.server.said(r"Serving on (http://[\d.:]+)")

    def start_worker(self):
        self.worker = self._run("worker")

    def stop(self, how):
        """The exit codes."""
        return [command.stop(how) for command in (self.worker, self.server) if command]

    def until_ready(self):
        self.solver_pid()

        def ready():
            reply = self.http.get("/readyz")
            assert reply.status_code != 500, self.server.output
            return reply.is_success

        eventually(ready, "readiness")

    def solver_pid(self):
        return int((self.worker or self.server).said(r"solver is ready .*\(pid (\d+)\)"))

    def submit(self, problem, headers=None):
        reply = self.http.post("/v1/jobs", json={"problem": problem}, headers=headers)
        assert reply.status_code == 202, reply.text
        return reply.json()

    def solve(self, problem):
        job = self.submit(problem, WAIT)
        assert job["status"] == "succeeded", job
        return self.plan(job)

    def job(self, job, headers=None):
        return self.http.get(f"/v1/jobs/{job['id']}", headers=headers).json()

    def plan(self, job):
        return self.http.get(f"/v1/plans/{job['plan_id']}").json()

    def cancel(self, job):
        return self.http.post(f"/v1/jobs/{job['id']}/cancel", headers=WAIT).json()

    def under_way(self, job, attempt=1):
        """The job, once that attempt has found a plan."""

        def with_a_plan():
            now = self.job(job)
            assert now["status"] in ("queued", "running"), now
            found = now["progress"] and now["progress"]["objective"] is not None
            return now if found and now["attempts"] == attempt else None

        return eventually(with_a_plan, "a first plan")

    def _run(self, *words):
        log = self._folder / f"{words[0]}-{len(self._started)}.log"
        self._started.append(Command(words, self._settings, log, self._program))
        return self._started[-1]
