"""The requests offered in /docs. A test sends each as it stands there."""

import json
from importlib.resources import files

from fastapi.openapi.models import Example

_CABINET = {
    "parts": [
        {"id": "side", "length": 720, "width": 560, "quantity": 8},
        {"id": "shelf", "length": 564, "width": 540, "quantity": 6, "can_rotate": True},
    ],
    "stock": [{"id": "board", "length": 2800, "width": 2070, "cost": 61.5}],
    "saw": {"kerf": 4, "trim": 10},
}

_INCHES = {
    "unit": "in",
    "parts": [
        {"id": "door", "length": 30.25, "width": 14.875, "quantity": 6, "material": "oak"},
        {"id": "back", "length": 34.5, "width": 23.25, "quantity": 3, "material": "ply"},
    ],
    "stock": [
        {"id": "oak-4x8", "length": 96, "width": 48, "cost": 118, "material": "oak"},
        {"id": "oak-4x4", "length": 48, "width": 48, "cost": 64, "quantity": 1, "material": "oak"},
        {"id": "ply-4x8", "length": 96, "width": 48, "cost": 32, "material": "ply"},
    ],
    "saw": {"kerf": 0.125, "trim": {"left": 0.25, "bottom": 0.25}},
    "materials": {"ply": {"saw": {"kerf": 0.09375, "stages": 2, "first_cut": "along_length"}}},
    "time_limit": 5,
}

# No example holds a null: FastAPI drops nulls from the OpenAPI document.
_KNAPSACK = {
    "variant": "knapsack",
    "parts": [
        {"id": "worktop", "length": 1500, "width": 600, "quantity": 2, "value": 48},
        {"id": "shelf", "length": 800, "width": 280, "quantity": 6, "value": 11},
        {"id": "tray", "length": 400, "width": 300, "quantity": 20, "value": 4.5},
    ],
    "stock": [{"id": "beech", "length": 2500, "width": 1250}],
    "saw": {"kerf": 4, "trim": 10},
}

_STRIP = {
    "variant": "strip_packing",
    "parts": [
        {"id": "cover", "length": 900, "width": 620, "quantity": 6, "can_rotate": True},
        {"id": "flap", "length": 430, "width": 350, "quantity": 14},
    ],
    "stock": [{"id": "felt", "length": 3000, "width": 1400}],
    "saw": {"kerf": 1, "trim": {"bottom": 15, "top": 15}},
    "time_limit": 2,
}

_KITCHEN = json.loads((files("app") / "examples" / "kitchen.json").read_text(encoding="utf-8"))

JOB_REQUESTS = {
    "cabinets": Example(summary="Four cabinets from one board size", value={"problem": _CABINET}),
    "kitchen": Example(summary="A whole kitchen", value={"problem": _KITCHEN}),
    "inches": Example(
        summary="Inches, two materials with their own saw settings, limited stock",
        value={"problem": _INCHES},
    ),
    "knapsack": Example(summary="The most value from one sheet", value={"problem": _KNAPSACK}),
    "strip": Example(summary="The shortest run of a roll", value={"problem": _STRIP}),
    "method": Example(
        summary="A named method",
        value={"problem": _CABINET | {"method": "column_generation"}},
    ),
}
