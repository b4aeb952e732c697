"""Searches that improve a plan by ruin and recreate."""
