"""The HTTP API. Its process never imports the solver."""
