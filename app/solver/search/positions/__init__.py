"""Searches for plans in which it matters where a part lies: defects, stacks and listed stock."""
