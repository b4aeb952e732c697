"""A cut list and the options of `offcut solve`, as a Problem."""

import argparse
import re
from statistics import median_low

from app.cli import list_file
from app.cli.streams import say
from app.domain.checking.plausibility import SMALL_PLATE, Item
from app.domain.cutting.problem import LeftoverRules, Problem
from app.domain.cutting.saw_limits import LIMITS
from app.domain.errors import Fault, Refused
from app.domain.inventory.material import RackRules
from app.domain.planning.worksheet import Sawing
from app.domain.units import LARGEST_AMOUNT, LARGEST_SIZE, Unit, show
from app.formats import figures
from app.formats.documents.job import ShopFacts
from app.formats.lettering import one_line
from app.formats.lists import cut_list
from app.formats.lists.files.ptx_list import left_open
from app.formats.lists.parts import read_parts
from app.formats.lists.reading import Options, PartList, Unreadable
from app.formats.lists.text import numbers
from app.formats.lists.text.words import TIMES

_SAW_OPTIONS = ("kerf", "trim", "stages", "book", "cycle_cost", "cut_cost", *LIMITS)
_OWN_OPTIONS = ("stock", *_SAW_OPTIONS, "min_leftover", "handling_area", "last_sheet_only")
_OPTIONS = (*_OWN_OPTIONS, "rotate", *Options.model_fields)


def add_arguments(parser: argparse.ArgumentParser) -> None:
    add = parser.add_argument_group("solving a cut list (sizes in its unit)").add_argument
    add(
        "--stock",
        metavar="LxW[@COST]",
        action="append",
        help="a plate size, for every material (default: a PTX file's boards)",
    )
    add("--kerf", metavar="SIZE", help="the width that one cut removes (default: 0)")
    add("--trim", metavar="SIZE", help="lost at each edge of a plate (default: 0)")
    add("--stages", choices=("1", "2", "3", "4", "any"), help="the most stages (default: 3)")
    add("--book", metavar="N", help="the most sheets that are cut at once (default: one by one)")
    add("--cycle-cost", metavar="COST", help="added to the plates' cost for each saw cycle")
    add("--cut-cost", metavar="COST", help="what one cut is worth against leftovers and extras")
    add("--min-strip", metavar="SIZE", help="the narrowest strip of stage 1 that may hold a part")
    add("--max-strip", metavar="SIZE", help="the widest strip of stage 1 that may hold a part")
    add("--min-cross", metavar="SIZE", help="the shortest piece of stage 2 that may hold a part")
    add("--min-waste", metavar="SIZE", help="the least length and width of what is not a part")
    add("--min-leftover", metavar="LxW", help="keep remaining pieces of at least this size")
    add(
        "--handling-area",
        metavar="AREA",
        help="keep only pieces larger than this (default: scaled to --min-leftover)",
    )
    add(
        "--last-sheet-only",
        action="store_true",
        help="keep leftovers only from the last sheet of a material",
    )
    list_file.add_arguments(parser)


def refuse_options(args: argparse.Namespace) -> None:
    """A Problem has its own stock and saw, so these options would silently do nothing."""
    cause = "This option is for cut lists. A Problem says it in its own fields."
    if given := [name for name in _OPTIONS if getattr(args, name)]:
        raise Refused([Fault((list_file.flag(name),), cause) for name in given])


def build_problem(raw: bytes, args: argparse.Namespace) -> tuple[Problem, ShopFacts]:
    """The admitted Problem, and what else the list tells the documents. Says what it assumes.

    Raises Refused.
    """
    listed = _in_unit_of_stock(raw, args)
    unit = listed.unit
    if not args.stock and not listed.boards:
        raise _refusal("stock", "A cut list needs a plate size, such as --stock 2800x2070.")
    plates = _plates(args.stock, unit) if args.stock else None
    problem = cut_list.build_problem(listed, plates, _saw(args, unit), _leftovers(args, unit))
    if problem.saw.cycle_cost and not figures.is_priced(problem):
        cause = "This is added to the plates' costs. Give those too, as in --stock 2800x2070@61.50."
        raise _refusal("cycle_cost", cause)
    for note in list_file.notes(listed):
        say(one_line(note))
    if plates:
        materials = {part.material for part in listed.parts}
        sizes = " and ".join(figures.sizes(plate[0], plate[1], unit) for plate in plates)
        served = f"each of the {len(materials)} materials" if len(materials) > 1 else "all parts"
        say(f"Plates of {sizes} {unit}, in any number, serve {served}.")
    elif figures.is_priced(problem):
        say("The stock is the file's boards, in their quantities and at their costs.")
    else:
        say("The stock is the file's boards, in their quantities. Each costs its area.")
    if problem.materials:
        _say_whose_saw(listed, args)
    else:
        spoken = "inches" if unit == "in" else unit
        say(f"The kerf is {args.kerf or 0} and the trim {args.trim or 0}, in {spoken}.")
    if (
        rules := problem.leftovers
    ) and rules.handling_area >= rules.min_length * rules.min_width > 0:
        say(f"A leftover is kept if it is also larger than {show(rules.handling_area)} {unit}².")
    cut_list.admit_by_row(problem, listed, list_file.flag)
    thick = {
        entry.code: Sawing(
            thickness=entry.thickness, has_grain=True, saw=problem.saw_for(entry.code)
        )
        for entry in listed.materials
        if entry.thickness and args.thickness is None
    }
    return problem, ShopFacts(materials=thick)


def _say_whose_saw(listed: PartList, args: argparse.Namespace) -> None:
    if not any(left_open(material.saw) for material in listed.materials):
        say("The kerf, the trims and the book are the file's, unless a flag gives them.")
        return
    say("What the file says of the saw is used, unless a flag gives it.")
    given = [name for name in ("kerf", "trim") if getattr(args, name) is not None]
    for material in listed.materials:
        if lacking := left_open(material.saw, given):
            flags = " and ".join(f"--{name}" for name in ("kerf", "trim") if name in lacking)
            say(f'"{one_line(material.code)}" is planned with no {lacking}. Give {flags}.')


def _in_unit_of_stock(raw: bytes, args: argparse.Namespace) -> PartList:
    """A list without a unit is in that of its plates, unless most parts would then fit none."""
    sides = [side for text in args.stock or () for side in TIMES.split(text.partition("@")[0])]
    named = {own for side in sides if (own := numbers.split(side.strip())[2])}
    if not sides or len(named) > 1:
        return list_file.read_list(raw, args)
    listed = read_parts(raw, list_file.options(args))
    if listed.unit_stated or not listed.parts:
        return list_file.read_list(raw, args)
    unit: Unit = next(iter(named), listed.unit)
    plates = [Item(*plate[:2]) for plate in _plates(args.stock, unit)]
    fits = median_low(max(p.length, p.width) for p in listed.parts) <= max(p.long for p in plates)
    # Small parts on plates that are as small give the right plan, whatever their unit is.
    is_to_scale = max(plate.long for plate in plates) <= SMALL_PLATE[0]
    if not fits or (unit == listed.unit and not is_to_scale):
        return list_file.read_list(raw, args)
    if unit == listed.unit:
        return list_file.read_list(raw, args, unit if listed.faults else None)
    listed = list_file.read_list(raw, args, unit)
    listed.notes.insert(0, f"The list names no unit, so it is in that of --stock: {unit}.")
    return listed


def _saw(args: argparse.Namespace, unit: Unit) -> dict[str, float | None]:
    """Only the fields that are given."""
    given: dict[str, float | None] = {}
    for name in _SAW_OPTIONS:
        if (text := getattr(args, name)) is None:
            continue
        if name == "stages":
            given[name] = None if text == "any" else int(text)
        elif name == "book":
            given[name] = _book(text)
        else:
            given[name] = _cost(name, text) if name.endswith("cost") else _size(name, text, unit)
    if (most := given.get("max_strip")) and (least := given.get("min_strip") or 0) > most:
        raise _refusal("min_strip", f"{show(least)} is above --max-strip, {show(most)}.")
    return given


def _plates(texts: list[str], unit: Unit) -> list[cut_list.Plate]:
    plates: dict[cut_list.Plate, None] = {}
    for size, at, cost in (text.partition("@") for text in texts):
        sides = _pair("stock", size, unit)
        plates[(*sides, _cost("stock", cost)) if at else sides] = None
    if len(set(map(len, plates))) > 1:
        raise _refusal("stock", "Give a cost for every plate size, or for none.")
    return list(plates)


def _book(text: str) -> int:
    if not re.fullmatch("[0-9]{1,9}", text) or not int(text):
        raise _refusal("book", f'"{text}" is no number of sheets, such as 5.')
    return int(text)


def _cost(option: str, text: str) -> float:
    try:
        cost = numbers.number(text.strip(), "point", forced=False)
    except (ValueError, Unreadable) as error:
        raise _refusal(option, f'"{text}" is no plain cost, such as 2 or 61.50.') from error
    if not 0 <= cost <= LARGEST_AMOUNT:
        raise _refusal(option, f'"{text}" must be from 0 to {LARGEST_AMOUNT:,}.')
    return float(cost)


def _leftovers(args: argparse.Namespace, unit: Unit) -> LeftoverRules | None:
    if not args.min_leftover:
        if args.handling_area is not None or args.last_sheet_only:
            option = "last_sheet_only" if args.last_sheet_only else "handling_area"
            raise _refusal(option, "This needs --min-leftover, such as 400x150.")
        return None
    length, width = _pair("min_leftover", args.min_leftover, unit)
    try:
        area = None if args.handling_area is None else float(args.handling_area)
        return RackRules(
            min_length=length,
            min_width=width,
            handling_area=area,
            last_sheet_only=args.last_sheet_only,
        ).filled_in()
    except ValueError as error:
        cause = f'"{args.handling_area}" is no area in {unit}², such as 100000 or 0.'
        raise _refusal("handling_area", cause) from error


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
