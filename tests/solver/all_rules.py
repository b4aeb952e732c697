"""Random Problems that mix every rule of cutting stock, and a change of order to revise them by."""

import random

from app.domain.checking.admission import well_formed
from app.domain.cutting.problem import Problem
from app.domain.errors import Refused
from app.planning.jobs.kept_sheets import still_possible, with_count


def mixed_problem(seed):
    """Each rule is set in about every third. Parts may fit no sheet, and the stock may run out."""
    rng = random.Random(seed)
    while True:
        try:
            well_formed(problem := Problem(**_fields(rng), seed=seed))
        except Refused:  # some rules exclude each other
            continue
        return problem


def changed(problem, plan, rng):
    """The Problem with one more line, and those of the plan's first sheets that can stay."""
    line = _part(rng, "late", rng.choice(problem.parts).material) | {"quantity": 1, "stack": None}
    problem = Problem(**problem.model_dump() | {"parts": [*problem.parts, line]})
    patterns = plan.patterns[: rng.randint(1, max(1, len(plan.patterns)))]
    counts = [count for count, _ in still_possible(problem, patterns)]
    return problem, [with_count(one, n) for one, n in zip(patterns, counts, strict=True) if n]


def _sometimes(rng, *values):
    return rng.choice(values) if rng.random() < 1 / 3 else None


def _fields(rng):
    materials = rng.choice([[None], [None], [None], ["oak", "mdf"]])
    parts = [_part(rng, f"p{n}", rng.choice(materials)) for n in range(rng.randint(1, 7))]
    if rng.random() < 0.6:
        parts = [part | {"stack": None} for part in parts]
    own = {"oak": {"saw": _saw(rng), "leftovers": _leftovers(rng)}} if "oak" in materials else None
    goals = [{"minimise": aim} for aim in ("waste", "cut_length", "net_cost")]
    goals += [{"max_cost": 35}, {"max_cut_length": 9000}, {"overproduction": True}]
    return {
        "parts": parts,
        "stock": [sheet for material in materials for sheet in _stock(rng, material)],
        "saw": _saw(rng),
        "leftovers": _leftovers(rng),
        "materials": own,
        "matches": _sometimes(rng, [_match(rng, parts)]),
        "stock_order": _sometimes(rng, "listed"),
        "goal": _sometimes(rng, *goals, None, None, None),
        "time_limit": rng.choice([0.05, 0.3]),  # the closing searches need the longer
        "deterministic": True,
    }


def _part(rng, name, material):
    extra = _sometimes(rng, 1, 2, 5) or 0
    return {
        "id": name,
        "length": rng.randrange(100, 701, 50),
        "width": rng.randrange(100, 501, 50),
        "quantity": rng.choice([1, 1, 2, 2, 3, 4, 9, 0 if extra else 1]),
        "can_rotate": rng.random() < 0.5,
        "extra": extra,
        "value": rng.choice([None, 2, 5]) if extra else None,
        "material": material,
        "stack": rng.choice([f"{material}-a", f"{material}-a", f"{material}-b", None]),
    }


def _stock(rng, material):
    is_flawed = rng.random() < 1 / 3
    for number, quantity in enumerate(rng.choice([[None], [2, None], [1, 1, None], [2, 1]])):
        length, width = rng.randrange(800, 1401, 50), rng.randrange(550, 1001, 50)
        defects = [
            {"x": rng.randrange(length - 60), "y": rng.randrange(width - 60)}
            | {"length": rng.randint(5, 60), "width": rng.randint(5, 60)}
            for _ in range(is_flawed * rng.randint(0, 3))
        ]
        yield {
            "id": f"{material}-{number}",
            "length": length,
            "width": width,
            "quantity": quantity,
            "cost": rng.randint(500, 1500) / 100,
            "trim": _sometimes(rng, 0),
            "material": material,
            "defects": defects,
        }


def _saw(rng):
    limits = {
        "min_strip": _sometimes(rng, 120, 200),
        "max_strip": _sometimes(rng, 600, 800),
        "min_cross": _sometimes(rng, 120, 200),
        "min_waste": _sometimes(rng, 20, 60),
    }
    return (limits if rng.random() < 0.5 else {}) | {
        "kerf": rng.choice([0, 3, 4.4]),
        "trim": _sometimes(rng, 10, {"left": 10, "top": 5}),
        "stages": rng.choice([1, 2, 2, 3, 3, 3, 4, None]),
        "trimming": rng.random() < 0.7,
        "first_cut": _sometimes(rng, "along_length", "along_width"),
        "book": _sometimes(rng, 1, 2, 3),
        "cycle_cost": _sometimes(rng, 0, 0.5, 4),
        "cut_cost": _sometimes(rng, 0.01, 0.5),
        "cut_through_defects": rng.random() < 0.7,
    }


def _leftovers(rng):
    rules = {
        "min_length": 200,
        "min_width": 100,
        "max_per_sheet": _sometimes(rng, 1, 2),
        "first_stage_only": _sometimes(rng, True),
        "handling_area": _sometimes(rng, 15_000, 50_000),
        "last_sheet_only": _sometimes(rng, True),
    }
    return rng.choice([rules, None])


def _match(rng, parts):
    one, other = (rng.choice(parts)["id"] for _ in range(2))
    return {"id": "m", "layout": rng.choice([[one, other], [[one, other]], [one, [other, other]]])}
