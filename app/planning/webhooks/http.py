"""One signed POST to a webhook endpoint, as Standard Webhooks lays it out.

`http.client` follows no redirect and asks no proxy, and takes a socket whose address we checked.
"""

import base64
import hmac
import socket
import ssl
import threading
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from http.client import HTTPConnection, HTTPException, HTTPSConnection
from urllib.parse import SplitResult, urlsplit

from app.domain.planning.webhooks import Delivery, DeliveryAttempt, WebhookWithSecret
from app.planning.webhooks.addresses import is_forbidden
from app.settings import Settings
from app.store.db.tables import now

SECRET_PREFIX = "whsec_"

_FORBIDDEN = "Link-local, multicast, unspecified and cloud metadata addresses cannot take webhooks."


class _Barred(Exception):
    """We do not call this address."""


def signature(secret: str, message_id: str, timestamp: int, body: bytes) -> str:
    key = base64.b64decode(secret.removeprefix(SECRET_PREFIX))
    digest = hmac.digest(key, f"{message_id}.{timestamp}.".encode() + body, "sha256")
    return f"v1,{base64.b64encode(digest).decode()}"


def objection(url: str, allowed_hosts: str | None) -> str | None:
    """Why this URL may not be called, as far as one can tell without looking up its name."""
    parts = urlsplit(url)
    host = parts.hostname or ""
    if allowed_hosts is not None:
        name = f"[{host}]" if ":" in host else host
        allowed = {entry.strip().lower() for entry in allowed_hosts.split(",")}
        if not allowed & {name, f"{name}:{_port(parts)}"}:
            return f"{name}:{_port(parts)} is not among OFFCUT_WEBHOOK_HOSTS."
    return _FORBIDDEN if is_forbidden(host) else None


def post(webhook: WebhookWithSecret, delivery: Delivery, settings: Settings) -> DeliveryAttempt:
    began, clock = now(), time.monotonic()
    body, timestamp = delivery.event.model_dump_json().encode(), int(began.timestamp())
    headers = {
        "Content-Type": "application/json",
        "User-Agent": "offcut",
        "webhook-id": delivery.id,
        "webhook-timestamp": str(timestamp),
        "webhook-signature": signature(webhook.secret, delivery.id, timestamp, body),
    }
    status, patience = None, settings.webhook_timeout_seconds
    try:
        if cause := objection(webhook.url, settings.webhook_hosts):
            raise _Barred(cause)
        status = _exchange(urlsplit(webhook.url), headers, body, patience)
        error = _fault_of(status)
    except _Barred as barred:
        error = str(barred)
    except (OSError, HTTPException, ValueError) as failure:
        # Never the reply's own text, which could hold anything.
        reason = getattr(failure, "strerror", None) or type(failure).__name__
        late = time.monotonic() - clock >= patience
        error = f"No reply within {patience:g} s." if late else f"The call failed: {reason}."
    seconds = round(time.monotonic() - clock, 3)
    return DeliveryAttempt(at=began, seconds=seconds, status=status, error=error)


def _fault_of(status: int) -> str | None:
    if 200 <= status < 300:
        return None
    advice = " Redirects are not followed; register the final address." * (300 <= status < 400)
    return f"The endpoint answered {status}.{advice}"


def _exchange(url: SplitResult, headers: dict[str, str], body: bytes, patience: float) -> int:
    """The status of the reply, whose body is not read."""
    host, port = url.hostname or "", _port(url)
    deadline = time.monotonic() + patience
    tls = ssl.create_default_context() if url.scheme == "https" else None
    client = HTTPSConnection(host, port, context=tls) if tls else HTTPConnection(host, port)
    with _connect(host, port, deadline) as line, _cut_off(line, deadline), closing(client):
        line.settimeout(patience)
        client.sock = tls.wrap_socket(line, server_hostname=host) if tls else line
        target = (url.path or "/") + (f"?{url.query}" if url.query else "")
        client.request("POST", target, body, headers)
        with client.getresponse() as reply:
            return reply.status


def _connect(host: str, port: int, deadline: float) -> socket.socket:
    """To an address that was checked: a second look-up of the name could give another."""
    found = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)
    addresses = [str(entry[4][0]) for entry in found]
    if any(map(is_forbidden, addresses)):
        raise _Barred(_FORBIDDEN)
    failure: OSError = TimeoutError()
    for tried, address in enumerate(addresses):
        share = (deadline - time.monotonic()) / (len(addresses) - tried)
        try:
            return socket.create_connection((address, port), max(share, 0.001))
        except OSError as error:
            failure = error
    raise failure


@contextmanager
def _cut_off(line: socket.socket, deadline: float) -> Iterator[None]:
    """A socket's timeout counts from the last byte, so a trickling reply would never meet it."""
    with line.dup() as handle:  # TLS takes over the original

        def hang_up() -> None:
            with suppress(OSError):
                handle.shutdown(socket.SHUT_RDWR)

        timer = threading.Timer(deadline - time.monotonic(), hang_up)
        timer.daemon = True
        timer.start()
        try:
            yield
        finally:
            timer.cancel()
            timer.join()


def _port(url: SplitResult) -> int:
    return url.port or (443 if url.scheme == "https" else 80)
