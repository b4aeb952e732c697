"""A plan as a drawing, a printout, labels, a table or a file for the saw."""

from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.formats.documents.export import KINDS, render
from app.formats.documents.options import DocumentOptions, Format


def render_document(
    format: Format, problem: Problem, plan: Plan, options: DocumentOptions | None = None
) -> bytes:
    """The content of the file, for a plan of this problem.

    Raises Refused if the options do not suit the plan or the format cannot hold it, and
    DocumentTooLarge past a limit.
    """
    if format not in KINDS:
        raise ValueError(f"There is no format {format!r}. Choose from {', '.join(KINDS)}.")
    return render(format, problem, plan, options)
