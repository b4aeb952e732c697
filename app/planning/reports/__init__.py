"""What the records add up to: usage, purchases and idle leftovers."""
