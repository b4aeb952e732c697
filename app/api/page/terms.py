"""The server's choices, defaults and tables, for the planner's page, which keeps no copy."""

from typing import get_args

from app.domain.cutting.banding import banded_sides
from app.domain.cutting.problem import Band, Banding, Part, Problem, Saw
from app.domain.inventory.material import MaterialSettings
from app.domain.inventory.order import OrderState
from app.formats.documents.options import INCH_FRACTIONS, DocumentOptions, Format, Paper
from app.formats.figures import FINEST_INCH_FRACTION, METRES
from app.formats.lists.reading import LONGEST_NAME, Mark, Separator
from app.formats.lists.text.headers import FIELDS
from app.store.jobs.plans import PlanState


def terms() -> dict[str, object]:
    """app/web/lib/terms.js declares the same names."""
    return {
        "metres": METRES,
        "finest_inch_fraction": FINEST_INCH_FRACTION,
        "inch_fractions": INCH_FRACTIONS,
        "longest_name": LONGEST_NAME,
        "stages": Saw().stages,
        "time_limit": Problem.model_fields["time_limit"].default,
        "roll_size": DocumentOptions().roll_size,
        "formats": get_args(Format),
        "papers": get_args(Paper),
        "decimal_marks": get_args(Mark),
        "separators": get_args(Separator),
        "list_fields": FIELDS,
        "order_states": get_args(OrderState),
        "plan_states": get_args(PlanState),
        "material_settings": list(MaterialSettings.model_fields),
        "band_sides": {"upright": _sides(rotated=False), "rotated": _sides(rotated=True)},
    }


def _sides(rotated: bool) -> dict[str, str]:
    """The side of a placed part on which each of its edges lies."""
    banding = Banding(**{edge: Band(name=edge) for edge in Banding.model_fields})
    part = Part(id="any", length=1, width=1, banding=banding)
    return {band.name: side for side, band in banded_sides(part, rotated).items()}
