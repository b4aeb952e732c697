"""Users' lists into the inventory."""
