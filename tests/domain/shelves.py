"""One small problem and a true plan for it, as documents that a test can spoil.

Usable area 1..21 × 1..11, kerf 1:

    11 +-----------------------+
       |       leftover        |
     6 +-----------------------+
     5 +--------+ +------+ +---+
       |   a    | +------+ |   |     b is rotated and trimmed
       |        | |  b   | |   |
     1 +--------+ +------+ +---+
       1        9 10    16 17  21
"""


def cut(stage, x1, y1, x2, y2):
    return {"stage": stage, "x1": x1, "y1": y1, "x2": x2, "y2": y2}


def box(x, y, length, width, **fields):
    return {"x": x, "y": y, "length": length, "width": width, **fields}


def shelf_problem():
    return {
        "parts": [
            {"id": "a", "length": 8, "width": 4, "quantity": 2},
            {"id": "b", "length": 2, "width": 6, "quantity": 2, "can_rotate": True},
        ],
        "stock": [{"id": "plate", "length": 22, "width": 12, "cost": 13.2}],
        "saw": {"kerf": 1, "trim": 1, "stages": 2},
        "leftovers": {"min_length": 4, "min_width": 4},
    }


def shelf_pattern():
    return {
        "stock_id": "plate",
        "count": 2,
        "length": 22,
        "width": 12,
        "parts": [
            box(1, 1, 8, 4, part_id="a", rotated=False),
            box(10, 1, 6, 2, part_id="b", rotated=True),
        ],
        "cuts": [
            cut(1, 1, 5, 21, 5),
            cut(2, 9, 1, 9, 5),
            cut(2, 16, 1, 16, 5),
            cut(3, 10, 3, 16, 3),
        ],
        "leftovers": [box(1, 6, 20, 5)],
    }


def shelf_plan():
    return {
        "status": "feasible",
        "objective": 26.4,
        "bound": 13.2,
        "gap": 0.5,
        "leftover_value": 10,
        "patterns": [shelf_pattern()],
    }
