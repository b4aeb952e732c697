"""A Plan as the JSON text that is stored. It is written once, and served without parsing."""

from dataclasses import dataclass

from app.domain.cutting.plan import Plan


@dataclass(frozen=True)
class PatternText:
    stock_id: str
    sheets: int
    document: str


@dataclass(frozen=True)
class PlanText:
    objective: float
    bound: float | None
    head: str
    patterns: list[PatternText]

    @classmethod
    def of(cls, plan: Plan) -> "PlanText":
        return cls(
            plan.objective,
            plan.bound,
            plan.model_dump_json(exclude={"patterns"}),
            [PatternText(p.stock_id, p.count, p.model_dump_json()) for p in plan.patterns],
        )


def with_patterns(head: str, patterns: list[str]) -> str:
    return f'{head[:-1]},"patterns":[{",".join(patterns)}]}}'


def with_every_field(head: str, document: str) -> str:
    """A plan of an earlier version lacks fields that the reply's schema promises."""
    # Quotes within a caller's text are escaped, so only the field itself matches.
    if '"shopping_list":' in head:
        return document
    return Plan.model_validate_json(document).model_dump_json()


def merged(first: str, second: str) -> str:
    """One JSON object with the members of two that are not empty."""
    return f"{first[:-1]},{second[1:]}"
