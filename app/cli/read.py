"""`offcut read`: a cut list in, its parts out as JSON."""

import argparse

from pydantic_core import to_json

from app.cli import list_file, streams
from app.domain.errors import Refused


def add_arguments(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("file", metavar="FILE", help="CSV, TSV, XLSX or PTX; - for standard input")
    parser.add_argument(
        "--explain", action="store_true", help="also print how each column and row was read"
    )
    list_file.add_arguments(parser)


def run(args: argparse.Namespace) -> int:
    try:
        listed = list_file.read_list(streams.load(args.file), args)
    except Refused as refusal:
        streams.report_faults(args.file, refusal)
        return streams.BAD_INPUT
    fields = ("name", "length", "width", "quantity", "can_rotate", "material")
    unless_empty = ("banding", "extra", "value", "oversize", "premill", "stack", "fields")
    parts = [
        {field: part[field] for field in fields}
        | {"name": part["name"] or part["id"]}
        | {field: part[field] for field in unless_empty if part[field]}
        for part in listed.model_dump(include={"parts"})["parts"]
    ]
    brief: dict[str, object] = {
        "unit": listed.unit,
        "parts": parts,
        "notes": list_file.notes(listed),
    }
    if listed.boards or any(material.saw for material in listed.materials):
        brief |= listed.model_dump(include={"materials", "boards"})
    streams.print_json(to_json(listed if args.explain else brief, indent=2))
    return 0
