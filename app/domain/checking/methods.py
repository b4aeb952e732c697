"""What each method covers, and why it refuses what it does not."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import get_args

from app.domain.checking.further_rules import BASIC_FIELDS, further_rules
from app.domain.checking.rules import RULES
from app.domain.checking.sequence import SEQUENCE_RULES
from app.domain.cutting.plan import Output
from app.domain.cutting.problem import Backend, Method, Problem, Variant
from app.domain.errors import Fault

EVERY_VARIANT = list(get_args(Variant))
BOTH_BACKENDS = get_args(Backend)


class Coverage(Output):
    """The problems that one method takes. All take kerf, trim, rotation and several materials."""

    name: Method
    """What to send as the Problem's `method`."""
    description: str
    """How it searches."""
    source: str | None = None
    """The paper that it follows."""
    variants: list[Variant]
    """The variants that it solves."""
    stages: list[int | None] | None = None
    """The values of `saw.stages` that it takes. Null in place of the list: all of them."""
    needs_trimming: bool = False
    """Whether `saw.trimming` must be true."""
    one_sheet: bool = False
    """Whether a `knapsack` must have just one sheet for each material."""
    unlimited_copies: bool = False
    """Whether every part's `quantity` must be null."""
    takes_goal: bool = False
    """Whether the Problem may have a `goal`."""
    honours: tuple[str, ...] = ()
    """Of the fields that not every method takes, those that it does, such as `deterministic`."""
    backends: tuple[Backend, ...] = ()
    """The solvers that its integer model runs on. Empty: it has none, and ignores `backend`."""


class _Row(Coverage):
    honours: tuple[str, ...]  # required here; the released `Coverage` has to keep its default


_ROWS = [
    _Row(
        name="auto",
        description="A portfolio of heuristics, column generation and exact search.",
        variants=EVERY_VARIANT,
        takes_goal=True,
        # Its first plan keeps to the whole rule book, even where none of its searches does.
        honours=(
            "deterministic",
            "saw.cycle_cost",
            "parts[].extra",
            *(field for field in RULES if field not in BASIC_FIELDS),
            *SEQUENCE_RULES,
        ),
    ),
    _Row(
        name="lodi_monaci",
        description="An integer model that assigns parts to strips, each opened by a part.",
        source="Lodi and Monaci (2003), as given by Furini and Malaguti (2013)",
        variants=["knapsack"],
        stages=[2],
        one_sheet=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="furini_malaguti",
        description="An integer model of cuts that each take one part from a residual plate.",
        source="Furini and Malaguti (2013)",
        variants=["knapsack"],
        stages=[2],
        one_sheet=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="one_cut",
        description="An integer model of cuts that each take one part from a sheet or its rest.",
        source="Silva, Alvelos and Valério de Carvalho (2010)",
        variants=["cutting_stock"],
        stages=[2, 3],
        takes_goal=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="pp_g2",
        description="An integer model of every guillotine cut of every piece.",
        source="Furini, Malaguti and Thomopulos (2016)",
        variants=EVERY_VARIANT,
        stages=[None],
        takes_goal=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="pp_g2_restricted",
        description="`pp_g2` with cuts only at the size of a part: smaller, but not exact.",
        source="Furini, Malaguti and Thomopulos (2016)",
        variants=EVERY_VARIANT,
        stages=[None],
        takes_goal=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="dynamic_programming",
        description="Exact recurrences over the places where a cut can be of use.",
        source="Cintra, Miyazawa, Wakabayashi and Xavier (2008)",
        variants=["knapsack"],
        unlimited_copies=True,
        honours=(),
    ),
    _Row(
        name="column_generation",
        description="A linear program over patterns, rounded down again and again.",
        source="Cintra, Miyazawa, Wakabayashi and Xavier (2008)",
        variants=["cutting_stock", "strip_packing"],
        takes_goal=True,
        honours=(),
    ),
    _Row(
        name="andrade_m1",
        description="An integer model of strips and leftovers, with a variable for each copy.",
        source="Andrade, Birgin and Morabito (2013)",
        variants=["cutting_stock"],
        stages=[2],
        takes_goal=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
    _Row(
        name="andrade_m2",
        description="An integer model of strips and leftovers that counts equal parts together.",
        source="Andrade, Birgin and Morabito (2013)",
        variants=["cutting_stock"],
        stages=[2],
        takes_goal=True,
        backends=BOTH_BACKENDS,
        honours=(),
    ),
]
COVERAGE: dict[Method, Coverage] = {row.name: row for row in _ROWS}


def uncovered(problem: Problem) -> Iterator[Fault]:
    """Why the problem's method cannot take it, and which methods can."""
    faults = list(_objections(COVERAGE[problem.method], problem))
    yield from faults
    if faults and (able := able_methods(problem)):
        yield Fault(("method",), f"To solve it as it stands, use {_either(able)}.")


def able_methods(problem: Problem) -> list[Method]:
    return [row.name for row in _ROWS if not any(_objections(row, problem))]


def _objections(method: Coverage, problem: Problem) -> Iterator[Fault]:
    if problem.variant not in method.variants:
        yield Fault(
            ("variant",), f"{method.name} solves {_either(method.variants)}, not {problem.variant}."
        )
        return
    yield from _wrong_saws(method, problem)
    if problem.goal and not method.takes_goal:
        yield Fault(("goal",), f"{method.name} takes no goal.")
    for field, path in further_rules(problem, {part.material for part in problem.parts}).items():
        if field not in method.honours:
            yield Fault(path, f"{method.name} does not honour {field}.")
    if method.one_sheet and problem.variant == "knapsack":
        yield from _several_sheets(method, problem)
    if method.unlimited_copies:
        yield from _limited_copies(method, problem)


def _wrong_saws(method: Coverage, problem: Problem) -> Iterator[Fault]:
    saws = {
        ("materials", code, "saw") if code and problem.has_own_saw(code) else ("saw",): code
        for code in dict.fromkeys(part.material for part in problem.parts)
    }
    for field, material in saws.items():
        saw = problem.saw_for(material)
        if method.stages is not None and saw.stages not in method.stages:
            taken = _either([_show_stages(stages) for stages in method.stages])
            yield Fault(
                (*field, "stages"),
                f"{method.name} needs stages to be {taken}, not {_show_stages(saw.stages)}.",
            )
        if method.needs_trimming and not saw.trimming:
            yield Fault((*field, "trimming"), f"{method.name} needs trimming to be true.")


def _several_sheets(method: Coverage, problem: Problem) -> Iterator[Fault]:
    sheets: Counter[str | None] = Counter()
    for row in problem.stock:
        sheets[row.material] += problem.supply_of(row) or 0
    most = max((sheets[part.material] for part in problem.parts), default=0)
    if most > 1:
        yield Fault(("stock",), f"{method.name} cuts one sheet of each material, not {most}.")


def _limited_copies(method: Coverage, problem: Problem) -> Iterator[Fault]:
    for index, part in enumerate(problem.parts):
        if part.quantity is not None:
            yield Fault(
                ("parts", index, "quantity"),
                f'{method.name} cannot limit copies, as part "{part.id}" does. '
                "It needs a null quantity on every part.",
            )
            return


def _show_stages(stages: int | None) -> str:
    return "null (no limit)" if stages is None else str(stages)


def _either(choices: Sequence[str]) -> str:
    return " or ".join(filter(None, [", ".join(choices[:-1]), choices[-1]]))
