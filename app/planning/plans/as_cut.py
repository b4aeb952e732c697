"""A completed plan in figures, with what went otherwise taken into account."""

from fractions import Fraction

from app.domain.cutting.banding import bands_of
from app.domain.cutting.problem import Problem
from app.domain.cutting.summary import summarise
from app.domain.inventory.stock import Leftover
from app.domain.planning.worksheet import AsCut, Completion, CutPart
from app.domain.units import exact, plain
from app.planning.plans.contents import PlanContents, yield_of
from app.planning.plans.quotation import discarded_areas
from app.planning.plans.spoilage import Spoilage


def as_cut(
    contents: PlanContents, problem: Problem, report: Completion, pieces: list[Leftover]
) -> AsCut:
    """Spoiled parts and discarded leftovers count as waste."""
    runs = contents.sawn(report)
    sawn = [pattern.model_copy(update={"count": sheets}) for sheets, pattern in runs if sheets]
    cut = yield_of(runs)
    lost = Spoilage(contents, cut, report.spoiled_parts).lost().parts
    good = cut.parts - lost
    spoiled = sum(lost[part.id] * exact(part.length) * exact(part.width) for part in problem.parts)
    discarded = sum(discarded_areas(contents, report, pieces).values(), Fraction())
    summary = summarise(problem, sawn, 0)
    part_area, sheet_area = exact(summary.part_area) - spoiled, exact(summary.sheet_area)
    corrected = {
        "parts": good.total(),
        "part_area": plain(part_area),
        "leftover_area": plain(exact(summary.leftover_area) - discarded),
        "waste_area": plain(exact(summary.waste_area) + spoiled + discarded),
        "yield_percent": plain(round(100 * part_area / sheet_area, 2)) if sheet_area else 0,
        "banding": bands_of(problem.parts, good, problem.unit),
    }
    return AsCut(
        summary=summary.model_copy(update=corrected),
        leftovers=sum(p.count * len(p.leftovers) for p in sawn) - len(report.discarded_leftovers),
        parts=[CutPart(part_id=p.id, good=good[p.id], spoiled=lost[p.id]) for p in problem.parts],
    )
