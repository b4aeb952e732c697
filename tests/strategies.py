"""Random problems over every option, small enough for the brute force."""

from hypothesis import strategies as st

from app.domain.cutting.problem import Defect, EdgeTrim, MaterialRules, Part, Problem, Saw, Stock
from app.domain.units import MICRO, from_micro

MOST_PARTS = 7
# Sizes are a few steps each, so that exact fits are common. In millionths: 1, 0.1, 1/64, 25.4.
STEPS = [MICRO, 100_000, 15_625, 25_400_000]


def sizes(step: int, least: int, most: int) -> st.SearchStrategy[float]:
    return st.integers(least, most).map(lambda steps: from_micro(steps * step))


def trims(step: int) -> st.SearchStrategy[float | EdgeTrim]:
    edge = sizes(step, 0, 2)
    each = st.builds(EdgeTrim, left=edge, right=edge, bottom=edge, top=edge)
    return st.one_of(st.just(0), sizes(step, 0, 1), each)


def saws(step: int) -> st.SearchStrategy[Saw]:
    return st.builds(
        Saw,
        kerf=st.sampled_from([0, step, step // 5, 2 * step]).map(from_micro),
        trim=trims(step),
        stages=st.sampled_from([2, 3, None, 1, 4]),
        trimming=st.booleans(),
        first_cut=st.sampled_from(["any", "along_length", "along_width"]),
    )


@st.composite
def parts(draw: st.DrawFn, step: int, materials: list[str | None], hairs: bool) -> list[Part]:
    """With `hairs`, sizes are off by a millionth, so that fits are just made or just missed."""

    def side() -> float:
        hair = draw(st.integers(-1, 1)) if hairs else 0
        return from_micro(draw(st.integers(1, 7)) * step + hair)

    rows: list[Part] = []
    left = MOST_PARTS - draw(st.sampled_from([0, 0, 1, 1, 2, 3, 4, 6]))
    while left:
        quantity = draw(st.integers(1, min(left, 4)))
        left -= quantity
        rows.append(
            Part(
                id=f"part-{len(rows)}",
                length=side(),
                width=side(),
                quantity=quantity,
                can_rotate=draw(st.booleans()),
                material=draw(st.sampled_from(materials)),
            )
        )
    return rows


@st.composite
def stock(draw: st.DrawFn, step: int, materials: list[str | None], scarce: bool) -> list[Stock]:
    costs = st.sampled_from([1, 2, 3, 7, 2.5, 0.1, 61.49, 0]) if draw(st.booleans()) else st.none()
    quantities = st.sampled_from([1, 2, 0] if scarce else [None, None, 1, 2, 3])
    return [
        Stock(
            id=f"{material or 'plate'}-{index}",
            length=draw(sizes(step, 7, 14)),
            width=draw(sizes(step, 7, 12)),
            quantity=draw(quantities),
            cost=draw(costs),
            trim=draw(st.one_of(st.none(), trims(step))),
            material=material,
        )
        for material in materials
        for index in range(draw(st.integers(1, 2 if scarce else 3)))
    ]


@st.composite
def problems(draw: st.DrawFn, scarce: bool = False, hairs: bool = False) -> Problem:
    """Well-formed problems. Some have a part that fits no sheet; `scarce` ones often run short."""
    step = draw(st.sampled_from(STEPS))
    materials = draw(st.sampled_from([[None], ["oak"], ["oak", "mdf"], [None, "oak"]]))
    own_saws = {
        material: MaterialRules(saw=draw(saws(step)))
        for material in materials
        if material and draw(st.booleans())
    }
    return Problem(
        parts=draw(parts(step, materials, hairs)),
        stock=draw(stock(step, materials, scarce)),
        saw=draw(saws(step)),
        materials=own_saws or None,
        seed=draw(st.integers(0, 3)),
    )


@st.composite
def knapsacks(draw: st.DrawFn, unlimited: bool = False, one_sheet: bool = False) -> Problem:
    """Knapsacks of one material. `unlimited` parts are large, so that few fit on a sheet."""
    step = draw(st.sampled_from(STEPS))
    values = st.sampled_from([1, 2, 3, 7, 2.5, 10, 0]) if draw(st.booleans()) else st.none()
    rows = draw(parts(step, [None], hairs=False))
    if unlimited:
        side = sizes(step, 3, 7)
        rows = [
            row.model_copy(update={"length": draw(side), "width": draw(side), "quantity": None})
            for row in rows[:3]
        ]
    several = not (one_sheet or unlimited)
    sheets = [
        Stock(
            id=f"plate-{index}",
            length=draw(sizes(step, 6, 10)),
            width=draw(sizes(step, 6, 9)),
            quantity=draw(st.sampled_from([None, 1, 2, 0] if several else [None, 1])),
        )
        for index in range(draw(st.integers(1, 2 if several else 1)))
    ]
    return Problem(
        variant="knapsack",
        parts=[row.model_copy(update={"value": draw(values)}) for row in rows],
        stock=sheets,
        saw=draw(saws(step)),
        seed=draw(st.integers(0, 3)),
    )


@st.composite
def strips(draw: st.DrawFn) -> Problem:
    """Strip packing of one material. Some have a part that the roll cannot yield."""
    step = draw(st.sampled_from(STEPS))
    longest = draw(st.one_of(st.none(), sizes(step, 7, 14)))
    first_cut = draw(st.sampled_from(["any", "along_width"]))
    return Problem(
        variant="strip_packing",
        parts=draw(parts(step, [None], hairs=False)),
        stock=[Stock(id="roll", length=longest, width=draw(sizes(step, 7, 12)))],
        saw=draw(saws(step)).model_copy(update={"first_cut": first_cut}),
        seed=draw(st.integers(0, 3)),
    )


def with_saw(problem: Problem, **settings: object) -> Problem:
    """The problem with these saw settings, for every material: to bring it within a method."""
    saw = problem.saw.model_copy(update=settings)
    return problem.model_copy(update={"saw": saw, "materials": None})


@st.composite
def saw_work(draw: st.DrawFn, extras: bool = False, matches: bool = False) -> Problem:
    """Few part types in quantities that make books, of one material."""
    step = draw(st.sampled_from(STEPS))
    rows = [
        {
            "id": f"part-{number}",
            "length": draw(sizes(step, 2, 4 if matches else 7)),
            "width": draw(sizes(step, 2, 4 if matches else 7)),
            "quantity": draw(st.integers(0 if extras and number else 1, 2 if matches else 5)),
            "can_rotate": draw(st.booleans()),
        }
        for number in range(draw(st.integers(2 if matches else 1, 3)))
    ]
    for row in rows if extras else []:
        row["extra"] = draw(st.integers(0 if row["quantity"] else 1, 2))
        row["value"] = draw(st.sampled_from([None, 0, 1, 2.5] if row["extra"] else [None]))
    blocks = None
    if matches:
        first, second = rows[0]["id"], rows[1]["id"]
        layouts = [[first, second], [[first, second]], [first, [second, second]]]
        layout, copies = draw(st.sampled_from(layouts)), draw(st.integers(1, 2))
        blocks = [{"id": "fronts", "layout": layout, "quantity": copies}]
        for row in rows[:2]:
            row["quantity"] += copies * str(layout).count(row["id"]) - (row["quantity"] > 0)
    sheets = draw(stock(step, [None], scarce=False))[:2]
    work = {
        "book": draw(st.sampled_from([None, 1, 2, 3, 5])),
        "cycle_cost": 0 if sheets[0].cost is None else draw(st.sampled_from([0, 0.25, 1, 9])),
    }
    saw = draw(saws(step)).model_copy(update=work)
    return Problem(parts=rows, stock=sheets, saw=saw, matches=blocks, seed=draw(st.integers(0, 3)))


MACHINE_RULES = [
    "min_strip",
    "max_strip",
    "min_cross",
    "min_waste",
    "defects",
    "stack",
    "listed",
    "last_sheet",
]


@st.composite
def real_machines(draw: st.DrawFn, rules: list[str], scale: int = 1, most: int = 4) -> Problem:
    """Up to `most` parts in whole sizes, under those of MACHINE_RULES that are named."""

    def size(least: int, most: int) -> int:
        return draw(st.integers(least, most * scale))

    def if_set(rule: str, value: object) -> object:
        return value if rule in rules else None

    rows, left = [], draw(st.integers(most // 2, most))
    while left:
        left -= (quantity := draw(st.integers(1, min(left, 3))))
        rows.append(
            {"id": f"part-{left}", "length": size(1, 5), "width": size(1, 5), "quantity": quantity}
            | {"can_rotate": draw(st.booleans())}
            | {"stack": if_set("stack", draw(st.sampled_from(["a", "a", "b", None])))}
        )
    sheets = []
    for number, quantity in enumerate(
        draw(st.sampled_from([[None], [1, None], [1, 2], [2, 1, 3]]))
    ):
        length, width = size(5 * scale, 9), size(5 * scale, 7)
        corners = st.tuples(st.integers(0, length - 2), st.integers(0, width - 2))
        defects = [
            Defect(x=x, y=y, length=draw(st.integers(1, 2)), width=draw(st.integers(1, 2)))
            for x, y in draw(st.lists(corners, min_size=not number, max_size=1 + scale))
        ]
        sheets.append(
            {"id": f"plate-{number}", "length": length, "width": width, "quantity": quantity}
            | {"cost": draw(st.sampled_from([2, 2, 3])), "defects": if_set("defects", defects)}
        )
    saw = {
        "kerf": draw(st.sampled_from([0, 0, 1, 2])),
        "trim": draw(st.sampled_from([0, 0, 0, {"left": 1, "top": 1}])),
        "stages": draw(st.sampled_from([3, 3, 2, None, 4, 1])),
        "trimming": draw(st.sampled_from([True, True, False])),
        "first_cut": draw(st.sampled_from(["any", "along_length", "along_width"])),
        "min_strip": if_set("min_strip", size(2, 3)),
        "max_strip": if_set("max_strip", size(3 * scale, 6)),
        "min_cross": if_set("min_cross", size(2, 3)),
        "min_waste": if_set("min_waste", draw(st.integers(2, 2 + scale))),
        "cut_through_defects": draw(st.booleans()),
    }
    leftovers = {"min_length": 2, "min_width": 2, "last_sheet_only": True}
    return Problem(
        parts=rows,
        stock=sheets,
        saw=saw,
        stock_order=if_set("listed", "listed"),
        leftovers=if_set("last_sheet", leftovers),
        seed=draw(st.integers(0, 3)),
    )
