"""Solved plans of every kind, for the tests of each document."""

import json
from importlib.resources import files

import pytest

from app.domain.cutting.problem import Problem
from app.solver import solve

KITCHEN = json.loads(files("app.examples").joinpath("kitchen.json").read_text("utf-8"))
KEEP = {"leftovers": {"min_length": 200, "min_width": 100}}
INCHES = {
    "unit": "in",
    "parts": [
        {"id": "a", "length": 23.625, "width": 11.1875, "quantity": 9, "can_rotate": True},
        {"id": "b", "length": 30.015625, "width": 4.5, "quantity": 7},
    ],
    "stock": [{"id": "ply", "length": 96, "width": 48}],
    "saw": {"kerf": 0.125, "trim": {"left": 0.5, "top": 0.25}},
}
SIDES = {"id": "side", "length": 720, "width": 560, "quantity": 70}
CHIP = {"x": 50, "y": 40, "length": 30, "width": 20}
PROBLEMS = {
    "kitchen": KITCHEN | KEEP,
    "any stages": KITCHEN | {"saw": {"kerf": 3.2, "trim": 2, "stages": None}},
    "inches": INCHES,
    "books": {
        "stock": [{"id": "s", "length": 2800, "width": 2070}],
        "saw": {"kerf": 4, "trim": 10, "book": 3},
        "parts": [SIDES],
    },
    "matched": INCHES | {"matches": [{"id": "Chest", "layout": ["b", ["a", "a"]], "quantity": 3}]},
    "glass": {
        "parts": [
            {"id": "slat", "length": 600, "width": 70, "quantity": 3, "stack": "A"},
            {"id": "pane", "length": 720, "width": 560, "quantity": 4, "stack": "A"},
            {"id": "spare", "length": 300, "width": 250, "quantity": 2},
        ],
        "stock": [{"id": "s", "length": 2000, "width": 1300, "defects": [CHIP]}],
        "saw": {"kerf": 3, "trim": 10, "min_strip": 150, "min_waste": 20},
    }
    | KEEP,
    "whole sheets": INCHES | {"parts": [{"id": "a", "length": 95.5, "width": 47.75}]},
    "knapsack": INCHES | {"variant": "knapsack", "stock": [{"id": "s", "length": 50, "width": 30}]},
    "strip": INCHES
    | {"variant": "strip_packing", "stock": [{"id": "roll", "length": None, "width": 48}]},
    "partial": INCHES | {"stock": [{"id": "s", "length": 50, "width": 30, "quantity": 1}]},
    "empty": INCHES | {"stock": [{"id": "s", "length": 50, "width": 30, "quantity": 0}]},
}


@pytest.fixture(scope="session")
def plans():
    problems = {n: Problem.model_validate(p | {"time_limit": 0.3}) for n, p in PROBLEMS.items()}
    return {name: (problem, solve(problem)) for name, problem in problems.items()}


@pytest.fixture(params=PROBLEMS)
def solved(request, plans):
    return plans[request.param]
