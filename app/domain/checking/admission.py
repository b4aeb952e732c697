"""What is refused before any solving: the faults that no single field shows."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from itertools import chain, islice

from app.domain.checking.further_rules import further_rules
from app.domain.checking.methods import uncovered
from app.domain.checking.sequence import SEQUENCE_RULES
from app.domain.cutting.defects import off_the_sheet
from app.domain.cutting.fit import Rack, no_stock_for, racks, show_trim
from app.domain.cutting.goal import goal_faults
from app.domain.cutting.matches import blocks_of, match_faults, matched_copies
from app.domain.cutting.problem import Match, Part, Problem, Saw, Stock
from app.domain.cutting.saw_limits import LIMITS
from app.domain.errors import Fault, Refused
from app.domain.inputs import LARGEST_QUANTITY
from app.domain.units import show

MOST_FAULTS = 50
_OF_REAL_MACHINES = {
    *(f"saw.{field}" for field in LIMITS),
    *SEQUENCE_RULES,
    "stock[].defects",
    "saw.cut_through_defects",
}


def admit(problem: Problem) -> None:
    """Raise Refused unless the problem is well formed and every part fits a sheet.

    Too few sheets, even none, are no fault: that gives a partial plan.
    """
    # In a knapsack a part that fits nothing is simply not cut; after a ruinous trim none fits.
    lenient = problem.variant == "knapsack" or any(_ruinous_trims(problem))
    misfits = () if lenient else _misfits(problem)
    _refuse(chain(_malformations(problem), _unused_materials(problem), misfits))
    _refuse(_unfit_blocks(problem))
    _refuse(_blocking_sheets(problem))
    _refuse(uncovered(problem))


def well_formed(problem: Problem) -> None:
    """Raise Refused if the problem contradicts itself or its method. Parts may lack a sheet."""
    _refuse(_malformations(problem))
    _refuse(uncovered(problem))


def _refuse(found: Iterator[Fault]) -> None:
    faults = list(islice(found, MOST_FAULTS))
    if more := sum(1 for _ in found):
        faults.append(Fault((), f"Faults not listed: {more}. Correct these first."))
    if faults:
        raise Refused(faults)


def _malformations(problem: Problem) -> Iterator[Fault]:
    yield from _duplicate_ids("parts", problem.parts)
    yield from _duplicate_ids("stock", problem.stock)
    yield from _duplicate_ids("matches", problem.matches or [])
    yield from _quantities_and_values(problem)
    if problem.variant == "cutting_stock":
        yield from match_faults(problem)
        yield from _cycle_costs(problem)
        yield from _stack_faults(problem)
        yield from _stray_defects(problem)
    else:
        yield from _cutting_stock_fields(problem)
    yield from _rolls(problem) if problem.variant == "strip_packing" else _missing_lengths(problem)
    yield from _missing_costs(problem)
    yield from _ruinous_trims(problem)
    yield from goal_faults(problem)


def _duplicate_ids(field: str, rows: Sequence[Part | Stock | Match]) -> Iterator[Fault]:
    first_use: dict[str, int] = {}
    for index, row in enumerate(rows):
        first = first_use.setdefault(row.id, index)
        if first != index:
            yield Fault(
                (field, index, "id"),
                f'The id "{row.id}" is a duplicate: {field}[{first}] has it too. '
                "Give each its own id, or merge them and add up the quantities.",
            )


def _quantities_and_values(problem: Problem) -> Iterator[Fault]:
    is_knapsack = problem.variant == "knapsack"
    takes_values = is_knapsack or any(part.extra for part in problem.parts)
    for index, part in enumerate(problem.parts):
        if part.quantity is None and not is_knapsack:
            yield Fault(
                ("parts", index, "quantity"),
                f'Part "{part.id}" has a null quantity, which only knapsack allows. '
                "Say how many to cut.",
            )
        if part.quantity == 0 and not part.extra:
            yield Fault(
                ("parts", index, "quantity"),
                f'Part "{part.id}" has a quantity of 0 and no extra. Order at least 1, allow '
                "extras, or leave the part out.",
            )
        if part.value and not takes_values:
            yield Fault(
                ("parts", index, "value"),
                f'Part "{part.id}" has a value, which only knapsack and extras use. Leave it out.',
            )


def _saws(problem: Problem) -> dict[str | None, tuple[tuple[str, ...], Saw]]:
    """For each material of the parts: where its saw is set, and that saw."""
    return {
        code: (
            ("materials", code, "saw") if code and problem.has_own_saw(code) else ("saw",),
            problem.saw_for(code),
        )
        for code in dict.fromkeys(part.material for part in problem.parts)
    }


def _cutting_stock_fields(problem: Problem) -> Iterator[Fault]:
    fields: list[tuple[str | int, ...]] = [("matches",)] if problem.matches else []
    for path, saw in dict(_saws(problem).values()).items():
        fields += [(*path, n) for n in ("book", "cycle_cost", "cut_cost") if getattr(saw, n)]
    fields += [("parts", index, "extra") for index, part in enumerate(problem.parts) if part.extra]
    further = further_rules(problem, {part.material for part in problem.parts})
    fields += [path for name, path in further.items() if name in _OF_REAL_MACHINES]
    for field in fields:
        yield Fault(field, f"Only cutting_stock takes {field[-1]}, not {problem.variant}.")


def _cycle_costs(problem: Problem) -> Iterator[Fault]:
    unpriced = bool(problem.stock) and all(sheet.cost is None for sheet in problem.stock)
    for path, saw in dict(_saws(problem).values()).items():
        if saw.cycle_cost and unpriced:
            yield Fault(
                (*path, "cycle_cost"),
                "The cost of a cycle (`cycle_cost`) is added to that of the sheets, but the stock "
                "has no costs. Give each plate a price (`cost`), or leave the cost of a cycle out.",
            )
        if saw.cycle_cost and problem.goal:
            yield Fault(
                (*path, "cycle_cost"),
                "The cost of a cycle (`cycle_cost`) and a goal each set the objective, and cannot "
                "be combined. Leave one out.",
            )


def _stack_faults(problem: Problem) -> Iterator[Fault]:
    matched = matched_copies(problem)
    firsts: dict[str, Part] = {}
    for index, part in enumerate(problem.parts):
        if part.stack is None:
            continue
        if (first := firsts.setdefault(part.stack, part)).material != part.material:
            yield Fault(
                ("parts", index, "stack"),
                f'The stack "{part.stack}" holds "{first.name or first.id}" and '
                f'"{part.name or part.id}", which differ in material. One material is cut after '
                "the other, so give each its own stack.",
            )
        if matched[part.id]:
            yield Fault(
                ("parts", index, "stack"),
                f'Part "{part.name or part.id}" has a stack and is in one of the matches. Each '
                "sets when it comes off the saw, so they cannot be combined. Leave one out.",
            )


def _stray_defects(problem: Problem) -> Iterator[Fault]:
    for index, sheet in enumerate(problem.stock):
        for number, cause in off_the_sheet(sheet.defects, sheet.longest, sheet.width):
            yield Fault(("stock", index, "defects", number), cause)


def _missing_lengths(problem: Problem) -> Iterator[Fault]:
    for index, sheet in enumerate(problem.stock):
        if sheet.length is None:
            yield Fault(
                ("stock", index, "length"),
                f'Stock "{sheet.id}" has a null length, which only strip_packing allows.',
            )


def _rolls(problem: Problem) -> Iterator[Fault]:
    first_roll: dict[str | None, Stock] = {}
    for index, roll in enumerate(problem.stock):
        if (first := first_roll.setdefault(roll.material, roll)) is not roll:
            yield Fault(
                ("stock", index),
                f'"{first.id}" and "{roll.id}" are rolls of the same material. '
                "strip_packing takes one roll for each material.",
            )
    saws: dict[tuple[str, ...], Saw | None] = {
        ("materials", code, "saw"): rules.saw for code, rules in (problem.materials or {}).items()
    }
    if not all(problem.has_own_saw(material) for material in first_roll):
        saws["saw",] = problem.saw
    for field, saw in saws.items():
        if saw and saw.first_cut == "along_length":
            yield Fault(
                (*field, "first_cut"),
                "In strip_packing, stage 1 cuts sections off the roll, so the first cut cannot be "
                "along_length. Use along_width or any.",
            )


def _unused_materials(problem: Problem) -> Iterator[Fault]:
    """Settings under a misspelt code would leave that material cut with the wrong kerf."""
    used = {part.material for part in problem.parts} | {row.material for row in problem.stock}
    lacking = sorted(code for code in used if code and code not in (problem.materials or {}))
    for code in problem.materials or {}:
        if code not in used and (meant := get_close_matches(code, lacking[:200], 1, 0.8)):
            yield Fault(
                ("materials", code),
                f'No part or stock is of "{code}", while "{meant[0]}" has no settings. '
                "Correct the code, or leave these settings out.",
            )


def _missing_costs(problem: Problem) -> Iterator[Fault]:
    priced = next((sheet for sheet in problem.stock if sheet.cost is not None), None)
    if priced is None:
        return
    for index, sheet in enumerate(problem.stock):
        if sheet.cost is None:
            yield Fault(
                ("stock", index, "cost"),
                f'Stock "{sheet.name or sheet.id}" has no price (`cost`), but '
                f'"{priced.name or priced.id}" has one. Give a price for all stock or for none.',
            )


def _ruinous_trims(problem: Problem) -> Iterator[Fault]:
    for index, sheet in enumerate(problem.stock):
        x0, y0, x1, y1 = problem.usable_box(sheet)
        if x0 >= x1 or y0 >= y1:
            yield Fault(
                _trim_field(problem, index),
                f"A trim of {show_trim(problem.trim_for(sheet))} leaves nothing of stock "
                f'"{sheet.name or sheet.id}" ({show(sheet.longest)} × {show(sheet.width)}). '
                "Reduce the trim or remove that stock.",
            )


def _trim_field(problem: Problem, index: int) -> tuple[str | int, ...]:
    """Where the trim of this stock row was set."""
    sheet = problem.stock[index]
    if sheet.trim is not None:
        return ("stock", index, "trim")
    if sheet.material is not None and problem.has_own_saw(sheet.material):
        return ("materials", sheet.material, "saw", "trim")
    return ("saw", "trim")


def _misfits(problem: Problem) -> Iterator[Fault]:
    by_material = racks(problem, problem.stock)
    reported: set[str | None] = set()
    matched = matched_copies(problem)
    for index, part in enumerate(problem.parts):
        if part.quantity == 0:
            continue  # nothing of it is owed
        rack = by_material.get(part.material)
        if rack is not None:
            is_loose = matched[part.id] != part.quantity
            if is_loose and rack.sheet_for(part) is None:
                yield Fault(("parts", index), rack.why_not(part))
        elif part.material not in reported:
            reported.add(part.material)
            field = ("parts", index, "material") if problem.stock else ("stock",)
            yield Fault(field, no_stock_for(part))


def _unfit_blocks(problem: Problem) -> Iterator[Fault]:
    by_material = racks(problem, problem.stock) if problem.matches else {}
    for index, block in enumerate(blocks_of(problem).values()):
        rack = by_material[block.material]
        if rack.sheet_for(block.as_part, block) is None:
            yield Fault(("matches", index), rack.why_not_block(block.as_part, block))


def _blocking_sheets(problem: Problem) -> Iterator[Fault]:
    """A listed sheet that yields no part, while those before it are too small for the order."""
    if problem.stock_order != "listed":
        return
    parts: defaultdict[str | None, list[Part]] = defaultdict(list)
    for part in problem.parts:
        parts[part.material].append(part)
    owed = {code: sum(p.area * (p.quantity or 0) for p in own) for code, own in parts.items()}
    for index, sheet in enumerate(problem.stock):
        if sheet.quantity == 0 or owed.get(sheet.material, 0) <= 0:
            continue
        rack = Rack(problem, sheet.material, [sheet])
        if not any(map(rack.sheet_for, parts[sheet.material])):
            owed[sheet.material] = 0
            yield Fault(
                ("stock", index),
                f'No part can be cut from "{sheet.name or sheet.id}", and listed stock cannot be '
                "passed over. Take it out, or allow any order (`stock_order`).",
            )
        owed[sheet.material] -= sheet.area * (sheet.quantity or LARGEST_QUANTITY)
