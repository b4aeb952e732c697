"""Compiled loops on arrays."""
