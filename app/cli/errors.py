"""How a subcommand gives up."""


class CannotRun(Exception):
    """Printed as one line, without a traceback. It says what to change."""
