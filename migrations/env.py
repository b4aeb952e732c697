"""Alembic runs this on the connection that `app.store.db.schema` hands it."""

from alembic import context

from app.store.db.tables import metadata

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=metadata,
    render_as_batch=True,
)
with context.begin_transaction():
    context.run_migrations()
