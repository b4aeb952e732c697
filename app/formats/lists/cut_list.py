"""A cut list without an inventory: read whole or refused, and made a Problem on given plates."""

from collections import Counter
from collections.abc import Callable, Iterable
from itertools import product

from app.domain.admission import admit
from app.domain.errors import Fault, Refused
from app.domain.problem import LeftoverRules, Part, Problem, Saw, Stock
from app.formats.lists.parts import read_parts
from app.formats.lists.reading import LONGEST_NAME, ListedPart, Options, PartList

# Writes an option's name as the caller knows it: `--header-row`, or `header_row`.
Spelling = Callable[[str], str]

_ID_STEM = LONGEST_NAME - 20  # leaves room for " (row 50000)"


def read(raw: bytes, options: Options, rotate: bool, spell: Spelling) -> PartList:
    """The list, with every part's rotation settled. Raises Refused with all its faults."""
    listed = read_parts(raw, options)
    if listed.faults:
        raise Refused(
            [
                Fault((f.place,), f.cause + (f" See {spell(f.option)}." if f.option else ""))
                for f in listed.faults
            ]
        )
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
    plates: Iterable[tuple[float, float]],
    saw: Saw,
    leftovers: LeftoverRules | None,
) -> Problem:
    """Each plate size serves each material, in any number."""
    materials = dict.fromkeys(part.material for part in listed.parts)
    sizes = dict.fromkeys((length, width) for length, width in plates)
    stock = [
        Stock(
            id=f"plate {number}",
            name=material or "plate",
            length=length,
            width=width,
            material=material,
        )
        for number, (material, (length, width)) in enumerate(product(materials, sizes), 1)
    ]
    parts = _parts(listed.parts)
    return Problem(unit=listed.unit, parts=parts, stock=stock, saw=saw, leftovers=leftovers)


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


def _parts(listed: list[ListedPart]) -> list[Part]:
    wished = [part.id or part.name or f"row {part.row}" for part in listed]
    uses = Counter(wished)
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
        )
        for key, part in zip(wished, listed, strict=True)
    ]
