from typing import get_args

import pytest

from app.domain.cutting.problem import Method
from tests.api.test_errors import error_of
from tests.deployment import WAIT

SQUARE = {"id": "square", "length": 50, "width": 50, "quantity": 5}
BOARD = {"id": "board", "length": 100, "width": 100}


def submit(offcut, **fields):
    problem = {"parts": [SQUARE], "stock": [BOARD]} | fields
    return offcut.http.post("/v1/jobs", json={"problem": problem}, headers=WAIT)


def test_every_method_is_listed_and_solves_each_variant_that_it_claims(offcut):
    page = offcut.http.get("/v1/methods").json()
    assert [row["name"] for row in page["items"]] == list(get_args(Method))
    assert page["next"] is None
    optima = {"cutting_stock": 20_000, "knapsack": 10_000, "strip_packing": 150}
    for row in page["items"]:
        parts = [SQUARE | {"quantity": None}] if row["unlimited_copies"] else [SQUARE]
        saw = {"stages": (row["stages"] or [3])[0]}
        for variant in row["variants"]:
            job = submit(offcut, method=row["name"], variant=variant, parts=parts, saw=saw).json()
            assert job.get("status") == "succeeded", (row["name"], variant, job)
            plan = offcut.plan(job)
            assert (plan["method"], plan["objective"]) == (row["name"], optima[variant])


@pytest.mark.parametrize(
    ("fields", "field", "why", "able"),
    [
        ({"method": "lodi_monaci"}, "variant", "solves knapsack, not cutting_stock", "one_cut"),
        ({"method": "andrade_m1"}, "saw.stages", "stages to be 2, not 3", "one_cut"),
        ({"method": "one_cut", "saw": {"stages": None}}, "saw.stages", "2 or 3", "pp_g2"),
        (
            {"method": "dynamic_programming", "variant": "knapsack", "saw": {"stages": 2}},
            "parts[0].quantity",
            "cannot limit copies",
            "lodi_monaci",
        ),
        (
            {
                "method": "lodi_monaci",
                "variant": "knapsack",
                "saw": {"stages": 2},
                "stock": [BOARD | {"quantity": 2}],
            },
            "stock",
            "one sheet",
            "auto",
        ),
        (
            {
                "method": "one_cut",
                "parts": [SQUARE | {"material": "oak"}],
                "stock": [BOARD | {"material": "oak"}],
                "materials": {"oak": {"saw": {"stages": 4}}},
            },
            "materials.oak.saw.stages",
            "not 4",
            "column_generation",
        ),
    ],
)
def test_a_refusal_says_why_and_which_methods_can(offcut, fields, field, why, able):
    fault, advice = error_of(submit(offcut, **fields), 422)["errors"]
    assert fault["field"].endswith(field) and why in fault["cause"]
    assert advice["field"].endswith("method") and able in advice["cause"]
    assert fields["method"] not in advice["cause"]
