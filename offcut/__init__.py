"""Plans guillotine cuts of rectangular parts: `solve(problem)` returns a checked Plan.

The names in `__all__` are the library.
"""

from typing import TYPE_CHECKING

from app.domain.checking.check import check_plan
from app.domain.cutting.plan import (
    BandUse,
    Cut,
    ModelReport,
    Pattern,
    PlacedMatch,
    PlacedPart,
    Plan,
    Progress,
    Purchase,
    Rectangle,
    StockUse,
    Summary,
    Surplus,
    Unplaced,
)
from app.domain.cutting.problem import (
    Band,
    Banding,
    Defect,
    EdgeTrim,
    Goal,
    LeftoverRules,
    Match,
    MaterialRules,
    Part,
    Problem,
    Saw,
    Stock,
)
from app.domain.errors import Fault, InvalidPlan, ModelTooLarge, PlanTooLarge, Refused, SolveFailed
from app.formats.documents.export import TooLarge as DocumentTooLarge
from app.formats.documents.options import DocumentOptions
from app.formats.lists.reading import ListedMaterial, ListedPart, ListedPlate, ListedSaw
from app.formats.lists.reading import Options as CutListOptions
from app.formats.lists.reading import PartList as CutList
from offcut._cut_lists import problem_from_cut_list, read_cut_list
from offcut._documents import render_document

if TYPE_CHECKING:
    from app.solver import Control, solve, warm_up
else:
    # The solver takes a second to load, which checking a plan or `python -m offcut` can do without.
    def __getattr__(name):
        if name not in __all__:
            raise AttributeError(f"module 'offcut' has no attribute {name!r}")
        from app import solver

        return getattr(solver, name)

    def __dir__():
        return sorted({*globals(), *__all__})


__all__ = [
    "Band",
    "BandUse",
    "Banding",
    "Control",
    "Cut",
    "CutList",
    "CutListOptions",
    "Defect",
    "DocumentOptions",
    "DocumentTooLarge",
    "EdgeTrim",
    "Fault",
    "Goal",
    "InvalidPlan",
    "LeftoverRules",
    "ListedMaterial",
    "ListedPart",
    "ListedPlate",
    "ListedSaw",
    "Match",
    "MaterialRules",
    "ModelReport",
    "ModelTooLarge",
    "Part",
    "Pattern",
    "PlacedMatch",
    "PlacedPart",
    "Plan",
    "PlanTooLarge",
    "Problem",
    "Progress",
    "Purchase",
    "Rectangle",
    "Refused",
    "Saw",
    "SolveFailed",
    "Stock",
    "StockUse",
    "Summary",
    "Surplus",
    "Unplaced",
    "check_plan",
    "problem_from_cut_list",
    "read_cut_list",
    "render_document",
    "solve",
    "warm_up",
]
