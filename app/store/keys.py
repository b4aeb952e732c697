"""API keys. Only a digest of each is stored."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from sqlalchemy import Connection, delete, insert, select, update

from app.store.db.ids import new_id
from app.store.db.tables import api_keys, now

KeyScope = Literal["read", "plan", "admin"]
SCOPES: tuple[KeyScope, ...] = ("read", "plan", "admin")  # each includes those before it


@dataclass(frozen=True)
class Key:
    id: str
    name: str
    scope: KeyScope
    digest: str
    created_at: datetime
    revoked_at: datetime | None

    def covers(self, scope: KeyScope) -> bool:
        return SCOPES.index(self.scope) >= SCOPES.index(scope)


def add(connection: Connection, name: str, scope: KeyScope, digest: str) -> str:
    key_id = new_id("key")
    connection.execute(
        insert(api_keys).values(id=key_id, name=name, scope=scope, digest=digest, created_at=now())
    )
    return key_id


def every(connection: Connection) -> list[Key]:
    """Oldest first, the revoked ones too."""
    rows = connection.execute(select(api_keys).order_by(api_keys.c.id)).mappings()
    return [Key(**row) for row in rows]


def revoke(connection: Connection, key_id: str) -> None:
    live = update(api_keys).where(api_keys.c.id == key_id, api_keys.c.revoked_at.is_(None))
    connection.execute(live.values(revoked_at=now()))


def delete_revoked(connection: Connection) -> int:
    return connection.execute(delete(api_keys).where(api_keys.c.revoked_at.is_not(None))).rowcount
