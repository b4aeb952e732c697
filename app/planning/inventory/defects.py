"""Which defects a plate or a leftover can have."""

from collections.abc import Iterator

from app.domain.cutting.defects import off_the_sheet
from app.domain.errors import Fault
from app.domain.inventory.stock import Leftover, NewLeftover, NewPlate, Plate
from app.planning.inventory.materials import Path


def stray_defects(
    piece: NewPlate | Plate | NewLeftover | Leftover, path: Path = ()
) -> Iterator[Fault]:
    for index, cause in off_the_sheet(piece.defects, piece.length, piece.width):
        yield Fault((*path, "defects", index), cause)


def plate_defect_faults(
    plate: NewPlate | Plate, path: Path = (), old: Plate | None = None
) -> Iterator[Fault]:
    """A plate whose flawed sheet is gone keeps the defects, so that nobody buys it again."""
    is_marked = old is None or plate.defects != old.defects
    if plate.defects and plate.quantity not in ((1,) if is_marked else (0, 1)):
        sheets = "no limit" if plate.quantity is None else f"a quantity of {plate.quantity:,}"
        yield Fault(
            (*path, "defects" if is_marked else "quantity"),
            f"Defects belong to one sheet, so a plate that has them cannot have {sheets}. "
            "Keep the flawed sheet as a plate of its own, with a quantity of 1.",
        )
    yield from stray_defects(plate, path)
