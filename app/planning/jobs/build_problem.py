"""Orders and the free stock, as a Problem."""

from typing import Annotated

from pydantic import Field
from sqlalchemy import Connection

from app.domain.errors import Fault
from app.domain.material import Material
from app.domain.order import Line, Order
from app.domain.problem import (
    EdgeTrim,
    Flag,
    Goal,
    Input,
    MaterialRules,
    Method,
    Part,
    Problem,
    Saw,
    Stock,
)
from app.domain.stock import Plate
from app.domain.units import Amount, to_micro
from app.domain.worksheet import Basis, Origin, Sawing
from app.planning.errors import Conflict, Invalid, refuse
from app.planning.inventory.costs import Tariff, price_per_area
from app.planning.inventory.materials import repeats
from app.planning.inventory.orders import obstacle, standing
from app.store import leftovers, materials, orders, plates
from app.store.leftovers import Piece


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
) -> tuple[Problem, Basis]:
    """Missing stock and parts that fit nothing are no fault: they make the plan partial."""
    chosen = _open_orders(connection, order_ids)
    lines = [(order, line) for order in chosen for line in order.parts if line.open]
    used = dict(sorted(materials.find(connection, (line.material for _, line in lines)).items()))
    units = sorted({material.unit for material in used.values()})
    if len(units) > 1:
        cause = f"The orders are in {' and '.join(units)}. Make a job for each unit."
        raise Invalid([Fault(("orders",), cause)])

    saws = {code: _saw(material, options) for code, material in used.items()}
    stacks = {code: plates.of_material(connection, code) for code in used}
    rates = _rates(stacks)
    stock, turned = [], []
    for code, material in used.items():
        rack = leftovers.available(connection, code) if options.use_leftovers else []
        stock += _stock(material, _offered(stacks[code], saws[code]), rack, rates[code])
        turned += [piece.id for piece in rack if piece.grain == "along_width"]

    problem = Problem(
        unit=units[0],
        parts=[_part(order, line, used[line.material]) for order, line in lines],
        stock=stock,
        materials={c: MaterialRules(saw=saws[c], leftovers=used[c].leftovers) for c in used},
        goal=options.goal,
        method=options.method,
        time_limit=options.time_limit,
        seed=options.seed,
    )
    basis = Basis(
        revisions={order.id: order.revision for order in chosen},
        materials={code: Sawing.of(material) for code, material in used.items()},
        turned=turned,
        parts=[_origin(order, line) for order, line in lines],
    )
    return problem, basis


def _open_orders(connection: Connection, ids: list[str]) -> list[Order]:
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


def _saw(material: Material, options: Options) -> Saw:
    if options.saw is None:
        return material.saw
    given = {name: getattr(options.saw, name) for name in options.saw.model_fields_set}
    return material.saw.model_copy(update=given)


def _rates(stacks: dict[str, list[Plate]]) -> dict[str, float]:
    """Without any price, cost is area. Beside prices, an area would drown them in the total."""
    known = {code: price_per_area(stack) for code, stack in stacks.items()}
    otherwise = min(filter(None, known.values()), default=1)
    return {code: otherwise if rate is None else rate for code, rate in known.items()}


def _offered(stack: list[Plate], saw: Saw) -> list[Plate]:
    """If none is free, the empty ones: then the plan can say that they ran out."""
    usable = [plate for plate in stack if not plate.retired and _outlasts_trim(plate, saw)]
    return [plate for plate in usable if plate.available != 0] or usable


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
    stock = [
        Stock(
            id=plate.id,
            name=plate.name or plate.reference or material.code,
            length=plate.length,
            width=plate.width,
            quantity=plate.available,
            cost=tariff.plate(plate),
            material=material.code,
        )
        for plate in stack
    ]
    for piece in rack:
        charge = tariff.leftover(piece.length * piece.width, material.charge_share)
        turned = piece.grain == "along_width"
        stock.append(
            Stock(
                id=piece.id,
                name=piece.code,
                length=piece.width if turned else piece.length,
                width=piece.length if turned else piece.width,
                quantity=1,
                cost=charge,
                # What remains of it is worth less than was charged, so nibbling earns nothing.
                value=charge,
                trim=0,
                material=material.code,
            )
        )
    return stock


def _part_id(order: Order, line: Line) -> str:
    return f"{order.id}:{line.line}"


def _part(order: Order, line: Line, material: Material) -> Part:
    return Part(
        id=_part_id(order, line),
        name=line.name or line.id or f"line {line.line}",
        length=line.cut_length,
        width=line.cut_width,
        quantity=line.open,
        can_rotate=not material.has_grain if line.can_rotate is None else line.can_rotate,
        material=line.material,
        banding=line.banding,
    )


def _origin(order: Order, line: Line) -> Origin:
    return Origin(
        part_id=_part_id(order, line),
        order_id=order.id,
        order_reference=order.reference,
        line=line.line,
        line_id=line.id,
    )
