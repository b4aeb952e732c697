"""Reads a cut list for a command, with the options that override how."""

import argparse
from typing import get_args

from pydantic import ValidationError

from app.domain.errors import Fault, Refused
from app.domain.units import Unit
from app.formats.lists import cut_list
from app.formats.lists.reading import SEPARATORS, Mark, Options, PartList

MOST_SKIPS = 20  # that are told one by one


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("reading a cut list").add_argument
    add("--rotate", action="store_true", help="parts may rotate, unless the list says no")
    add("--unit", choices=get_args(Unit), help="of sizes that name none (default: mm)")
    add("--decimal", choices=get_args(Mark), help="the decimal mark")
    add("--separator", choices=list(SEPARATORS), help="between the cells")
    add("--encoding", metavar="NAME", help="of the text, such as cp1251")
    add("--sheet", metavar="NAME", help="the sheet of a workbook")
    add("--header-row", metavar="N", help="the row of the headers; 0 if there is none")
    add(
        "--column",
        metavar="N=FIELD",
        action="append",
        help="such as 2=length or 5=fields",
    )
    add("--skip", metavar="ROW", action="append", help="leave this row out")
    add("--material", metavar="CODE", help="of the rows that name none")
    add("--rename", metavar="NAME=CODE", action="append", help="replace a material's name")
    add("--sizes", choices=("finished", "cut"), help="whether bands are still to be taken off")
    add("--vertical", choices=("length", "width"), help="the side that vertical grain runs along")
    add("--band-thickness", metavar="SIZE", help="of bands that state none")
    add("--oversize", metavar="SIZE", help="milled off each edge of the parts that state none")
    add("--premill", metavar="SIZE", help="milled off each banded edge besides")


def flag(name: str) -> str:
    return "--" + name.replace("_", "-")


def read_list(raw: bytes, args: argparse.Namespace, unit: Unit | None = None) -> PartList:
    """The list, with every part's rotation settled. Raises Refused with all its faults."""
    return cut_list.read(raw, options(args, unit), args.rotate, flag)


def options(args: argparse.Namespace, unit: Unit | None = None) -> Options:
    given = {n: value for n in Options.model_fields if (value := getattr(args, n)) is not None}
    if unit:
        given["unit"] = unit
    try:
        return Options.model_validate(given)
    except ValidationError as error:
        faults = [Fault((flag(str(e["loc"][0])),), f"{e['msg']}.") for e in error.errors()]
        raise Refused(faults) from error


def notes(listed: PartList) -> list[str]:
    """The assumptions, and the columns and rows that are not read."""
    lines = list(listed.notes)
    others = [column for column in listed.columns if not column.field and column.sample]
    if kept := [c.header or str(c.column) for c in others if c.kept]:
        lines.append(f"Columns kept as fields: {', '.join(kept)}.")
    if unread := [c.header or str(c.column) for c in others if not c.kept]:
        lines.append(f"Columns not read: {', '.join(unread)}.")
    rows = [row for row in listed.skipped if row.text]
    lines += [f"Row {r.row} is skipped ({r.text}). {r.reason}" for r in rows[:MOST_SKIPS]]
    if len(rows) > MOST_SKIPS:
        lines.append(f"{len(rows) - MOST_SKIPS:,} more rows are skipped.")
    return lines
