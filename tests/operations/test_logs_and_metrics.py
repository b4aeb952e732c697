import json
import logging
import os
import pty
import subprocess
import sys
from datetime import timedelta

import pytest
from prometheus_client.parser import text_string_to_metric_families

from app.api.metrics import Metrics
from app.logs import JsonLines, PlainLines
from app.store.db.database import Database
from app.store.db.tables import now
from app.store.jobs import jobs
from app.store.jobs.problems import ProblemText
from app.store.jobs.pruning import prune_jobs
from tests.deployment import ROOT, WAIT, small_order


def lines_of(command):
    return [json.loads(line) for line in command.output.splitlines()]


def figures(text):
    """By name and label values, such as ("offcut_jobs_ended_total", "failed")."""
    return {
        (sample.name, *(value for _, value in sorted(sample.labels.items()))): sample.value
        for family in text_string_to_metric_families(text)
        for sample in family.samples
    }


@pytest.mark.on_both
def test_the_log_leads_from_a_request_to_its_job_and_to_the_jobs_end(offcut):
    job = offcut.submit(small_order(), WAIT | {"X-Request-ID": "erp-4711"})
    (request,) = [line for line in lines_of(offcut.server) if line.get("request_id") == "erp-4711"]
    assert (request["job_id"], request["status"], request["path"]) == (job["id"], 202, "/v1/jobs")
    runner = offcut.worker or offcut.server
    runner.said(f"{job['id']} succeeded")
    (end,) = [line for line in lines_of(runner) if f"{job['id']} succeeded" in line["message"]]
    assert end["job_id"] == job["id"]


def test_an_unusable_request_id_is_replaced_and_the_query_is_not_logged(offcut):
    reply = offcut.http.get("/nowhere?token=hush", headers={"X-Request-ID": "two words"})
    given = reply.headers["X-Request-ID"]
    assert given.startswith("request_") and "hush" not in offcut.server.output
    assert [li["status"] for li in lines_of(offcut.server) if li.get("request_id") == given] == [
        404
    ]


@pytest.mark.parametrize("formatter", [JsonLines(), PlainLines()])
def test_a_password_in_a_url_is_masked(formatter):
    record = logging.makeLogRecord({"msg": "No way to redis://:hu@sh@queue/0", "levelname": "INFO"})
    assert "redis://:***@queue/0" in formatter.format(record)


def test_a_terminal_gets_plain_lines():
    screen, terminal = pty.openpty()
    script = "import logging, app.logs; app.logs.start_logging(); logging.error('Saw is off.')"
    subprocess.run([sys.executable, "-c", script], cwd=ROOT, stderr=terminal, check=True)
    shown = os.read(screen, 1000).decode()
    os.close(screen)
    os.close(terminal)
    assert shown.rstrip().endswith(" ERROR Saw is off.")


@pytest.mark.on_both
def test_a_solved_job_shows_in_the_metrics(offcut):
    before = figures(offcut.http.get("/metrics").text)
    offcut.solve(small_order())
    after = figures(offcut.http.get("/metrics").text)
    for key in [
        ("offcut_jobs_ended_total", "succeeded"),
        ("offcut_queue_wait_seconds_count",),
        ("offcut_solve_seconds_count",),
        ("offcut_plan_gap_bucket", "0.0"),
        ("offcut_http_requests_total", "GET", "/v1/plans/{plan_id}", "200"),
    ]:
        assert after[key] - before.get(key, 0) == 1, key


def test_a_failure_is_counted_once_and_outlasts_pruning(database):
    metrics = Metrics()
    document = json.dumps(small_order())
    with database.write() as connection:
        first, _ = (
            jobs.add(connection, ProblemText(document)),
            jobs.add(connection, ProblemText(document)),
        )
    assert figures(metrics.scrape(database).decode())["offcut_queue_depth",] == 2
    with database.write() as connection:
        attempt = jobs.claim(connection, first, timedelta(seconds=60))
        jobs.end(connection, attempt, "failed", "solver_crashed", "It died.")
    metrics.scrape(database)
    metrics.scrape(database)
    assert prune_jobs(database, now()) == 1
    last = figures(metrics.scrape(database).decode())
    assert last["offcut_job_failures_total", "solver_crashed"] == last["offcut_queue_depth",] == 1


def test_the_metrics_answer_without_the_database(tmp_path):
    gone = Database(f"sqlite:///{tmp_path}/no/such/folder.db")
    assert figures(Metrics().scrape(gone).decode())["offcut_database_up",] == 0
