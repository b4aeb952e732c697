"""Searches on the linear program over patterns."""
