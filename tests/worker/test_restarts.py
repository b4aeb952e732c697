import signal
import socket

import pytest

from tests.deployment import WAIT, Deployment, endless_order, eventually, small_order
from tests.servers import redis_server


@pytest.mark.slow
def test_jobs_and_plans_outlive_a_stop_and_a_kill(own_offcut):
    offcut = own_offcut
    done = offcut.submit(small_order(), WAIT)
    plan = offcut.plan(done)
    running = offcut.under_way(offcut.submit(endless_order()))

    address = (offcut.http.base_url.host, offcut.http.base_url.port)
    headers = "Host: localhost\r\nPrefer: wait=200"
    with socket.create_connection(address, timeout=60) as waiter, waiter.makefile() as reply:
        waiter.sendall(f"GET /v1/jobs/{running['id']} HTTP/1.0\r\n{headers}\r\n\r\n".encode())
        offcut.job(running, {"Prefer": "wait=0.1"})  # by now the server has the other request
        assert set(offcut.stop(signal.SIGTERM)) == {0}
        assert reply.readline().split()[1] == "200"

    offcut.start()
    offcut.under_way(running, attempt=2)
    queued = offcut.submit(small_order())
    offcut.stop(signal.SIGKILL)

    offcut.start()
    offcut.under_way(running, attempt=3)
    assert offcut.plan(offcut.cancel(running))["summary"]["parts"] == 400
    assert offcut.job(queued, WAIT)["status"] == "succeeded"
    assert (offcut.job(done), offcut.plan(done)) == (done, plan)


def test_ctrl_c_hands_back_the_job_and_exits_with_0(own_offcut):
    offcut = own_offcut
    job = offcut.under_way(offcut.submit(endless_order()))
    if offcut.worker:
        assert offcut.worker.stop(signal.SIGINT) == 0
        assert offcut.job(job)["status"] == "queued"
    assert offcut.server.stop(signal.SIGINT) == 0


@pytest.mark.slow
def test_a_job_is_accepted_without_broker_or_worker_and_runs_once_they_come(
    tmp_path, new_postgres_url
):
    with redis_server() as redis:
        port, url = redis.port, redis.url
        offcut = Deployment(
            tmp_path, database_url=new_postgres_url(), broker_url=url, lease_seconds=2
        )
    with offcut:
        offcut.start_server()
        assert offcut.http.get("/healthz").json() == {"status": "ok"}
        reply = offcut.http.get("/readyz")
        assert reply.status_code == 503 and "broker" in reply.json()["detail"]
        job = offcut.submit(small_order())

        with redis_server(port=port):
            assert "No worker is warm" in offcut.http.get("/readyz").json()["detail"]
            offcut.start_worker()
            assert offcut.job(job, WAIT)["status"] == "succeeded"
            offcut.until_ready()
            offcut.worker.stop(signal.SIGKILL)
            eventually(lambda: offcut.http.get("/readyz").status_code == 503, "the worker's end")
