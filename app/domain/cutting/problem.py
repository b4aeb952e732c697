"""The Problem: what to cut, from which stock, on which saw."""

from fractions import Fraction
from typing import Annotated, Any, Literal

from pydantic import (
    AfterValidator,
    Field,
    TypeAdapter,
    ValidationError,
    ValidationInfo,
    WithJsonSchema,
    field_validator,
)

from app.domain.inputs import Count, Flag, Input, Name, Quantity
from app.domain.units import Allowance, Amount, Size, Unit, exact, show, to_micro
from app.domain.wording import LIMIT_NAMES

ENDLESS = 1_000_000_000  # stands for the length of a section that may have any
MOST_MATCHED = 200  # parts in one match: more than the fronts of any wall of cabinets
DEEPEST_MATCH = 6  # lists within lists
MOST_DEFECTS = 100  # on one sheet: every place that is tried for a part is held against each

Variant = Literal["cutting_stock", "knapsack", "strip_packing"]
Method = Literal[
    "auto",
    "lodi_monaci",
    "furini_malaguti",
    "one_cut",
    "pp_g2",
    "pp_g2_restricted",
    "dynamic_programming",
    "column_generation",
    "andrade_m1",
    "andrade_m2",
]
Backend = Literal["scip", "cp_sat"]
FirstCut = Literal["along_length", "along_width", "any"]


class EdgeTrim(Input):
    """What is lost at each edge of a sheet, the blade included."""

    left: Allowance = 0
    """At x = 0."""
    right: Allowance = 0
    """At x = length."""
    bottom: Allowance = 0
    """At y = 0."""
    top: Allowance = 0
    """At y = width."""


# Forms and ERP systems write 0 for a limit that is not set.
Limit = Annotated[Allowance | None, AfterValidator(lambda size: size or None)]


class Saw(Input):
    """What the saw can do, and what it loses."""

    kerf: Allowance = 0
    """The width that one cut removes."""
    trim: Allowance | EdgeTrim = 0
    """Lost at the edges of a sheet, blade included: one number for all four, or one for each."""
    stages: Annotated[int, Field(strict=True, ge=1, le=1000)] | None = 3
    """The most stages; each turn of the cutting direction starts a new one. Null: no limit."""
    trimming: Flag = True
    """Whether a piece may get one more cut after the last stage, to free one part from waste."""
    first_cut: FirstCut = "any"
    """The direction of stage 1. With `any`, each pattern chooses its own."""
    book: Count | None = None
    """The most sheets that are cut at once, in one cycle. Null: one by one."""
    cycle_cost: Amount = 0
    """Added to the objective for each cycle. The stock must then have costs."""
    cut_cost: Amount = 0
    """What one cut is worth against leftovers and extras, among plans of the same objective."""
    min_strip: Limit = None
    """The narrowest strip of stage 1 that may hold a part. A narrower part gets waste beside it."""
    max_strip: Limit = None
    """The widest strip of stage 1 that may hold a part."""
    min_cross: Limit = None
    """The shortest piece of stage 2 that may hold a part."""
    min_waste: Limit = None
    """Every piece that is not a part is at least this long and this wide."""
    cut_through_defects: Flag = True
    """Whether a cut may cross a defect."""

    @field_validator("max_strip")
    @classmethod
    def _leaves_room(cls, most: float | None, info: ValidationInfo) -> float | None:
        if most and (least := info.data.get("min_strip")) and least > most:
            raise ValueError(
                f"a {LIMIT_NAMES['min_strip']} of {show(least)} is above "
                f"the {LIMIT_NAMES['max_strip']} of {show(most)}"
            )
        return most


class LeftoverRules(Input):
    """Which remaining pieces are worth keeping."""

    min_length: Allowance
    """A piece is kept if it covers `min_length` × `min_width`, either way round."""
    min_width: Allowance
    """The other side of the smallest piece worth keeping."""
    max_per_sheet: Quantity | None = None
    """At most so many leftovers from one sheet. Null: no limit."""
    first_stage_only: Flag = False
    """Keep only strips that stage 1 cuts off."""
    handling_area: Amount = 0
    """Taken off each leftover's area before it is valued, so one large piece beats many small."""
    last_sheet_only: Flag = False
    """Keep leftovers only from the last sheet of a material."""


class MaterialRules(Input):
    """Settings of one material. Each, where given, replaces the Problem's own as a whole."""

    saw: Saw | None = None
    """The saw settings for this material."""
    leftovers: LeftoverRules | None = None
    """The leftover rules for this material."""


class Band(Input):
    """A strip that is glued to a sawn edge."""

    name: Name
    """What the shop calls it, such as `ABS white 22`."""
    thickness: Allowance | None = None
    """In the part's unit. Needed only to turn a finished size into a cut size."""
    overlength: Allowance = 0
    """How much longer than its edge each strip is cut, both ends together."""


class Banding(Input):
    """The band on each edge of a part. Null: that edge stays bare."""

    length_1: Band | None = None
    """Along the length: the bottom edge of an unrotated part, the right of a rotated one."""
    length_2: Band | None = None
    """Along the length: the top edge of an unrotated part, the left of a rotated one."""
    width_1: Band | None = None
    """Along the width: the left edge of an unrotated part, the bottom of a rotated one."""
    width_2: Band | None = None
    """Along the width: the right edge of an unrotated part, the top of a rotated one."""

    @property
    def edges(self) -> tuple[Band | None, Band | None, Band | None, Band | None]:
        return self.length_1, self.length_2, self.width_1, self.width_2


class Part(Input):
    """A rectangle that is ordered, at its cut size."""

    id: Name
    """Unique among the parts; the plan refers to it."""
    name: Name | None = None
    """Shown in drawings in place of the id."""
    length: Size
    """Along the grain, and along x unless the part is rotated."""
    width: Size
    """Across the grain."""
    quantity: Quantity | None = 1
    """How many to cut; 0 only with `extra`. In `knapsack` an upper limit, and null means none."""
    extra: Quantity = 0
    """So many more may be cut, to complete a book or to use what would be waste."""
    can_rotate: Flag = False
    """Whether it may be turned by 90°."""
    value: Amount | None = None
    """What one is worth in `knapsack`, by default its area. In `cutting_stock`, what one extra
    part is worth, by default 0."""
    material: Name | None = None
    """It is cut only from stock of the same material."""
    banding: Banding | None = None
    """Its edge bands, for the totals, drawings and labels. They do not change its size."""
    oversize: Allowance = 0
    """What is milled off each edge after sawing. `length` and `width` include it."""
    premill: Allowance = 0
    """What is milled off each banded edge besides. `length` and `width` include it."""
    stack: Name | None = None
    """Parts of one stack come off the saw in the order in which they are listed."""

    @property
    def area(self) -> Fraction:
        return exact(self.length) * exact(self.width)

    @property
    def worth(self) -> Fraction:
        return self.area if self.value is None else exact(self.value)


class Defect(Input):
    """A flaw that no part may overlap. It is measured on the untrimmed sheet."""

    x: Allowance
    """Its left edge, from the left edge of the sheet."""
    y: Allowance
    """Its bottom edge, from the bottom edge of the sheet."""
    length: Size
    """Its extent along x."""
    width: Size
    """Its extent along y."""

    @property
    def box(self) -> tuple[int, int, int, int]:
        """x0, y0, x1, y1 in millionths."""
        x, y = to_micro(self.x), to_micro(self.y)
        return x, y, x + to_micro(self.length), y + to_micro(self.width)


Defects = Annotated[list[Defect], Field(max_length=MOST_DEFECTS)]


class Stock(Input):
    """Sheets of one size: plates, or a leftover of an earlier cut."""

    id: Name
    """Unique among the stock; the plan refers to it."""
    name: Name | None = None
    """Shown in drawings in place of the id."""
    length: Size | None
    """Along x and along the grain, whichever side is longer. In `strip_packing` the longest
    section that may be cut off the roll, and null means any."""
    width: Size
    """Along y."""
    quantity: Quantity | None = None
    """Sheets available. Null: no limit, but one sheet in `knapsack`."""
    cost: Amount | None = None
    """Of using one sheet. Give it for all stock or for none. Default: its area."""
    value: Amount | None = None
    """A leftover is worth its share by area of this. Default: the cost."""
    trim: Allowance | EdgeTrim | None = None
    """Replaces the saw's trim, for example 0 on a leftover with clean edges."""
    material: Name | None = None
    """The material of these sheets."""
    can_buy: Flag = True
    """Whether a partial plan's `shopping_list` may ask for more. Set it to false on a leftover."""
    defects: Defects = Field(default=[])
    """The flaws that each of these sheets has."""

    @property
    def longest(self) -> float:
        return self.length or ENDLESS

    @property
    def area(self) -> Fraction:
        return exact(self.longest) * exact(self.width)

    @property
    def price(self) -> Fraction:
        return self.area if self.cost is None else exact(self.cost)

    @property
    def worth(self) -> Fraction:
        return self.price if self.value is None else exact(self.value)


_NAME = TypeAdapter(Name)


def _nested_names(layout: list[Any]) -> list[Any]:
    """A recursive type would report each fault once for every level, and have no limit on depth."""
    lists, names = [(layout, 1)], 0
    while lists:
        row, depth = lists.pop()
        if not row:
            raise ValueError("a list in the layout is empty")
        if depth > DEEPEST_MATCH:
            raise ValueError(f"lists may lie at most {DEEPEST_MATCH} deep in a layout")
        for child in row:
            if isinstance(child, list):
                lists.append((child, depth + 1))
                continue
            try:
                _NAME.validate_python(child, strict=True)
            except ValidationError:
                raise ValueError("a layout holds only ids, as text, and lists of them") from None
            names += 1
            if names > MOST_MATCHED:
                raise ValueError(f"a match may have at most {MOST_MATCHED} parts")
    return layout


MatchLayout = Annotated[
    list[Any],
    AfterValidator(_nested_names),
    WithJsonSchema(
        {
            "type": "array",
            "minItems": 1,
            "items": {"anyOf": [{"type": "string"}, {"type": "array", "items": {}}]},
        }
    ),
]


class Match(Input):
    """Parts that are cut as one block, so that the grain runs on from one to the next."""

    id: Name
    """Unique among the matches; the plan refers to it."""
    layout: MatchLayout
    """Part ids that follow each other along x, one kerf apart and unrotated. A list within it lies
    side by side along y, and so on in turn: `["drawer", ["door", "door"]]`."""
    quantity: Count = 1
    """How many such blocks are cut. Their parts count towards the parts' own quantities."""


class Goal(Input):
    """Another aim than the least cost, or limits on the plan."""

    minimise: Literal["cost", "cut_length", "waste", "net_cost"] = "cost"
    """What the plan's `objective` is: the sheets' cost; the length of all cuts; the sheets' area
    less parts and leftovers; or the cost less the leftovers' value."""
    shortest_cuts: Flag = False
    """Among plans of the same objective, take the one with the least cut length."""
    max_cut_length: Amount | None = None
    """The most that all cuts may add up to, without edge trims. What does not fit is unplaced."""
    max_cost: Amount | None = None
    """The most that the sheets may cost. What does not fit is unplaced."""
    overproduction: Flag = False
    """Whether more of a part may be cut than is ordered. A surplus part is no waste."""

    @property
    def limits(self) -> dict[str, float]:
        given = {"max_cut_length": self.max_cut_length, "max_cost": self.max_cost}
        return {name: most for name, most in given.items() if most is not None}


def _unless_plain(goal: Goal | None) -> Goal | None:
    """A goal that keeps every default is no goal."""
    return goal if goal and goal.model_dump(exclude_defaults=True) else None


class Problem(Input):
    """One cutting job. All sizes are in `unit` and have at most six decimals."""

    variant: Variant = "cutting_stock"
    """`cutting_stock` cuts exactly the quantities at the least total cost. `knapsack` cuts the
    most value from the stock. `strip_packing` cuts exactly the quantities from the shortest run of
    a roll."""
    unit: Unit = "mm"
    """The unit of every size."""
    parts: Annotated[list[Part], Field(min_length=1)]
    """What to cut."""
    stock: list[Stock]
    """What to cut it from."""
    stock_order: Literal["any", "listed"] = "any"
    """With `listed`, each material's sheets are cut in the order of `stock`, and none is passed
    over."""
    saw: Saw = Saw()
    """The saw settings, for every material that has none of its own."""
    leftovers: LeftoverRules | None = None
    """Which remaining pieces to keep. Null: none."""
    materials: dict[Name, MaterialRules] | None = None
    """Settings for single materials, by material code."""
    matches: Annotated[list[Match] | None, AfterValidator(lambda matches: matches or None)] = None
    """In `cutting_stock`, parts whose grain must run on."""
    goal: Annotated[Goal | None, AfterValidator(_unless_plain)] = None
    """In `cutting_stock`, another objective or limits. Null: the least cost, with no limit."""
    method: Method = "auto"
    """How to search. `GET /v1/methods` says what each method covers."""
    backend: Backend | None = None
    """The solver of a named method's integer model. Default: the faster one for that model."""
    time_limit: Annotated[Amount, Field(gt=0)] = 10
    """Seconds for the whole solve. It ends sooner once the plan is proved optimal."""
    seed: Annotated[int, Field(strict=True, ge=0, lt=2**63)] = 0
    """Seeds the random choices of the search."""
    deterministic: Flag = False
    """Budget `auto` by counted work and not by the clock, on one core, so that the same problem
    and seed always give the same plan. A slow or busy machine may then pass the time limit."""

    def saw_for(self, material: str | None) -> Saw:
        saw = self._own_rules(material).saw or self.saw
        if self.variant == "strip_packing":  # cutting a section off the roll is stage 1
            return saw.model_copy(update={"first_cut": "along_width"})
        return saw

    def supply_of(self, stock: Stock) -> int | None:
        """How many sheets may be cut; None if there is no limit."""
        if self.variant == "strip_packing":
            return None
        return 1 if stock.quantity is None and self.variant == "knapsack" else stock.quantity

    def leftovers_for(self, material: str | None) -> LeftoverRules | None:
        if self.variant == "strip_packing":
            return None
        return self._own_rules(material).leftovers or self.leftovers

    def trim_for(self, stock: Stock) -> EdgeTrim:
        trim = self.saw_for(stock.material).trim if stock.trim is None else stock.trim
        if not isinstance(trim, EdgeTrim):
            trim = EdgeTrim(left=trim, right=trim, bottom=trim, top=trim)
        if self.variant == "strip_packing":
            return EdgeTrim(bottom=trim.bottom, top=trim.top)
        return trim

    def usable_box(self, stock: Stock) -> tuple[int, int, int, int]:
        """What the trim leaves of a sheet: x0, y0, x1, y1 in millionths."""
        trim = self.trim_for(stock)
        return (
            to_micro(trim.left),
            to_micro(trim.bottom),
            to_micro(stock.longest) - to_micro(trim.right),
            to_micro(stock.width) - to_micro(trim.top),
        )

    def has_own_saw(self, material: str | None) -> bool:
        return self._own_rules(material).saw is not None

    def _own_rules(self, material: str | None) -> MaterialRules:
        if material is None or self.materials is None:
            return _NO_RULES
        return self.materials.get(material, _NO_RULES)


_NO_RULES = MaterialRules()
