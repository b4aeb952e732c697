"""From a Problem to one instance for each material."""

import math
from collections import defaultdict
from collections.abc import Hashable, Sequence
from fractions import Fraction

import numpy as np

from app.domain.checking.further_rules import further_rules
from app.domain.checking.rules import RuleBook
from app.domain.cutting.matches import Arrangement, Block, matched_copies
from app.domain.cutting.problem import Part, Problem, Saw, Stock
from app.domain.cutting.saw_limits import cut_alone, first_axes, has_limits
from app.domain.cutting.stacks import stacks_of
from app.domain.units import MICRO, exact, to_micro
from app.solver.core.instance import (
    ANY_STAGES,
    UNLIMITED,
    Instance,
    area_of,
    common_step,
    quantity_of,
)
from app.solver.core.leftovers import LeftoverPolicy
from app.solver.core.limits import padded_defects, saw_record, sizes_in
from app.solver.kernels.compile import Array

# Pricing grows with the length of a roll's section, and a longer one seldom helps. Of a few parts,
# every section is searched, so that a small order is proved.
SECTION_PARTS = 6  # the longest section that is searched, in lengths of the longest part
FEW_PARTS = 12


def normalise(problem: Problem) -> list[Instance]:
    """One instance for each material. Parts that fit no sheet at hand are left out."""
    parts: dict[str | None, list[Part]] = defaultdict(list)
    stock: dict[str | None, list[Stock]] = defaultdict(list)
    rule_book, matched = RuleBook(problem), matched_copies(problem)
    for part in problem.parts:
        if part.id in matched:
            part = part.model_copy(update={"quantity": (part.quantity or 0) - matched[part.id]})
        if part.value != 0 if problem.variant == "knapsack" else part.quantity or part.extra:
            parts[part.material].append(part)
    # No name holds a NUL, so these ids are no part's.
    blocks = {f"\0{name}": block for name, block in rule_book.blocks.items()}
    for name, block in blocks.items():
        parts[block.material].append(block.as_part.model_copy(update={"id": name}))
    for row in problem.stock:
        if problem.supply_of(row) != 0:
            stock[row.material].append(row)
    built = (_instance(problem, rule_book, blocks, own, stock[code]) for code, own in parts.items())
    return [instance for instance in built if instance]


def _shape(row: Arrangement) -> Hashable:
    return row.size, tuple(map(_shape, row.children))


def _merge(
    parts: list[Part], blocks: dict[str, Block], saw: Saw, rules: frozenset[str]
) -> list[tuple[list[tuple[int, int]], list[Part]]]:
    """The padded sizes that each part type can take, and its parts."""
    merged, kerf = defaultdict(list), to_micro(saw.kerf)
    # Parts that differ under a further rule cannot stand in for each other.
    fields = [rule.removeprefix("parts[].") for rule in rules if rule.startswith("parts[].")]
    for part in parts:
        size = (to_micro(part.length) + kerf, to_micro(part.width) + kerf)
        sizes = {size, size[::-1]} if part.can_rotate else {size}
        further: Hashable = tuple(repr(getattr(part, name)) for name in fields)
        # All sheets of a book bear the same labels, and each part has its own place in a stack.
        if part.extra or (saw.book or 1) > 1 or part.stack:
            further = part.id
        elif part.id in blocks:
            further = _shape(blocks[part.id].arrangement)
        merged[frozenset(sizes), part.value, further].append(part)
    return [(sorted(sizes, reverse=True), equal) for (sizes, *_), equal in merged.items()]


def _without_stranded_extras(
    parts: list[Part], blocks: dict[str, Block], saw: Saw, sheets: Array
) -> list[Part]:
    """A part gets no extras while a block of it cannot be cut: they would pass for its parts."""
    kerf = to_micro(saw.kerf)
    stranded = {
        member.id
        for block in (blocks[part.id] for part in parts if part.id in blocks)
        if not _holding(saw, sheets, _padded(block.arrangement.size, kerf), block).any()
        for member, _, _ in block.places
    }
    parts = [p.model_copy(update={"extra": 0}) if p.id in stranded else p for p in parts]
    return [part for part in parts if part.quantity != 0 or part.extra]


def _padded(size: Sequence[int], kerf: int) -> tuple[int, int]:
    return size[0] + kerf, size[1] + kerf


def _holding(saw: Saw, sheets: Array, size: tuple[int, int], block: Block | None) -> Array:
    """Which sheets are large enough for a part of this size, if the saw can cut it from any."""
    holds: Array = (sheets[:, 0] >= size[0]) & (sheets[:, 1] >= size[1])
    if saw.stages == 1 and not saw.trimming:
        spans = [sheets[:, 1 - axis] == size[1 - axis] for axis in first_axes(saw)]
        holds &= np.logical_or.reduce(spans)
    if has_limits(saw):
        kerf, inside = to_micro(saw.kerf), block.arrangement if block else None
        widest = sheets[:, list(first_axes(saw))].max(axis=1, initial=0) - kerf
        holds &= (widest >= to_micro(saw.min_strip or 0)) | (sheets == size).all(axis=1)
        usable = (_padded(sheet.tolist(), -kerf) for sheet in sheets[holds])
        holds &= any(cut_alone(saw, sheet, _padded(size, -kerf), inside) for sheet in usable)
    return holds


def _instance(
    problem: Problem,
    rule_book: RuleBook,
    blocks: dict[str, Block],
    parts: list[Part],
    stock: list[Stock],
) -> Instance | None:
    material = parts[0].material
    saw = problem.saw_for(material)
    kerf, rules = to_micro(saw.kerf), frozenset(further_rules(problem, [material]))
    boxes = np.array([problem.usable_box(row) for row in stock], np.int64).reshape(-1, 4)
    sheets = boxes[:, 2:] - boxes[:, :2] + kerf
    useful = np.zeros(len(stock), bool)
    part_types: list[list[Part]] = []
    orientations: list[tuple[int, int]] = []
    type_of: list[int] = []
    parts = _without_stranded_extras(parts, blocks, saw, sheets)
    for sizes, equal in _merge(parts, blocks, saw, rules):
        for size in sizes:
            holds = _holding(saw, sheets, size, blocks.get(equal[0].id))
            if holds.any():
                useful |= holds
                orientations.append(size)
                type_of.append(len(part_types))
        if type_of and type_of[-1] == len(part_types):
            part_types.append(equal)
    demand = [sum(map(quantity_of, part_type)) for part_type in part_types]
    if listed := problem.stock_order == "listed":
        # None is passed over, so no plan gets past an endless row, or a sheet that yields nothing.
        useful[1:] &= np.array([row.quantity is not None for row in stock[:-1]], bool)
        useful = np.logical_and.accumulate(useful)
    if not (any(demand) and useful.any()):
        return None
    stock = [row for row, keep in zip(stock, useful, strict=True) if keep]
    sheets, origins = sheets[useful], [(x, y) for x, y in boxes[useful, :2].tolist()]
    supply = [problem.supply_of(row) or UNLIMITED for row in stock]
    shortened = False
    if problem.variant == "strip_packing":
        sheets[0, 0], shortened = _section(int(sheets[0, 0]), saw, orientations, sum(demand))
    step = int(np.gcd.reduce(np.vstack([orientations, sheets]), axis=None))
    step = math.gcd(step, *sizes_in(saw, stock, origins))
    stages, is_exact = saw.stages or ANY_STAGES, not saw.trimming and saw.stages is not None
    defects = {
        sheet: padded_defects(saw, row, origins[sheet], step)
        for sheet, row in enumerate(stock)
        if row.defects
    }
    stacks = stacks_of(enumerate(equal[0] for equal in part_types))
    listed = listed and len(stock) > 1
    in_force = {"stock[].defects": defects, "parts[].stack": stacks, "stock_order": listed}
    book, cycle_cost = saw.book or 1, exact(saw.cycle_cost)
    costs, cost_step = common_step(row.price + cycle_cost * (book == 1) for row in stock)
    if problem.variant == "strip_packing":
        costs, cost_step = [int(sheets[0, 0]) // step], Fraction(step, MICRO)
    elif problem.variant == "knapsack":
        costs = [0] * len(stock)
        demand = _what_could_fit(
            demand, dict(zip(type_of, orientations, strict=True)), sheets, supply
        )
    worths, worth_step = common_step(
        first.worth if problem.variant == "knapsack" else area_of(first, blocks)
        for first, *_ in part_types
    )
    return Instance(
        variant=problem.variant,
        part_types=part_types,
        demand=np.array(demand, np.int64),
        worths=worths,
        worth_step=worth_step,
        orientations=np.array(orientations, np.int64) // step,
        type_of=np.array(type_of, np.int64),
        stock=stock,
        sheets=sheets // step,
        supply=np.array(supply, np.int64),
        costs=costs,
        cost_step=cost_step,
        origins=origins,
        step=step,
        kerf=kerf,
        stages=stages,
        exact=is_exact,
        first_axes=first_axes(saw),
        policy=LeftoverPolicy.of(problem.leftovers_for(material)),
        rule_book=rule_book,
        further_rules=frozenset(rule for rule in rules if in_force.get(rule, True)),
        saw=saw,
        limits=saw_record(saw, stages, is_exact, step),
        defects=defects,
        stacks=stacks,
        listed=listed,
        shortened=shortened,
        book=book,
        counts_cycles=saw.book is not None,
        cycle_cost=cycle_cost * (book > 1),
        cut_cost=exact(saw.cut_cost),
        blocks=blocks,
    )


def _section(
    allowed: int, saw: Saw, orientations: list[tuple[int, int]], parts: int
) -> tuple[int, bool]:
    """The longest section to search, and whether a longer one could make a better plan.

    Each strip of stage 1 can be a section of its own, and with two stages it is as long as a part.
    """
    longest = max(x for x, _ in orientations)
    useful = min(allowed, longest * (1 if saw.stages in (1, 2) else parts))
    searched = min(useful, longest * (parts if parts <= FEW_PARTS else SECTION_PARTS))
    return searched, searched < useful


def _what_could_fit(
    demand: list[int], sizes: dict[int, tuple[int, int]], sheets: Array, supply: list[int]
) -> list[int]:
    rooms = [(x * y, n) for (x, y), n in zip(sheets.tolist(), supply, strict=True)]
    return [
        min(wanted, UNLIMITED, sum(n * (room // math.prod(sizes[part_type])) for room, n in rooms))
        for part_type, wanted in enumerate(demand)
    ]
