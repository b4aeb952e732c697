"""A stored plan: reading it, exporting it, and its life against the inventory."""
