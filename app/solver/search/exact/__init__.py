"""Searches that prove."""
