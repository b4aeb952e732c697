"""The order in which a plan's parts come off the saw."""

from app.domain.cutting.plan import Output


class PartSequence(Output):
    """The order in which the parts come off, where stacks make it matter."""

    patterns: list[list[int]]
    """For each pattern, the indices in its `parts`, first off first. Empty if none has a stack."""
