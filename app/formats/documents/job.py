"""A plan as the shop sees it: numbered sheets, numbered parts, codes and rack locations."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from datetime import datetime
from fractions import Fraction
from functools import cached_property

from app.domain.cutting.banding import band_use
from app.domain.cutting.defects import lying_on
from app.domain.cutting.matches import blocks_of
from app.domain.cutting.plan import BandUse, Pattern, Plan
from app.domain.cutting.problem import Defect, Part, Problem, Stock
from app.domain.errors import Fault, Refused
from app.domain.planning.costing import Quotation
from app.domain.planning.worksheet import AsCut, Completion, OrderShare, Sawing, TracedPart
from app.domain.units import exact, show
from app.formats import figures
from app.formats.abridging import Names
from app.formats.documents.options import DocumentOptions
from app.formats.documents.steps import Procedure, procedure
from app.formats.lettering import one_line
from app.formats.part_marks import Mark, marked, marks_of
from app.formats.plan_names import names_of
from app.formats.stack_order import holds_any, stacked_ids


@dataclass(frozen=True)
class Tag:
    """How a piece of stock is found."""

    code: str | None = None
    location: str | None = None


@dataclass(frozen=True)
class ShopFacts:
    """What the inventory knows about a plan. A plan from a bare Problem has a time and a name."""

    made: datetime | None = None
    state: str | None = None  # only of a plan from orders
    stock: dict[str, Tag] = field(default_factory=dict)  # by stock id
    origins: dict[str, TracedPart] = field(default_factory=dict)  # by part id
    materials: dict[str, Sawing] = field(default_factory=dict)
    new_leftovers: dict[tuple[int, int], Tag] = field(default_factory=dict)  # by sheet, position
    quotation: Quotation | None = None
    report: Completion = field(default_factory=Completion)
    as_cut: AsCut | None = None
    name: str | None = None


@dataclass(frozen=True)
class Run:
    """The sheets that are cut to one pattern. Patterns and sheets are numbered from 1."""

    number: int
    pattern: Pattern
    stock: Stock
    sheets: range
    left_out_after: int = 0  # sheets of the pattern that the options do not select


class Job:
    """Everything that a document says. Totals cover the sheets that the options select."""

    def __init__(
        self, problem: Problem, plan: Plan, facts: ShopFacts, options: DocumentOptions
    ) -> None:
        self.problem, self.plan, self.facts, self.options = problem, plan, facts, options
        self.unit = problem.unit
        self.parts = {part.id: part for part in problem.parts}
        self.numbers = {part.id: at for at, part in enumerate(problem.parts, 1)}
        self.stock = {stock.id: stock for stock in problem.stock}
        self.orders = {o.id: o for o in facts.quotation.orders} if facts.quotation else {}
        self.blocks = blocks_of(problem)
        self.stacked = stacked_ids(problem)
        self._procedures: dict[int, Procedure] = {}
        self.runs = self._select()
        self.sheets = sum(len(run.sheets) for run in self.runs)
        self.placed: Counter[str] = Counter()
        for run in self.runs:
            for part in run.pattern.parts:
                self.placed[part.part_id] += len(run.sheets)

    def _select(self) -> list[Run]:
        total = sum(pattern.count for pattern in self.plan.patterns)
        first, last = self.options.first_sheet, self.options.last_sheet or total
        if first > max(1, min(last, total)):
            cause = f"No sheet is selected: the plan has {figures.counted(total, 'sheet')}"
            raise Refused([Fault(("first_sheet",), f"{cause}, and you ask for {first} to {last}.")])
        runs, start = [], 1
        for number, pattern in enumerate(self.plan.patterns, 1):
            if sheets := range(max(start, first), min(start + pattern.count, last + 1)):
                after = start + pattern.count - sheets.stop
                runs.append(Run(number, pattern, self.stock[pattern.stock_id], sheets, after))
            start += pattern.count
        return runs

    @cached_property
    def names(self) -> Names:
        own = [
            text for o in self.facts.origins.values() for text in (o.line_id, *o.fields.values())
        ]
        places = [tag.location for tag in self.facts.new_leftovers.values()]
        return names_of(self.problem, self.orders.values(), [*own, *places])

    def size(self, value: float) -> str:
        return figures.size(value, self.unit, self.options.fraction)

    def sizes(self, length: float, width: float) -> str:
        return figures.sizes(length, width, self.unit, self.options.fraction)

    def part_title(self, part_id: str) -> str:
        """With its number, since two parts may share a name."""
        return f"#{self.numbers[part_id]} {one_line(self.parts[part_id].name or part_id)}"

    def marked_title(self, part_id: str) -> str:
        """With its order's mark too, where the plan has several."""
        return marked(self.part_title(part_id), self.order(part_id))

    def order(self, part_id: str) -> OrderShare | None:
        origin = self.facts.origins.get(part_id)
        return self.orders[origin.order_id] if origin else None

    def orders_in(self, part_ids: Iterable[str]) -> list[OrderShare]:
        """In the plan's order."""
        wanted = {order.id for order in map(self.order, part_ids) if order}
        return [order for order in self.orders.values() if order.id in wanted]

    def order_key(self, part_id: str) -> str:
        """For programs: the reference, else the id."""
        origin = self.facts.origins.get(part_id)
        return (origin.order_reference or origin.order_id) if origin else ""

    def tag(self, stock: Stock) -> Tag:
        return self.facts.stock.get(stock.id, Tag())

    def stock_title(self, stock: Stock) -> str:
        code = self.tag(stock).code
        return f"Leftover {code}" if code else one_line(stock.name or stock.id)

    def has_grain(self, material: str | None) -> bool:
        """A bare Problem does not say, so its sheets are taken to have one."""
        sawing = self.facts.materials.get(material or "")
        return sawing is None or sawing.has_grain

    def fetch_list(self) -> list[tuple[Stock, int, Fraction]]:
        """Each stock with its sheets and their cost; of a roll, the length that they use."""
        sheets: Counter[str] = Counter()
        costs: dict[str, Fraction] = {}
        for run in self.runs:
            each = self.price(run.stock)
            if self.problem.variant == "strip_packing":
                kerf = self.problem.saw_for(run.stock.material).kerf
                each = exact(run.pattern.length) + exact(kerf)
            sheets[run.stock.id] += len(run.sheets)
            costs[run.stock.id] = costs.get(run.stock.id, Fraction()) + each * len(run.sheets)
        return [(self.stock[key], sheets[key], costs[key]) for key in sheets]

    def is_priced(self, stock: Stock) -> bool:
        quotation = self.facts.quotation
        return stock.id in quotation.prices if quotation else figures.is_priced(self.problem)

    def price(self, stock: Stock) -> Fraction:
        """In full, though the search charges a stored leftover only a share."""
        if (quotation := self.facts.quotation) is None:
            return stock.price
        return quotation.prices[stock.id].whole if self.is_priced(stock) else stock.area

    def stack(self, run: Run) -> int | None:
        """How many sheets the saw cuts at once; None without a stack height."""
        if (height := self.options.stack_height) is None:
            return None
        sawing = self.facts.materials.get(run.stock.material or "")
        thickness = (sawing.thickness if sawing else None) or self.options.thickness
        name = one_line(run.stock.material or run.stock.name or run.stock.id)
        if thickness is None:
            cause = f'Saw cycles need the thickness of "{name}", which is not known. Give it too.'
            raise Refused([Fault(("thickness",), cause)])
        if thickness > height:
            cause = f'One sheet of "{name}" is {show(thickness)} thick, more than {show(height)}.'
            raise Refused([Fault(("stack_height",), cause)])
        return exact(height) // exact(thickness)

    def book(self, run: Run) -> int:
        """The most sheets in a cycle: the lower of the saw's book and the stack height's."""
        limits = self.stack(run), self.problem.saw_for(run.stock.material).book
        return min(filter(None, limits), default=1)

    def cycles(self, run: Run) -> int:
        return -(-len(run.sheets) // self.book(run))

    def procedure(self, run: Run) -> Procedure:
        if run.number not in self._procedures:
            self._procedures[run.number] = procedure(
                self.problem, run.stock, run.pattern, self.is_ordered(run)
            )
        return self._procedures[run.number]

    @cached_property
    def _marks(self) -> list[list[Mark]]:
        return marks_of(self.problem, self.plan)

    def mark(self, run: Run, index: int) -> Mark:
        """Of the pattern's part at this index. `extra` counts the last of the run's sheets."""
        mark = self._marks[run.number - 1][index]
        if not mark.extra:
            return mark
        return replace(mark, extra=min(len(run.sheets), max(0, mark.extra - run.left_out_after)))

    def note(self, run: Run, index: int) -> str:
        return self.mark(run, index).note(len(run.sheets))

    def is_ordered(self, run: Run) -> bool:
        """Whether stacks fix the order in which its parts come off."""
        return holds_any(run.pattern, self.stacked)

    def in_turn(self, run: Run) -> list[int]:
        """The indices of the pattern's parts: as they come off if that is fixed, else as listed."""
        return sorted(range(len(run.pattern.parts)), key=lambda at: self.mark(run, at).turn)

    @cached_property
    def listed_parts(self) -> list[Part]:
        """In the Problem's order; with stacks, in that in which the first of each comes off."""
        runs = self.runs if self.stacked else []
        cut = [run.pattern.parts[at].part_id for run in runs for at in self.in_turn(run)]
        return [self.parts[key] for key in dict.fromkeys([*cut, *self.parts])]

    def leftover_defects(self, run: Run, position: int) -> list[Defect]:
        return lying_on(run.stock.defects, run.pattern.leftovers[position])

    def leftover_tag(self, sheet: int, position: int) -> Tag:
        return self.facts.new_leftovers.get((sheet, position), Tag())

    def leftover_title(self, run: Run, position: int) -> str:
        """By its code, unless there is none yet or each sheet of the run gives another."""
        code = self.leftover_tag(run.sheets[0], position).code if len(run.sheets) == 1 else None
        return f"Keep {code or f'K{position + 1}'}"

    def banding(self) -> list[BandUse]:
        patterns = [run.pattern.model_copy(update={"count": len(run.sheets)}) for run in self.runs]
        return band_use(self.problem, patterns)
