"""Sends the example kitchen to the API and prints the result. Needs only the standard library.

python examples/first_plan.py           asks a service that is already running
python examples/first_plan.py --serve   starts one first, and keeps it serving (`make run`)
"""

import argparse
import json
import os
import signal
import socket
import subprocess
import sys
import time
import urllib.error
import urllib.request
from pathlib import Path
from typing import Any

KITCHEN = Path(__file__).parent.parent / "app" / "examples" / "kitchen.json"
HOST = "127.0.0.1"
START_SECONDS = 300

# The service is on this machine, so a proxy from the environment must not be asked.
_direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def call(url: str, body: object = None) -> Any:
    """GET, or POST if there is a body. `Prefer: wait` holds the reply until the job ends."""
    data = None if body is None else json.dumps(body).encode()
    headers = {"Content-Type": "application/json", "Prefer": "wait=30"}
    with _direct.open(urllib.request.Request(url, data, headers), timeout=60) as reply:
        return json.load(reply)


def plan_kitchen(base: str) -> None:
    problem = json.loads(KITCHEN.read_bytes())
    job = call(f"{base}/v1/jobs", {"problem": problem})
    while job["status"] in ("queued", "running"):
        job = call(f"{base}/v1/jobs/{job['id']}")
    if job["plan_id"] is None:
        sys.exit(f"The job ended as {job['status']}, without a plan: {job['error']}")

    link = f"{base}/v1/plans/{job['plan_id']}"
    plan = call(link)
    summary = plan["summary"]
    names = {stock["id"]: stock["name"] for stock in problem["stock"]}
    plates = ", ".join(f"{use['sheets']} × {names[use['stock_id']]}" for use in summary["by_stock"])
    verdict = "optimal" if plan["status"] == "optimal" else f"within {plan['gap']:.1%} of optimal"
    print(
        f"\nThe example kitchen: {summary['parts']} parts, planned in {summary['seconds']:.1f} s",
        f"  Plates    {summary['sheets']} ({plates})",
        f"  Yield     {summary['yield_percent']:.1f}%",
        f"  Proof     {verdict}: it costs {plan['objective']:.2f},"
        f" and no plan costs less than {plan['bound']:.2f}",
        f"  Drawing   {link}/export/svg",
        f"  API docs  {base}/docs",
        f"  Planner   {base}/",
        sep="\n",
        flush=True,
    )


def wait_until_ready(base: str, service: subprocess.Popen[bytes]) -> None:
    deadline = time.monotonic() + START_SECONDS
    while time.monotonic() < deadline:
        if service.poll() is not None:
            sys.exit("The service stopped before it was ready; its message is above.")
        try:
            call(f"{base}/readyz")
        except OSError:
            time.sleep(0.2)
        else:
            return
    sys.exit(f"The service was not ready after {START_SECONDS} s; see {base}/readyz.")


def serve_and_plan(base: str, port: int, data: str) -> int:
    # Otherwise the kitchen could go to whatever else is listening there.
    with socket.socket() as probe:
        if probe.connect_ex((HOST, port)) == 0:
            sys.exit(f"Port {port} is in use. Choose another: make run PORT={port + 1}")
    offcut = Path(sys.executable).with_name("offcut")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    service = subprocess.Popen(
        [offcut, "serve", "--port", str(port), "--data", data],
        env={"OFFCUT_LOG_FORMAT": "text", **os.environ},  # a person reads it, also through a pipe
    )
    try:
        wait_until_ready(base, service)
        plan_kitchen(base)
        print("\nStill serving. Ctrl-C stops it.", flush=True)
        return service.wait()
    except KeyboardInterrupt:
        return 0
    finally:
        service.terminate()
        service.wait()


def main() -> int:
    parser = argparse.ArgumentParser(description="Plan the example kitchen through the API.")
    parser.add_argument("--port", type=int, default=8000)
    parser.add_argument("--serve", action="store_true", help="start the service, and keep it up")
    parser.add_argument("--data", default="data", help="the service's folder, with --serve")
    args = parser.parse_args()
    base = f"http://{HOST}:{args.port}"
    try:
        if args.serve:
            return serve_and_plan(base, args.port, args.data)
        plan_kitchen(base)
    except urllib.error.HTTPError as error:
        sys.exit(f"{error.url} answered {error.code}: {error.read().decode(errors='replace')}")
    except OSError as error:
        sys.exit(f"No service answers at {base} ({error}). Start one with `offcut serve`.")
    return 0


if __name__ == "__main__":
    sys.exit(main())
