"""A completed plan in figures, with what went otherwise taken into account."""

from fractions import Fraction

from app.domain.banding import bands_of
from app.domain.problem import Problem
from app.domain.stock import Leftover
from app.domain.summary import summarise
from app.domain.units import exact, plain
from app.domain.worksheet import AsCut, Completion, CutPart
from app.planning.plans.complete import cut_runs, yield_of
from app.planning.plans.quotation import discarded_areas
from app.planning.plans.spoilage import Spoilage
from app.planning.plans.work import Work


def as_cut(work: Work, problem: Problem, report: Completion, pieces: list[Leftover]) -> AsCut:
    """Spoiled parts and discarded leftovers count as waste."""
    runs = list(cut_runs(work, sorted(report.uncut_sheets)))
    sawn = [pattern.model_copy(update={"count": sheets}) for sheets, pattern in runs if sheets]
    cut = yield_of(runs)
    lost = Spoilage(work, cut, report.spoiled_parts).lost().parts
    good = cut.parts - lost
    spoiled = sum(lost[part.id] * exact(part.length) * exact(part.width) for part in problem.parts)
    discarded = sum(discarded_areas(work, report, pieces).values(), Fraction())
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
