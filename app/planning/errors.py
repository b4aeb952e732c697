"""Why a use case cannot be carried out. The API maps each to a status in one place."""


class NotFound(LookupError):
    def __init__(self, kind: str, wanted: str) -> None:
        super().__init__(f'There is no {kind} "{wanted}".')


class NotReady(Exception):
    """A job would have to wait for something to start or come back."""
