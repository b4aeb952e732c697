"""A cut list without an inventory: read whole or refused, and made a Problem on given plates."""

from collections import Counter
from collections.abc import Callable, Iterable, Mapping
from decimal import Decimal
from itertools import product

from app.domain.checking.admission import admit
from app.domain.cutting.problem import LeftoverRules, MaterialRules, Part, Problem, Saw, Stock
from app.domain.errors import Fault, Refused
from app.domain.planning.distinct_names import DistinctNames
from app.domain.units import Unit
from app.formats.lists.parts import read_parts
from app.formats.lists.reading import (
    LONGEST_NAME,
    ListedPart,
    ListedSaw,
    Options,
    PartList,
)
from app.formats.lists.text import numbers

# Writes an option's name as the caller knows it: `--header-row`, or `header_row`.
Spelling = Callable[[str], str]
Plate = tuple[float, float] | tuple[float, float, float]  # length, width, and the cost of one

_ID_STEM = LONGEST_NAME - 20  # leaves room for " (row 50000)"


def read(raw: bytes, options: Options, rotate: bool, spell: Spelling) -> PartList:
    """The list, with every part's rotation settled. Raises Refused with all its faults."""
    listed = read_parts(raw, options)
    if listed.faults:
        raise Refused([Fault((f.place,), f.cause + f.advice(spell)) for f in listed.faults])
    if silent := [part for part in listed.parts if part.can_rotate is None]:
        listed.notes.append(
            "Parts may rotate, unless the list says no."
            if rotate
            else f"A part rotates only if the list or {spell('rotate')} says so."
        )
    for part in silent:
        part.can_rotate = rotate
    return listed


def build_problem(
    listed: PartList,
    plates: Iterable[Plate] | None,
    saw: Mapping[str, object],
    leftovers: LeftoverRules | None,
) -> Problem:
    """Each plate size serves each material, in any number; without any, the list's own boards do.

    `saw` has the fields of a Saw that are given. They replace what the list says of a material.
    """
    own = {
        material.code: MaterialRules(
            saw=Saw.model_validate(_settings(material.saw, listed.unit) | dict(saw))
        )
        for material in listed.materials
        if material.saw
    }
    return Problem(
        unit=listed.unit,
        parts=_parts(listed.parts),
        stock=_boards(listed) if plates is None else _plates(listed, plates),
        saw=Saw.model_validate(saw),
        leftovers=leftovers,
        materials=own or None,
    )


def admit_by_row(problem: Problem, listed: PartList, spell: Spelling) -> None:
    """As `admit`, but a fault names the list's row and not the Problem's field."""

    def by_row(fault: Fault) -> Fault:
        match fault.field:
            case ("parts", int(index), *_):
                cause = fault.cause.replace("can_rotate", spell("rotate"))
                return Fault((f"row {listed.parts[index].row}",), cause)
            case _:
                return Fault((), fault.cause)

    try:
        admit(problem)
    except Refused as refusal:
        raise Refused([by_row(fault) for fault in refusal.faults]) from refusal


def _settings(saw: ListedSaw, unit: Unit) -> dict[str, object]:
    """The fields of a Saw, in the list's unit. What the file leaves open has a Saw's default."""
    sizes = {
        name: numbers.convert(Decimal(str(size)), saw.unit, unit)
        for name, size in (("kerf", saw.kerf), *saw.trim)
        if name not in saw.unstated
    }
    kerf = {"kerf": sizes.pop("kerf")} if "kerf" in sizes else {}
    return {**kerf, "trim": sizes, "book": saw.book}


def _plates(listed: PartList, plates: Iterable[Plate]) -> list[Stock]:
    materials = dict.fromkeys(part.material for part in listed.parts)
    sizes = dict.fromkeys(map(tuple, plates))
    return [
        Stock(
            id=f"plate {number}",
            name=material or "plate",
            length=length,
            width=width,
            cost=cost[0] if cost else None,
            material=material,
        )
        for number, (material, (length, width, *cost)) in enumerate(product(materials, sizes), 1)
    ]


def _boards(listed: PartList) -> list[Stock]:
    """Costs count only if every board has one."""
    materials = {part.material for part in listed.parts}
    boards = [board for board in listed.boards if board.material in materials]
    is_priced = all(board.cost is not None for board in boards)
    return [
        Stock(
            id=f"plate {number}",
            name=board.name or board.material or "plate",
            length=board.length,
            width=board.width,
            quantity=board.quantity,
            cost=board.cost if is_priced else None,
            material=board.material,
        )
        for number, board in enumerate(boards, 1)
    ]


def _parts(listed: list[ListedPart]) -> list[Part]:
    wished = [part.id or part.name or f"row {part.row}" for part in listed]
    uses, stacks = Counter(wished), DistinctNames()
    return [
        Part(
            id=key if uses[key] == 1 else f"{key[:_ID_STEM]} (row {part.row})",
            name=part.name,
            length=part.length,
            width=part.width,
            quantity=part.quantity,
            can_rotate=bool(part.can_rotate),
            material=part.material,
            banding=part.banding,
            extra=part.extra,
            value=part.value,
            oversize=part.oversize or 0,
            premill=part.premill or 0,
            stack=part.stack and stacks.of(part.stack, part.material),
        )
        for key, part in zip(wished, listed, strict=True)
    ]
