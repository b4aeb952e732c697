"""One way in to every document. Each format's library is loaded when it is first needed."""

from collections.abc import Callable
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path

from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.formats.documents.job import Job, ShopFacts
from app.formats.documents.options import DocumentOptions, Format
from app.formats.svg import draw_plan

MOST_LABELS = 10_000
MOST_PATTERNS = 500
MOST_ITEMS = 15_000  # parts, cuts and leftovers, with each pattern counted once
MOST_PLAIN_ITEMS = 100_000  # in svg, csv and ptx, which are quicker to write


class TooLarge(Exception):
    """The document would take too long to make. The message says how to get it in portions."""


@dataclass(frozen=True)
class Kind:
    media_type: str
    ending: str  # of the file's name
    module: str = ""  # which has `write(job) -> bytes`


@dataclass(frozen=True)
class Document:
    content: bytes
    warning: str | None = None  # for whoever fetches it: what it does not show as it was written


_WORKBOOK = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet"
KINDS: dict[Format, Kind] = {
    "svg": Kind("image/svg+xml", ".svg"),
    "pdf": Kind("application/pdf", ".pdf", "printout"),
    "labels": Kind("application/pdf", "-labels.pdf", "labels"),
    "csv": Kind("text/csv", ".csv", "csv_file"),
    "xlsx": Kind(_WORKBOOK, ".xlsx", "workbook"),
    "dxf": Kind("image/vnd.dxf", ".dxf", "dxf"),
    "ptx": Kind("text/plain", ".ptx", "ptx_file"),
}


def render(
    format: Format,
    problem: Problem,
    plan: Plan,
    options: DocumentOptions | None = None,
    facts: ShopFacts | None = None,
) -> bytes:
    return make(format, problem, plan, options, facts).content


def make(
    format: Format,
    problem: Problem,
    plan: Plan,
    options: DocumentOptions | None = None,
    facts: ShopFacts | None = None,
    font: Path | None = None,
) -> Document:
    """Raises Refused if the options or the format do not suit the plan; TooLarge past a limit.

    A PDF takes from `font` the letters that its own font lacks.
    """
    if options is None or format == "svg":
        options = DocumentOptions(fraction=options.fraction if options else None)
    job = Job(problem, plan, facts or ShopFacts(), options)
    _check_size(format, job)
    if format == "svg":
        orders = {key: order for key in job.parts if (order := job.order(key))}
        drawing = draw_plan(problem, plan, job.facts.quotation, orders, options.fraction)
        return Document(drawing.encode())
    write: Callable[[Job], bytes] = import_module(f"{__package__}.{KINDS[format].module}").write
    if KINDS[format].media_type != "application/pdf":
        return Document(write(job))
    from app.formats.documents.fonts import typesetting

    with typesetting(font) as setting:
        return Document(write(job), setting.warning)


def _check_size(format: Format, job: Job) -> None:
    patterns = [run.pattern for run in job.runs]
    items = sum(len(p.parts) + len(p.cuts) + len(p.leftovers) for p in patterns)
    if format == "labels":
        kept = sum(len(run.sheets) * len(run.pattern.leftovers) for run in job.runs)
        counts = [(job.placed.total() + kept, MOST_LABELS, "labels")]
    elif format in ("svg", "csv", "ptx"):
        counts = [(items, MOST_PLAIN_ITEMS, "parts and cuts")]
    else:
        counts = [(len(patterns), MOST_PATTERNS, "patterns"), (items, MOST_ITEMS, "parts and cuts")]
    for count, most, what in counts:
        if count > most:
            portions = "Choose a first and a last sheet to get it in portions."
            advice = (
                "The plan as JSON has it all." if format == "svg" or job.sheets == 1 else portions
            )
            raise TooLarge(
                f"The document would hold {count:,} {what}; the limit is {most:,}. {advice}"
            )
