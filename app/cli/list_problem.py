"""A cut list and the options of `offcut solve`, posed as a Problem."""

import argparse
import re
from collections import Counter

from app.cli import list_file
from app.cli.streams import say
from app.domain.admission import admit
from app.domain.errors import Fault, Refused
from app.domain.problem import LeftoverRules, Part, Problem, Saw, Stock
from app.domain.units import LARGEST_SIZE, Unit
from app.formats import figures
from app.formats.lettering import one_line
from app.formats.lists import numbers
from app.formats.lists.reading import ListedPart, Options, Unreadable

_OPTIONS = ("stock", "kerf", "trim", "stages", "min_leftover", "rotate", *Options.model_fields)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("solving a cut list (sizes in its unit)").add_argument
    add("--stock", metavar="LxW", action="append", help="a plate size, for every material")
    add("--kerf", metavar="SIZE", help="the width that one cut removes (default: 0)")
    add("--trim", metavar="SIZE", help="lost at each edge of a plate (default: 0)")
    add("--stages", choices=("1", "2", "3", "4", "any"), help="the most stages (default: 3)")
    add("--min-leftover", metavar="LxW", help="keep remaining pieces of at least this size")
    list_file.add_arguments(parser)


def refuse_options(args: argparse.Namespace) -> None:
    """A Problem has its own stock and saw, so these options would silently do nothing."""
    cause = "This option is for cut lists. A Problem says it in its own fields."
    if given := [name for name in _OPTIONS if getattr(args, name)]:
        raise Refused([Fault((list_file.flag(name),), cause) for name in given])


def build_problem(raw: bytes, args: argparse.Namespace) -> Problem:
    """The admitted Problem. Says what it assumes. Raises Refused."""
    listed = list_file.read_list(raw, args)
    unit = listed.unit
    if not args.stock:
        raise _refusal("stock", "A cut list needs a plate size, such as --stock 2800x2070.")
    plates = list(dict.fromkeys(_pair("stock", text, unit) for text in args.stock))
    materials = list(dict.fromkeys(part.material for part in listed.parts))
    saw = Saw(
        kerf=_size("kerf", args.kerf or "0", unit),
        trim=_size("trim", args.trim or "0", unit),
        stages=None if args.stages == "any" else int(args.stages or 3),
    )
    smallest = args.min_leftover and _pair("min_leftover", args.min_leftover, unit)
    rules = LeftoverRules(min_length=smallest[0], min_width=smallest[1]) if smallest else None
    stock = [
        Stock(
            id=f"plate {number}",
            name=material or "plate",
            length=length,
            width=width,
            material=material,
        )
        for number, (material, (length, width)) in enumerate(
            ((material, plate) for material in materials for plate in plates), 1
        )
    ]
    problem = Problem(unit=unit, parts=_parts(listed.parts), stock=stock, saw=saw, leftovers=rules)
    sizes = " and ".join(figures.sizes(*plate, unit) for plate in plates)
    served = f"each of the {len(materials)} materials" if len(materials) > 1 else "all parts"
    for note in list_file.notes(listed):
        say(one_line(note))
    say(f"Plates of {sizes} {unit}, in any number, serve {served}.")
    say(f"The kerf is {args.kerf or 0} and the trim {args.trim or 0}, in {unit}.")
    try:
        admit(problem)
    except Refused as refusal:
        raise Refused([_by_row(fault, listed.parts) for fault in refusal.faults]) from refusal
    return problem


def _parts(listed: list[ListedPart]) -> list[Part]:
    wished = [part.id or part.name or f"row {part.row}" for part in listed]
    uses = Counter(wished)
    return [
        Part(
            id=key if uses[key] == 1 else f"{key[:180]} (row {part.row})",
            name=part.name,
            length=part.length,
            width=part.width,
            quantity=part.quantity,
            can_rotate=bool(part.can_rotate),
            material=part.material,
            banding=part.banding,
        )
        for key, part in zip(wished, listed, strict=True)
    ]


def _by_row(fault: Fault, parts: list[ListedPart]) -> Fault:
    match fault.field:
        case ("parts", int(index), *_):
            return Fault(
                (f"row {parts[index].row}",), fault.cause.replace("can_rotate", "--rotate")
            )
        case _:
            return Fault((), fault.cause)


def _pair(option: str, text: str, unit: Unit) -> tuple[float, float]:
    sides = re.split("[xX×*]", text)
    if len(sides) == 2:
        written = numbers.split(sides[1].strip())[2] or unit  # 96x48in
        length, width = (_size(option, side, unit, written) for side in sides)
        if length and width:
            return length, width
    raise _refusal(option, f'"{text}" is not a length and a width, such as 2800x2070.')


def _size(option: str, text: str, unit: Unit, bare: Unit | None = None) -> float:
    feet, digits, written = numbers.split(text.strip())
    written = written or bare or unit
    try:
        value = numbers.number(digits, None, forced=False, unit=written)
    except (ValueError, Unreadable) as error:
        raise _refusal(option, f'"{text}" is no plain size, such as 4, 3.2 or 1/8.') from error
    size = numbers.convert(value + 12 * (feet or 0), written, unit)
    if not 0 <= size <= LARGEST_SIZE:
        raise _refusal(option, f'"{text}" must be from 0 to {LARGEST_SIZE:,}.')
    return size


def _refusal(option: str, cause: str) -> Refused:
    return Refused([Fault((list_file.flag(option),), cause)])
