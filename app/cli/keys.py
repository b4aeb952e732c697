"""`offcut keys`."""

import argparse
import sys
import time

from app.cli import migrate
from app.cli.errors import CannotRun
from app.cli.startup import migrated_database, read_settings
from app.planning import keys
from app.planning.errors import Invalid, NotFound
from app.store.db.database import Database
from app.store.keys import SCOPES


def add_arguments(parser: argparse.ArgumentParser) -> None:
    actions = parser.add_subparsers(required=True, metavar="ACTION")
    parsers = {}
    for name, action in {
        "create": _create,
        "list": _list,
        "revoke": _revoke,
        "purge": _purge,
    }.items():
        parsers[name] = actions.add_parser(name, help=action.__doc__, description=action.__doc__)
        parsers[name].set_defaults(action=action)
        migrate.add_arguments(parsers[name])
    parsers["create"].add_argument("--name", required=True, help="who uses it, such as erp")
    parsers["create"].add_argument(
        "--scope",
        required=True,
        choices=SCOPES,
        help="read looks; plan also runs jobs and keeps the inventory; admin also has webhooks",
    )
    parsers["revoke"].add_argument("key", metavar="ID_OR_NAME", help="as `list` shows it")


def run(args: argparse.Namespace) -> int:
    with migrated_database(read_settings(args.data)) as database:
        try:
            args.action(database, args)
        except Invalid as error:
            raise CannotRun(str(error)) from None
        except NotFound:
            # Without the argument, which may be the secret itself.
            raise CannotRun(
                f"{database} has no key of this id or name. See `offcut keys list`."
            ) from None
    if args.action is not _list:
        time.sleep(keys.FRESH_SECONDS)  # so that every API process obeys once this command ends
    return 0


def _create(database: Database, args: argparse.Namespace) -> None:
    """Make a key and print it, this one time."""
    key_id, secret = keys.create(database, args.name, args.scope)
    _say(f"Made {key_id} with the scope {args.scope}, in {database}. It is not shown again:")
    print(secret)


def _list(database: Database, args: argparse.Namespace) -> None:
    """Show each key's id, scope, state and name."""
    found = keys.every(database)
    for key in found:
        state = f"revoked {key.revoked_at:%Y-%m-%d}" if key.revoked_at else "live"
        print(f"{key.id}  {key.scope:5}  made {key.created_at:%Y-%m-%d}  {state:18}  {key.name}")
    if not found:
        _say(f"{database} has no key, so the service is open, on loopback only.")


def _revoke(database: Database, args: argparse.Namespace) -> None:
    """End a key, also in a running service."""
    key = keys.revoke(database, args.key)
    _say(f"{key.id} ({key.name}) is revoked.")
    if not keys.any_live(database):
        _say("No live key is left, so nobody gets in. Make one, or see `offcut keys purge -h`.")


def _purge(database: Database, args: argparse.Namespace) -> None:
    """Forget the revoked keys. With no key left, the service is open again on loopback."""
    _say(f"Revoked keys forgotten: {keys.purge(database)}.")


def _say(text: str) -> None:
    print(text, file=sys.stderr)
