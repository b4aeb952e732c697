"""Orders and the free stock, as a Problem."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field
from sqlalchemy import Connection

from app.domain.cutting.matches import part_ids
from app.domain.cutting.problem import (
    Defect,
    EdgeTrim,
    Goal,
    Match,
    MaterialRules,
    Method,
    Part,
    Problem,
    Saw,
    Stock,
)
from app.domain.cutting.saw_limits import crossed_limits
from app.domain.errors import Fault
from app.domain.inputs import Flag, Input
from app.domain.inventory.material import Material, cut_cost_of
from app.domain.inventory.order import Line, Order, size_trouble
from app.domain.inventory.order_matches import renamed
from app.domain.inventory.stock import Plate
from app.domain.planning.distinct_names import DistinctNames
from app.domain.planning.worksheet import InventorySnapshot, MatchOrigin, Origin, Sawing
from app.domain.units import Amount, to_micro
from app.planning.errors import Conflict, Invalid, refuse
from app.planning.inventory.costs import Tariff, price_per_area
from app.planning.inventory.materials import repeats
from app.planning.inventory.orders import obstacle, standing
from app.store.inventory import leftovers, materials, orders, plates
from app.store.inventory.leftovers import Piece


class Options(Input):
    """How to plan orders."""

    time_limit: Annotated[Amount, Field(gt=0)] = 10
    """Seconds for the whole solve."""
    saw: Saw | None = None
    """Each field that is given here replaces that of every material, for this job only."""
    use_leftovers: Flag = True
    """False leaves the rack out. New leftovers are still kept."""
    goal: Goal | None = None
    """Another objective than the least cost, or limits, as in a Problem."""
    method: Method = "auto"
    """How to search."""
    seed: Annotated[int, Field(strict=True, ge=0, lt=2**63)] = 0
    """Seeds the random choices of the search."""


def build_problem(
    connection: Connection, order_ids: list[str], options: Options
) -> tuple[Problem, InventorySnapshot]:
    return problem_of(connection, open_orders(connection, order_ids), options)


def problem_of(
    connection: Connection, chosen: list[Order], options: Options
) -> tuple[Problem, InventorySnapshot]:
    """Missing stock and parts that fit nothing are no fault: they make the plan partial."""
    lines = [(o, line) for o in chosen for line in o.parts if line.open or line.extra_open]
    refuse(_line_faults(chosen, lines))
    used = dict(sorted(materials.find(connection, (line.material for _, line in lines)).items()))
    units = sorted({material.unit for material in used.values()})
    if len(units) > 1:
        cause = f"The orders are in {' and '.join(units)}. Plan each unit by itself."
        raise Invalid([Fault(("orders",), cause)])

    stacks = {code: plates.of_material(connection, code) for code in used}
    rates = _rates(stacks)
    saws = {code: _saw(material, rates[code], options) for code, material in used.items()}
    refuse(_strip_faults(saws))
    stock, turned = [], []
    defects: dict[str, list[Defect]] = {}
    for code, material in used.items():
        rack = leftovers.available(connection, code) if options.use_leftovers else []
        stock += _stock(material, _offered(stacks[code], saws[code]), rack, rates[code])
        turned += [piece.id for piece in rack if piece.grain == "along_width"]
        sheets: list[Plate | Piece] = [*stacks[code], *rack]
        defects |= {sheet.id: list(sheet.defects) for sheet in sheets if sheet.defects}
    refuse(_cycle_cost_faults(saws, stacks, stock, options))

    matches, names = list(_matches(chosen)), DistinctNames()
    problem = Problem(
        unit=units[0],
        parts=[_part(order, line, used[line.material], names) for order, line in lines],
        stock=stock,
        materials={c: MaterialRules(saw=saws[c], leftovers=used[c].leftovers) for c in used},
        matches=[match for match, _ in matches],
        goal=options.goal,
        method=options.method,
        time_limit=options.time_limit,
        seed=options.seed,
    )
    basis = InventorySnapshot(
        revisions={order.id: order.revision for order in chosen},
        materials={code: Sawing.of(material) for code, material in used.items()},
        turned=turned,
        defects=defects,
        parts=[_origin(order, line) for order, line in lines],
        matches=[origin for _, origin in matches],
        rates={code: price_per_area(stack) for code, stack in stacks.items()},
    )
    return problem, basis


def material_problem(connection: Connection, material: Material, chosen: list[Order]) -> Problem:
    """One material's share of these orders, to reckon with. It is not checked, and has no limit
    on its size.
    """
    stack = plates.of_material(connection, material.code)
    rack = leftovers.available(connection, material.code)
    names = DistinctNames()
    parts = [
        _part(order, line, material, names)
        for order in chosen
        for line in order.parts
        if line.material == material.code and line.open and not size_trouble(line, line.milling)
    ]
    ids = {part.id for part in parts}
    rate = _rates({material.code: stack})[material.code]
    return Problem.model_construct(
        unit=material.unit,
        saw=material.saw,
        parts=parts,
        stock=_stock(material, _offered(stack, material.saw), rack, rate),
        matches=[match for match, origin in _matches(chosen) if ids.issuperset(origin.part_ids)],
    )


def open_orders(connection: Connection, ids: list[str]) -> list[Order]:
    found = orders.find(connection, ids)
    unknown = [
        Fault(("orders", index), f'There is no order "{order_id}". Give its id, not its reference.')
        for index, order_id in enumerate(ids)
        if order_id not in found
    ]
    refuse(unknown + [Fault(("orders", i), "This order is named twice.") for i in repeats(ids)])
    chosen = [found[order_id] for order_id in ids]
    closed = [
        obstacle(order, f"{standing(order)}. Only open orders can be planned.")
        for order in chosen
        if order.state != "open"
    ]
    if closed:
        raise Conflict("wrong_state", closed)
    return chosen


def _line_faults(chosen: list[Order], lines: list[tuple[Order, Line]]) -> Iterator[Fault]:
    if not any(line.open for _, line in lines):
        cause = "These orders have only extra parts. Plan them with an order that needs a sheet."
        yield Fault(("orders",), cause)
    places = {order.id: index for index, order in enumerate(chosen)}
    for order, line in lines:
        # The material's allowances may have changed since the order was checked.
        if trouble := size_trouble(line, line.milling):
            yield Fault(("orders", places[order.id]), f"Line {line.line}: {trouble}")


def _saw(material: Material, rate: float, options: Options) -> Saw:
    cut_cost = material.saw.cut_cost or cut_cost_of(material.cut_cost_area, rate)
    settings = {"book": material.book, "cut_cost": cut_cost}
    if options.saw:
        settings |= {name: getattr(options.saw, name) for name in options.saw.model_fields_set}
    return material.saw.model_copy(update=settings)


def _strip_faults(saws: dict[str, Saw]) -> Iterator[Fault]:
    """The job may give one limit, and the material the other."""
    for code, saw in saws.items():
        if cause := crossed_limits(code, saw):
            yield Fault(("saw",), f"{cause} Give the job both.")


def _cycle_cost_faults(
    saws: dict[str, Saw], stacks: dict[str, list[Plate]], stock: list[Stock], options: Options
) -> Iterator[Fault]:
    """Unpriced stock is charged its area, beside which money would count for nothing."""
    own = options.saw is not None and "cycle_cost" in options.saw.model_fields_set
    stocked = {sheet.material for sheet in stock}
    for code, saw in saws.items():
        if saw.cycle_cost and code in stocked and price_per_area(stacks[code]) is None:
            yield Fault(
                ("saw", "cycle_cost") if own else ("orders",),
                "The cost of a cycle (`cycle_cost`) is added to that of the sheets, but no plate "
                f'of "{code}" has a price (`cost`). Give its plates one, or set that cost to 0.',
            )
        if saw.cycle_cost and options.goal and options.goal.model_dump(exclude_defaults=True):
            yield Fault(
                ("goal",),
                f'The cost of a cycle (`cycle_cost`) of "{code}" and a goal each set the '
                "objective, and cannot be combined. Leave the goal out, or give the job a saw "
                "whose cycles cost 0.",
            )


def _rates(stacks: dict[str, list[Plate]]) -> dict[str, float]:
    """Without any price, cost is area. Beside prices, an area would drown them in the total."""
    known = {code: price_per_area(stack) for code, stack in stacks.items()}
    otherwise = min(filter(None, known.values()), default=1)
    return {code: otherwise if rate is None else rate for code, rate in known.items()}


def _offered(stack: list[Plate], saw: Saw) -> list[Plate]:
    """The empty ones too: a partial plan may ask for more of them, unless they have defects."""
    return [
        plate
        for plate in stack
        if not plate.retired
        and _outlasts_trim(plate, saw)
        and (plate.available or not plate.defects)
    ]


def _outlasts_trim(plate: Plate, saw: Saw) -> bool:
    trim = saw.trim
    if not isinstance(trim, EdgeTrim):
        trim = EdgeTrim(left=trim, right=trim, bottom=trim, top=trim)
    length = to_micro(plate.length) - to_micro(trim.left) - to_micro(trim.right)
    width = to_micro(plate.width) - to_micro(trim.bottom) - to_micro(trim.top)
    return length > 0 and width > 0


def _stock(material: Material, stack: list[Plate], rack: list[Piece], rate: float) -> list[Stock]:
    areas = [p.length * p.width for p in stack] or [p.length * p.width for p in rack]
    tariff = Tariff(rate, max(areas, default=0))
    all_are_free = all(plate.cost == 0 for plate in stack if not plate.defects)
    stock = [
        Stock(
            id=plate.id,
            name=plate.name or plate.reference or material.code,
            length=plate.length,
            width=plate.width,
            quantity=plate.available,
            cost=tariff.plate(plate),
            material=material.code,
            # A free plate, such as a customer's, is not to be had in any number.
            can_buy=not plate.defects and (plate.cost != 0 or all_are_free),
            defects=plate.defects,
        )
        for plate in stack
    ]
    for piece in rack:
        charge = tariff.leftover(piece.length * piece.width, material.charge_share)
        length, width = piece.along_grain
        stock.append(
            Stock(
                id=piece.id,
                name=piece.code,
                length=length,
                width=width,
                quantity=1,
                cost=charge,
                # What remains of it is worth less than was charged, so nibbling earns nothing.
                value=charge,
                trim=0,
                material=material.code,
                can_buy=False,
                defects=piece.defects_along_grain,
            )
        )
    return stock


def _part_id(order: Order, line: Line) -> str:
    return f"{order.id}:{line.line}"


def _part(order: Order, line: Line, material: Material, stacks: DistinctNames) -> Part:
    return Part(
        id=_part_id(order, line),
        name=line.name or line.id or f"line {line.line}",
        length=line.cut_length,
        width=line.cut_width,
        quantity=line.open,
        extra=line.extra_open,
        value=line.value if line.extra_open else None,
        can_rotate=not material.has_grain if line.can_rotate is None else line.can_rotate,
        material=line.material,
        banding=line.banding,
        stack=line.stack and stacks.of(line.stack, (order.id, line.material)),
        **line.milling,
    )


def _matches(chosen: list[Order]) -> Iterator[tuple[Match, MatchOrigin]]:
    """The open blocks."""
    names = DistinctNames()
    for order in chosen:
        ids = {line.id: _part_id(order, line) for line in order.parts if line.id}
        for match in (match for match in order.matches if match.open):
            name, layout = names.of(match.id, order.id), renamed(match.layout, ids)
            origin = MatchOrigin(
                match_id=name, order_id=order.id, id=match.id, part_ids=list(part_ids(layout))
            )
            yield Match(id=name, layout=layout, quantity=match.open), origin


def _origin(order: Order, line: Line) -> Origin:
    return Origin(
        part_id=_part_id(order, line),
        order_id=order.id,
        order_reference=order.reference,
        line=line.line,
        line_id=line.id,
        stack=line.stack,
    )
