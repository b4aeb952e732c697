"""One material of a Problem, in whole numbers and free of kerf and trim.

Every part and every usable area is padded by one kerf, so n parts and n - 1 cuts fit exactly when
the padded sizes do. Equal parts are merged into a *part type*; a part type in one orientation is an
*orientation*. The block of a match is one part. Axis 0 is x and axis 1 is y.
"""

import math
from collections.abc import Hashable, Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cached_property
from typing import Any
from weakref import WeakValueDictionary

import numpy as np

from app.domain.checking.rules import RULES, RuleBook
from app.domain.cutting.matches import Block
from app.domain.cutting.problem import Part, Saw, Stock, Variant
from app.domain.cutting.saw_limits import LIMITS, has_limits
from app.domain.cutting.stacks import StackOrder
from app.domain.units import MICRO, exact
from app.solver.core.leftovers import LeftoverPolicy
from app.solver.kernels.compile import Array

UNLIMITED = 1 << 40  # a quantity that no plan reaches
ANY_STAGES = 1 << 20

LIMIT_RULES = frozenset(f"saw.{name}" for name in LIMITS)
POSITION_RULES = frozenset({"stock[].defects", "parts[].stack", "stock_order"})
KERNEL_RULES = LIMIT_RULES | POSITION_RULES | {"matches", "saw.cut_through_defects"}


@dataclass(frozen=True, eq=False)
class Instance:
    """In every variant a plan places the most value (`worths`), and then costs the least.

    A knapsack's sheets cost nothing, and its demand is capped at what the stock could hold. In
    strip packing the one sheet is the longest section, and a tree costs the length that it uses.
    """

    variant: Variant
    part_types: list[list[Part]]  # the parts that each part type stands for
    demand: Array  # by part type
    # by part type, in steps of `worth_step`: its true area, or its knapsack value
    worths: list[int]
    worth_step: Fraction
    orientations: Array  # [orientation, axis]: padded size
    type_of: Array  # by orientation; ascending, so the orientations of a part type are adjacent
    stock: list[Stock]
    sheets: Array  # [sheet, axis]: padded usable size
    supply: Array  # by sheet, or UNLIMITED
    costs: list[int]  # by sheet, in steps of `cost_step`
    cost_step: Fraction
    origins: list[tuple[int, int]]  # by sheet: the usable area's corner, in millionths
    step: int  # millionths in one unit of size
    kerf: int  # in millionths
    stages: int  # or ANY_STAGES
    exact: bool  # no trimming cut: parts of the last stage fill their piece from side to side
    first_axes: tuple[int, ...]  # along which stage 1 may line up its strips
    policy: LeftoverPolicy | None
    rule_book: RuleBook | None  # None if the part types stand for no real parts
    further_rules: frozenset[str]  # the fields in force that a search must have declared
    saw: Saw
    limits: Array  # one record of the saw's limits, for the kernels
    defects: dict[int, Array]  # by sheet, of those that have any; see `padded_defects`
    stacks: list[list[int]]  # the part types of each, in the order in which they must come off
    listed: bool  # the sheets are cut in their order, and none is passed over
    shortened: bool = False  # the sheet is shorter than a useful section of the roll may be
    book: int = 1
    counts_cycles: bool = False  # the saw has a book, even if only of one sheet
    cycle_cost: Fraction = Fraction(0)  # 0 without books: it is then part of each sheet's cost
    cut_cost: Fraction = Fraction(0)
    blocks: dict[str, Block] = field(default_factory=dict)  # by the id of the part that each is

    @cached_property
    def blocks_by_type(self) -> dict[int, Block]:
        """Each part type's first block stands for the rest."""
        firsts = enumerate(parts[0].id for parts in self.part_types if self.blocks)
        return {part_type: self.blocks[name] for part_type, name in firsts if name in self.blocks}

    @cached_property
    def extra(self) -> Array:
        """By part type, how many more than the demand may be cut."""
        return np.array([sum(part.extra for part in parts) for parts in self.part_types], np.int64)

    @cached_property
    def extra_values(self) -> list[Fraction]:
        """By part type, what one surplus part is worth."""
        counts = self.variant == "cutting_stock"
        return [exact((counts and parts and parts[0].value) or 0) for parts in self.part_types]

    @cached_property
    def most_extra_value(self) -> Fraction:
        pairs = zip(self.extra_values, self.extra.tolist(), strict=True)
        return sum((value * extra for value, extra in pairs), Fraction(0))

    @cached_property
    def part_areas(self) -> list[Fraction]:
        """By part type, in the Problem's unit. That of a block is its parts' alone."""
        return [area_of(parts[0], self.blocks) for parts in self.part_types]

    @cached_property
    def first_orientation(self) -> Array:
        """Part type k has the orientations from entry k up to entry k + 1."""
        return np.searchsorted(self.type_of, np.arange(len(self.part_types) + 1))

    @cached_property
    def areas(self) -> list[int]:
        """The padded area of each part type."""
        return [x * y for x, y in self.orientations[self.first_orientation[:-1]].tolist()]

    @cached_property
    def sheet_areas(self) -> list[int]:
        return [x * y for x, y in self.sheets.tolist()]

    @cached_property
    def total_worth(self) -> int:
        return sum(w * n for w, n in zip(self.worths, self.demand.tolist(), strict=True))

    @cached_property
    def dearest(self) -> int:
        """What floating-point work divides costs by."""
        return max(self.costs) or 1

    @cached_property
    def relative_costs(self) -> Array:
        """Costs for floating-point work: the dearest sheet costs 1."""
        return np.array([cost / self.dearest for cost in self.costs])

    @cached_property
    def rates(self) -> list[Fraction]:
        """What a square millionth of leftover is worth, by sheet."""
        return [row.worth / (row.area * MICRO**2) for row in self.stock]

    @cached_property
    def most_parts(self) -> int:
        """No pattern holds more parts than this."""
        room, count, most = max(self.sheet_areas), 0, self.demand + self.extra
        for area, wanted in sorted(zip(self.areas, most.tolist(), strict=True)):
            taken = min(wanted, room // area)
            room, count = room - taken * area, count + taken
        return count

    @cached_property
    def layouts(self) -> WeakValueDictionary[Hashable, Any]:
        """Those that some plan still holds. `layout.layout_of` fills it."""
        return WeakValueDictionary()

    @cached_property
    def is_restricted(self) -> bool:
        """Whether the rule book forbids trees that the kernels allow."""
        return not self.further_rules.isdisjoint(RULES.keys() - KERNEL_RULES)

    @cached_property
    def has_limits(self) -> bool:
        return has_limits(self.saw)

    @cached_property
    def stack_order(self) -> StackOrder[int]:
        return StackOrder(self.stacks)

    @property
    def is_ordered(self) -> bool:
        """Whether the order of a plan's runs matters."""
        return bool(self.stacks or self.listed)

    @property
    def needs_positions(self) -> bool:
        """Whether some trees must say just where, and so when, each part is cut."""
        return self.is_ordered or bool(self.defects)

    @property
    def counts_cuts(self) -> bool:
        """Whether plans that are equal otherwise rank by the saw's work."""
        return self.variant == "cutting_stock" and self.rule_book is not None

    @property
    def keeps_two_stage_strips(self) -> bool:
        """Whether the leftovers are those of Andrade's model, whose value can be bounded well."""
        is_two_stage = (self.variant, self.stages) == ("cutting_stock", 2)
        return is_two_stage and bool(self.policy and self.policy.strips_only)

    @property
    def is_roll(self) -> bool:
        return self.variant == "strip_packing"

    @property
    def is_knapsack(self) -> bool:
        return self.variant == "knapsack"

    @property
    def spans_only(self) -> bool:
        """Whether a part must reach from one edge of the usable area to the other."""
        return self.exact and self.stages == 1


def quantity_of(part: Part) -> int:
    return UNLIMITED if part.quantity is None else part.quantity


def common_step(amounts: Iterable[Fraction]) -> tuple[list[int], Fraction]:
    """The amounts as whole multiples of the largest step that divides them all."""
    amounts = list(amounts)
    denominator = math.lcm(*(amount.denominator for amount in amounts))
    whole = [amount.numerator * (denominator // amount.denominator) for amount in amounts]
    divisor = math.gcd(*whole) or 1
    return [number // divisor for number in whole], Fraction(divisor, denominator)


def area_of(part: Part, blocks: dict[str, Block]) -> Fraction:
    members = [member for member, _, _ in blocks[part.id].places] if part.id in blocks else [part]
    return sum((member.area for member in members), Fraction(0))
