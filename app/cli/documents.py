"""The documents that `offcut solve` writes beside the Plan, and their options."""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import get_args

from pydantic import ValidationError

from app.domain.cutting.plan import Plan
from app.domain.cutting.problem import Problem
from app.domain.errors import Refused
from app.formats.documents.export import TooLarge, make
from app.formats.documents.job import ShopFacts
from app.formats.documents.options import Dialect, DocumentOptions, Format, Paper, TableName

_DOCUMENTS: dict[Format, tuple[str, str]] = {
    "svg": ("Drawing", "all patterns in one picture"),
    "pdf": ("Printout", "the stock to fetch, and each pattern with its cuts"),
    "labels": ("Labels", "a PDF with a label for each part and leftover"),
    "csv": ("Table", "parts, cuts and stock"),
    "xlsx": ("Workbook", "parts, cuts and stock, a worksheet each"),
    "dxf": ("CAD drawing", "all patterns at full size, in layers"),
    "ptx": ("Saw file", "all patterns and their labels' data, for a panel saw"),
}
_OPTIONS = {
    "paper": ("|".join(get_args(Paper)), "roll is for labels (default: a4; letter for inches)"),
    "roll_size": ("LxW", "one label on the roll, in mm (default: 100x50)"),
    "skip_labels": ("N", "leave the first N places of the label sheet empty"),
    "stack_height": ("SIZE", "the highest stack that the saw cuts; gives the saw cycles"),
    "thickness": ("SIZE", "of one sheet, for the saw cycles"),
    "fraction": ("N", "round printed inches to 1/N, such as 16, and mark them with a sign"),
    "table": ("|".join(get_args(TableName)), "only this table in the CSV"),
    "dialect": ("|".join(get_args(Dialect)), "pieces leaves trims and waste out of the PTX"),
    "first_sheet": ("N", "leave out the sheets before this one"),
    "last_sheet": ("N", "leave out the sheets after this one"),
}


def add_arguments(parser: argparse.ArgumentParser) -> None:
    group = parser.add_argument_group("documents")
    for format, (_, purpose) in _DOCUMENTS.items():
        group.add_argument(f"--{format}", metavar="PATH", type=_writable, help=purpose)
    for name, (metavar, purpose) in _OPTIONS.items():
        group.add_argument(_flag(name), metavar=metavar, type=_checked(name), help=purpose)


def write(
    args: argparse.Namespace, problem: Problem, plan: Plan, facts: ShopFacts | None = None
) -> bool:
    """Writes each document that is asked for, and says so. Returns whether all were written."""
    given = {name: value for name in _OPTIONS if (value := getattr(args, name)) is not None}
    options = DocumentOptions.model_validate(given)
    font = os.environ.get("OFFCUT_FONT")
    written = True
    for format, (title, _) in _DOCUMENTS.items():
        if (path := getattr(args, format)) is None:
            continue
        try:
            document = make(format, problem, plan, options, facts, Path(font) if font else None)
            path.write_bytes(document.content)
        except (OSError, Refused, TooLarge) as error:
            written = False
            print(f"{title} cannot be written to {path}: {_cause(error)}", file=sys.stderr)
        else:
            print(f"{title}: {path}", file=sys.stderr)
            if document.warning:
                print(document.warning, file=sys.stderr)
    return written


def _cause(error: Exception) -> str:
    if isinstance(error, Refused):
        return " ".join(
            f"{_flag(str(fault.field[0]))}: {fault.cause}" if fault.field else fault.cause
            for fault in error.faults
        )
    if isinstance(error, PermissionError):  # all that Windows says of a file that is open in Excel
        return f"{error.strerror}. If another program has the file open, close it there."
    return f"{error.strerror}." if isinstance(error, OSError) else str(error)


def _flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def _checked(name: str) -> Callable[[str], object]:
    def check(text: str) -> object:
        try:
            return getattr(DocumentOptions.model_validate({name: text}), name)
        except ValidationError as error:
            cause = error.errors()[0]["msg"].removeprefix("Value error, ")
            raise argparse.ArgumentTypeError(f"{text!r}: {cause}") from None

    return check


def _writable(text: str) -> Path:
    """Checked before the solve, so that a mistyped path does not cost the wait."""
    path = Path(text)
    if os.path.isdir(path):
        raise argparse.ArgumentTypeError(f"{text} is a folder; name a file")
    if not os.path.isdir(path.parent):
        raise argparse.ArgumentTypeError(f"the folder {path.parent} does not exist")
    return path
