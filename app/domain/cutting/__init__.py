"""The Problem, the Plan, and their geometry."""
