"""Picks the subcommand. Each is a module with `add_arguments` and `run`, imported when chosen."""

import argparse
import io
import signal
import sys
from collections.abc import Sequence
from importlib import import_module
from importlib.metadata import PackageNotFoundError, version

from app.cli.errors import CannotRun

COMMANDS = {
    "serve": "Run the API; without a broker, also its solver.",
    "solve": "Solve a Problem or a cut list, and print its Plan as JSON.",
    "read": "Read a cut list and print its parts as JSON.",
    "worker": "Run a Celery worker, for a service on PostgreSQL and Redis.",
    "keys": "Make, list and revoke API keys.",
    "migrate": "Bring the database up to the current schema.",
    "backup": "Copy the database into one file, also while the service runs.",
    "restore": "Fill an empty database from a backup.",
    "prune": "Delete old jobs whose plans were never accepted.",
}


def main(argv: Sequence[str] | None = None) -> int:
    _suit_the_console()
    words = list(sys.argv[1:] if argv is None else argv)
    parser = argparse.ArgumentParser(
        prog="offcut", description="Plans guillotine cuts, and proves how good each plan is."
    )
    parser.add_argument("--version", action="version", version=f"offcut {_version()}")
    commands = parser.add_subparsers(dest="command", required=True, metavar="COMMAND")
    for name, purpose in COMMANDS.items():
        command = commands.add_parser(name, help=purpose, description=purpose)
        if words[:1] == [name]:
            import_module(f"app.cli.{name}").add_arguments(command)
    args = parser.parse_args(words)
    try:
        return int(import_module(f"app.cli.{args.command}").run(args))
    except CannotRun as error:
        print(f"offcut {args.command}: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130


def _suit_the_console() -> None:
    # On Windows, redirected output has a code page, which lacks most of the world's letters.
    if isinstance(sys.stdout, io.TextIOWrapper) and sys.stdout.encoding != "utf-8":
        sys.stdout.reconfigure(errors="backslashreplace")
    # Windows has no SIGTERM to catch: a program stops another in good order with Ctrl-Break.
    if ctrl_break := getattr(signal, "SIGBREAK", None):
        signal.signal(ctrl_break, lambda *_: signal.raise_signal(signal.SIGINT))


def _version() -> str:
    try:
        return version("offcut")
    except PackageNotFoundError:
        return "(not installed)"
