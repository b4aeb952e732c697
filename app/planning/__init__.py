"""The use cases: keep the inventory, run jobs, and see their plans through."""
