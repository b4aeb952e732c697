"""Orders and the free stock, as a Problem."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field
from sqlalchemy import Connection

from app.domain.cutting.matches import part_ids
from app.domain.cutting.problem import (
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
from app.domain.inventory.material import Material, effective_saw
from app.domain.inventory.order import Line, Order, size_trouble
from app.domain.inventory.order_matches import renamed
from app.domain.inventory.stock import Plate
from app.domain.planning.distinct_names import DistinctNames
from app.domain.planning.worksheet import InventorySnapshot, MatchOrigin, Origin, Sawing
from app.domain.units import Amount
from app.planning.errors import Conflict, Invalid, refuse
from app.planning.inventory.available import Available
from app.planning.inventory.materials import repeats
from app.planning.inventory.orders import obstacle, standing
from app.store.inventory import materials, orders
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

    free = {code: Available(connection, one, options.use_leftovers) for code, one in used.items()}
    rates = _rates(free)
    saws = {code: effective_saw(one, rates[code], options.saw) for code, one in used.items()}
    refuse(_strip_faults(saws))
    stock = [sheet for code in used for sheet in free[code].stock(saws[code], rates[code])]
    refuse(_cycle_cost_faults(saws, free, stock, options))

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
    sheets: list[Plate | Piece] = [plate for own in free.values() for plate in own.plates]
    sheets += [piece for own in free.values() for piece in own.pieces]
    snapshot = InventorySnapshot(
        revisions={order.id: order.revision for order in chosen},
        materials={code: Sawing.of(material) for code, material in used.items()},
        turned=[p.id for own in free.values() for p in own.pieces if p.grain == "along_width"],
        defects={sheet.id: list(sheet.defects) for sheet in sheets if sheet.defects},
        parts=[_origin(order, line) for order, line in lines],
        matches=[origin for _, origin in matches],
        rates={code: own.rate for code, own in free.items()},
        line_keys={_part_id(o, line): line.key for o, line in lines if line.key != str(line.line)},
    )
    return problem, snapshot


def material_problem(material: Material, free: Available, chosen: list[Order]) -> Problem:
    """One material's share of these orders, to reckon with. It is not checked, and has no limit
    on its size.
    """
    names = DistinctNames()
    parts = [
        _part(order, line, material, names)
        for order in chosen
        for line in order.parts
        if line.material == material.code and line.open and not size_trouble(line, line.milling)
    ]
    ids = {part.id for part in parts}
    saw, rate = effective_saw(material), _rates({material.code: free})[material.code]
    return Problem.model_construct(
        unit=material.unit,
        saw=saw,
        parts=parts,
        stock=free.stock(saw, rate),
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


def _strip_faults(saws: dict[str, Saw]) -> Iterator[Fault]:
    """The job may give one limit, and the material the other."""
    for code, saw in saws.items():
        if cause := crossed_limits(code, saw):
            yield Fault(("saw",), f"{cause} Give the job both.")


def _cycle_cost_faults(
    saws: dict[str, Saw], free: dict[str, Available], stock: list[Stock], options: Options
) -> Iterator[Fault]:
    """Unpriced stock is charged its area, beside which money would count for nothing."""
    own = options.saw is not None and "cycle_cost" in options.saw.model_fields_set
    stocked = {sheet.material for sheet in stock}
    for code, saw in saws.items():
        if saw.cycle_cost and code in stocked and free[code].rate is None:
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


def _rates(free: dict[str, Available]) -> dict[str, float]:
    """Without any price, cost is area. Beside prices, an area would drown them in the total."""
    known = {code: own.rate for code, own in free.items()}
    otherwise = min(filter(None, known.values()), default=1)
    return {code: otherwise if rate is None else rate for code, rate in known.items()}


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
