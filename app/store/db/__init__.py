"""The database itself: connections, schema, backups, and what all queries share."""
