"""A stored plan as a document, with what the inventory knows about it."""

import math

from app.domain.cutting.problem import Problem
from app.domain.errors import Refused
from app.domain.planning.worksheet import Completion
from app.formats.documents import file_names
from app.formats.documents.export import Document, TooLarge, make
from app.formats.documents.job import ShopFacts, Tag
from app.formats.documents.options import DocumentOptions, Format
from app.planning.errors import Conflict, Invalid
from app.planning.plans import lookup, worksheet
from app.planning.plans.contents import PlanContents
from app.planning.service import Service


def export(
    service: Service, plan_id: str, format: Format, options: DocumentOptions
) -> tuple[str, Document]:
    """The name of the file without its ending, and the document."""
    problem, plan = lookup.load(service, plan_id)
    facts = _facts(service, plan_id)
    if facts.state:
        problem = _with_stacks_as_named(_as_priced(problem), facts)
    try:
        document = make(format, problem, plan, options, facts, service.settings.font)
    except Refused as refusal:
        raise Invalid(refusal.faults) from None
    except TooLarge as error:
        raise Conflict.over("plan_too_large", "plan", plan_id, str(error)) from None
    return file_names.stem(facts), document


def _facts(service: Service, plan_id: str) -> ShopFacts:
    with service.database.snapshot() as connection:
        contents = PlanContents(connection, plan_id)
        if contents.snapshot is None:
            plan = lookup.existing(connection, plan_id)
            return ShopFacts(plan.created_at, name=plan.name)
        trace = worksheet.trace(connection, contents)
    return ShopFacts(
        made=trace.plan.created_at,
        name=trace.plan.name,
        state=trace.plan.state,
        stock={run.stock_id: Tag(run.code, run.location) for run in trace.sheets},
        origins={origin.part_id: origin for origin in trace.parts},
        quotation=trace.quotation(),
        report=trace.plan.completion or Completion(),
        as_cut=trace.as_cut(),
        materials=contents.snapshot.materials,
        new_leftovers={
            (piece.sheet, piece.position): Tag(piece.code, piece.location)
            for piece in trace.new_leftovers
            if piece.sheet is not None and piece.position is not None and piece.state != "void"
        },
    )


def _with_stacks_as_named(problem: Problem, facts: ShopFacts) -> Problem:
    """Without the numbers that keep them apart in the Problem: a document has the order's mark."""
    parts = [
        part.model_copy(update={"stack": facts.origins[part.id].stack}) if part.stack else part
        for part in problem.parts
    ]
    return problem.model_copy(update={"parts": parts})


def _as_priced(problem: Problem) -> Problem:
    """Where no plate has a price, a job charges areas, which must not be printed as money."""
    if not any(math.isclose(stock.price, stock.area, rel_tol=1e-6) for stock in problem.stock):
        return problem
    stock = [stock.model_copy(update={"cost": None}) for stock in problem.stock]
    return problem.model_copy(update={"stock": stock})
