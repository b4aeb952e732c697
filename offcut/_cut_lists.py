"""From a spreadsheet's cut list to a Problem."""

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from app.domain.cutting.problem import Problem, Saw
from app.domain.inventory.material import RackRules
from app.formats.lists import cut_list as lists
from app.formats.lists.reading import Options as CutListOptions
from app.formats.lists.reading import PartList as CutList


def read_cut_list(
    source: str | PathLike[str] | bytes,
    options: CutListOptions | None = None,
    *,
    rotate: bool = False,
) -> CutList:
    """Read a CSV, TSV, XLSX or PTX file, given by its path or as its bytes.

    With `rotate`, parts may be turned unless the list says no. Raises Refused with every bad row.
    """
    raw = source if isinstance(source, bytes) else Path(source).read_bytes()
    return lists.read(raw, options or CutListOptions(), rotate, _quoted)


def problem_from_cut_list(
    cut_list: CutList,
    plates: Iterable[tuple[float, float] | tuple[float, float, float]] | None = None,
    *,
    saw: Saw | None = None,
    min_leftover: tuple[float, float] | None = None,
    handling_area: float | None = None,
) -> Problem:
    """The Problem of cutting the list from plates of these lengths and widths, in the list's unit.

    Each size serves every material, in any number; a third number is the cost of one. Without
    `plates`, a PTX file's boards serve. What `saw` sets replaces that file's kerf, trim and book.
    Leftovers are kept only with `min_leftover`, and `handling_area` then has a material's default.
    Raises Refused if a part fits no plate.
    """
    if plates is None and not cut_list.boards:
        raise ValueError("The cut list has no boards of its own. Give `plates`.")
    leftovers = None
    if min_leftover is not None:
        length, width = min_leftover
        rules = RackRules(min_length=length, min_width=width, handling_area=handling_area)
        leftovers = rules.filled_in()
    elif handling_area is not None:
        raise ValueError("`handling_area` does nothing without `min_leftover`. Give that too.")
    given = saw.model_dump(exclude_unset=True) if saw else {}
    problem = lists.build_problem(cut_list, plates, given, leftovers)
    lists.admit_by_row(problem, cut_list, _quoted)
    return problem


def _quoted(option: str) -> str:
    return f"`{option}`"
