"""`offcut serve`."""

import argparse
import ipaddress
import logging
import socket
from contextlib import ExitStack
from functools import partial
from typing import TYPE_CHECKING

from app.cli import migrate
from app.cli.errors import CannotRun

if TYPE_CHECKING:
    from app.api.server import Server
    from app.settings import Settings
    from app.store.db.database import Database

# How often waiting requests look for the end of their jobs. The embedded runner also tells them.
_POLL_SECONDS_EMBEDDED = 1.0
_POLL_SECONDS_CELERY = 0.025
_TIDY_SECONDS = 600  # how often old idempotency keys are forgotten

log = logging.getLogger(__name__)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--host",
        default="127.0.0.1",
        help="where to listen; without an API key, loopback only (default: %(default)s)",
    )
    parser.add_argument(
        "--port", type=int, default=8000, help="0 takes a free one (default: %(default)s)"
    )
    migrate.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    from app.cli.startup import migrated_database, read_settings, start_logging, until_stopped
    from app.planning import keys

    start_logging()
    settings = read_settings(args.data)
    with until_stopped(), ExitStack() as stack:
        database = stack.enter_context(migrated_database(settings))
        keyless = not keys.any_live(database)
        if keyless and settings.allowed_origins:
            raise CannotRun(
                "OFFCUT_ALLOWED_ORIGINS is set, and there is no API key. Make one with "
                "`offcut keys create --name NAME --scope plan`, or unset it."
            )
        listener = stack.enter_context(_listen(args.host, args.port, keyless))
        host, port = listener.getsockname()[:2]
        url = f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"
        server = _assemble(stack, settings, database)
        log.info("Serving on %s, with the planner's page at / and the API's manual at /docs", url)
        log.info("Data is kept in %s", database)
        server.run([listener])
    return 0


def _assemble(stack: ExitStack, settings: "Settings", database: "Database") -> "Server":
    """Start the background work, which ends with `stack`, and make the server."""
    from app.api.waiting import Waiters
    from app.planning.idempotency import forget_old
    from app.planning.jobs import job_queue
    from app.planning.jobs.sweeper import Sweeper
    from app.planning.service import Service
    from worker.beat import repeating
    from worker.courier import sending_webhooks

    if settings.broker_url:
        from worker.celery_queue import CeleryQueue

        service = Service(settings, database, CeleryQueue(settings.broker_url, database))
        waiters = Waiters(partial(job_queue.still_open, service), _POLL_SECONDS_CELERY)
    else:
        from worker.embedded import EmbeddedQueue

        queue = EmbeddedQueue(settings)
        service = Service(settings, database, queue)
        waiters = Waiters(partial(job_queue.still_open, service), _POLL_SECONDS_EMBEDDED)
        stack.enter_context(queue.working(service, after_job=waiters.nudge))
    stack.enter_context(repeating(Sweeper(service), settings.beat_seconds))
    stack.enter_context(repeating(partial(forget_old, service), _TIDY_SECONDS))
    stack.enter_context(sending_webhooks(service))

    from app.api.server import Server  # last, so that the solver warms up meanwhile

    return Server(service, waiters)


def _listen(host: str, port: int, loopback_only: bool) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        address = socket.getaddrinfo(host, None, family)[0][4][0]
        if loopback_only and not ipaddress.ip_address(address).is_loopback:
            raise CannotRun(
                f"{host} is not a loopback address, and there is no API key. Make one with "
                "`offcut keys create --name NAME --scope admin`, or use 127.0.0.1."
            )
        listener = socket.create_server((str(address), port), family=family, backlog=2048)
    except (OSError, OverflowError) as error:
        raise CannotRun(
            f"Cannot listen on {host}, port {port}: {error}. Choose another --host or --port."
        ) from None
    # Connections inherit this. Without it, a reply on a kept connection stalls for 40 ms.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    return listener
