"""Making and revoking API keys."""

import hashlib
import secrets

from app.domain.errors import Fault
from app.planning.errors import Invalid, NotFound
from app.store import keys
from app.store.db.database import Database
from app.store.keys import Key, KeyScope

FRESH_SECONDS = 0.5  # how long an API process relies on its copy of the keys


def digest_of(secret: str) -> str:
    """A secret has 256 random bits, so neither a salt nor a slow hash would add anything."""
    return hashlib.sha256(secret.encode()).hexdigest()


def create(database: Database, name: str, scope: KeyScope) -> tuple[str, str]:
    """The key's id, and its secret, which cannot be had again."""
    if not 0 < len(name) <= 200 or not name.isprintable():
        raise Invalid([Fault(("name",), "A name has 1 to 200 printable characters.")])
    secret = f"offcut_{secrets.token_hex(32)}"
    with database.write() as connection:
        return keys.add(connection, name, scope, digest_of(secret)), secret


def every(database: Database) -> list[Key]:
    with database.read() as connection:
        return keys.every(connection)


def any_live(database: Database) -> bool:
    return any(key.revoked_at is None for key in every(database))


def revoke(database: Database, id_or_name: str) -> Key:
    """Revoking a key again changes nothing."""
    with database.write() as connection:
        named = [key for key in keys.every(connection) if id_or_name in (key.id, key.name)]
        live = [key for key in named if key.revoked_at is None]
        if not named:
            raise NotFound("key", id_or_name)
        if len(live) > 1:
            ids = ", ".join(key.id for key in live)
            raise Invalid([Fault((), f"Several keys have this name. Give one of the ids: {ids}.")])
        key = (live or named)[-1]
        keys.revoke(connection, key.id)
        return key


def purge(database: Database) -> int:
    """Forget the revoked keys, and say how many there were."""
    with database.write() as connection:
        return keys.delete_revoked(connection)
