"""The log on standard error: JSON lines for a collector, plain lines for a person at a terminal."""

import json
import logging
import re
import sys
from contextvars import ContextVar
from datetime import UTC, datetime

REQUESTS = "app.requests"  # the logger that has one line for each request

request_id: ContextVar[str | None] = ContextVar("request_id", default=None)

# Whatever is said about a job names it, so no caller has to pass the id a second time.
_JOB_ID = re.compile(r"\bjob_[0-9a-f]{28}\b")
# Libraries quote the address that they could not reach.
_PASSWORD = re.compile(r"(://[^\s:/@]*:)[^\s/]+@")
# A caller may put an API key where it does not belong, such as in a path.
_KEY = re.compile(r"offcut_[0-9a-f]{32,}")


def start_logging(style: str = "auto", level: str = "info") -> None:
    plain = style == "text" or (style == "auto" and sys.stderr.isatty())
    handler = logging.StreamHandler()
    handler.setFormatter(PlainLines() if plain else JsonLines())
    logging.basicConfig(handlers=[handler], force=True)
    logging.captureWarnings(True)
    for ours in ("app", "worker"):
        logging.getLogger(ours).setLevel(level.upper())
    if plain and level == "info":
        logging.getLogger(REQUESTS).setLevel(logging.WARNING)


class PlainLines(logging.Formatter):
    def __init__(self) -> None:
        super().__init__("%(asctime)s %(levelname)s %(message)s", "%Y-%m-%d %H:%M:%S")

    def format(self, record: logging.LogRecord) -> str:
        return _without_secrets(super().format(record))


class JsonLines(logging.Formatter):
    """A caller adds fields of its own with `extra={"fields": {...}}`."""

    def format(self, record: logging.LogRecord) -> str:
        message = _without_secrets(record.getMessage())
        job = _JOB_ID.search(message)
        line = {
            "time": datetime.fromtimestamp(record.created, UTC).isoformat(timespec="milliseconds"),
            "level": record.levelname.lower(),
            "logger": record.name,
            "message": message,
            "request_id": request_id.get(),
            "job_id": job and job[0],
            **getattr(record, "fields", {}),
        }
        if record.exc_info:
            line["traceback"] = _without_secrets(self.formatException(record.exc_info))
        return _without_keys(json.dumps({k: v for k, v in line.items() if v is not None}))


def _without_secrets(text: str) -> str:
    return _without_keys(_PASSWORD.sub(r"\1***@", text))


def _without_keys(text: str) -> str:
    return _KEY.sub("offcut_***", text)
