"""Plans for the documents' tests, and the ways to read a document back."""

import csv
import io

import pypdfium2
import zxingcpp
from ezdxf import recover
from pypdf import PdfReader

from app.domain.cutting.plan import Cut, Pattern, PlacedMatch, PlacedPart, Plan, Rectangle, Surplus
from app.domain.cutting.problem import Defect, Problem
from app.domain.cutting.summary import summarise
from app.formats.documents.export import render
from app.formats.documents.options import DocumentOptions

OAK = {"name": "oak", "thickness": 2}


def two_doors(name="Door", count=1, **part):
    """A sheet of 1000 × 800 with a trim of 10 and a kerf of 4. A strip of 400 holds a door and a
    rotated one; above it lies a leftover."""
    door = {"id": "door", "name": name, "length": 400, "width": 300, "can_rotate": True}
    problem = Problem.model_validate(
        {
            "parts": [door | {"quantity": 2 * count} | part],
            "stock": [{"id": "board", "name": name, "length": 1000, "width": 800, "cost": 12.5}],
            "saw": {"kerf": 4, "trim": 10},
            "leftovers": {"min_length": 350, "min_width": 350},
        }
    )
    cuts = [(1, 10, 410, 990, 410), (2, 410, 10, 410, 410), (2, 714, 10, 714, 410)]
    cuts.append((3, 10, 106, 410, 106))  # its waste lies below the door
    pattern = Pattern(
        stock_id="board",
        count=count,
        length=1000,
        width=800,
        parts=[
            PlacedPart(part_id="door", x=10, y=110, length=400, width=300, rotated=False),
            PlacedPart(part_id="door", x=414, y=10, length=300, width=400, rotated=True),
        ],
        cuts=[Cut(**dict(zip(Cut.model_fields, cut, strict=True))) for cut in cuts],
        leftovers=[Rectangle(x=10, y=414, length=980, width=376)],
    )
    cost, summary = 12.5 * count, summarise(problem, [pattern], 0)
    return problem, Plan(
        status="optimal", objective=cost, bound=cost, gap=0, patterns=[pattern], summary=summary
    )


def sink_bases(count=1, extra=0, book=None, **door):
    """Each sheet holds a block of a drawer and two doors, and two loose doors beside it. So many of
    all the loose doors are extras."""
    ordered = {"quantity": 4 * count - extra, "extra": extra}
    problem = Problem.model_validate(
        {
            "parts": [
                {"id": "drawer", "length": 100, "width": 604, "quantity": count},
                {"id": "door", "length": 400, "width": 300} | ordered | door,
            ],
            "matches": [{"id": "Sink", "layout": ["drawer", ["door", "door"]], "quantity": count}],
            "stock": [{"id": "board", "length": 908, "width": 604, "cost": 1}],
            "saw": {"kerf": 4, "book": book},
        }
    )
    cuts = [(1, 504, 0, 504, 604), (1, 100, 0, 100, 604)]
    cuts += [(2, 104, 300, 504, 300), (2, 508, 300, 908, 300)]
    doors = [
        PlacedPart(part_id="door", x=x, y=y, length=400, width=300, rotated=False)
        for x in (104, 508)
        for y in (0, 304)
    ]
    pattern = Pattern(
        stock_id="board",
        count=count,
        length=908,
        width=604,
        parts=[
            PlacedPart(part_id="drawer", x=0, y=0, length=100, width=604, rotated=False),
            *doors,
        ],
        cuts=[Cut(**dict(zip(Cut.model_fields, cut, strict=True))) for cut in cuts],
        matches=[PlacedMatch(match_id="Sink", x=0, y=0)],
    )
    return problem, Plan(
        status="optimal",
        objective=count,
        bound=count,
        gap=0,
        patterns=[pattern],
        surplus=[Surplus(part_id="door", quantity=extra)] if extra else [],
        summary=summarise(problem, [pattern], 0),
    )


def document(format, solved, **options):
    return render(format, *solved, DocumentOptions(**options))


def pages_of(pdf):
    return [" ".join(page.extract_text().split()) for page in PdfReader(io.BytesIO(pdf)).pages]


def codes_of(pdf):
    """What a scanner reads from the first page, printed at 200 dots to the inch."""
    picture = pypdfium2.PdfDocument(pdf)[0].render(scale=200 / 72).to_pil()
    return sorted(code.text for code in zxingcpp.read_barcodes(picture))


def rows_of(content):
    return list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"), newline="")))


def drawing_of(content):
    drawing, auditor = recover.read(io.BytesIO(content))
    assert not auditor.has_errors and not auditor.has_fixes
    return drawing


def flawed_glass(stacks=("A", "B")):
    """A sheet of 1000 × 800 without trim or kerf, whose parts are listed against their order.

    In the lower strip, waste with a defect lies before two panes. The next strip is widened to the
    saw's 200 for a slat. A second defect reaches from the waste beside that into the leftover.
    """
    defects = [(20, 100, 60, 40), (900, 480, 50, 70)]
    problem = Problem.model_validate(
        {
            "parts": [
                {"id": "slat", "length": 700, "width": 150, "stack": stacks[1]},
                {"id": "pane", "length": 400, "width": 300, "quantity": 2, "stack": stacks[0]},
            ],
            "stock": [
                {
                    "id": "glass",
                    "length": 1000,
                    "width": 800,
                    "cost": 1,
                    "defects": [dict(zip(Defect.model_fields, d, strict=True)) for d in defects],
                }
            ],
            "saw": {"min_strip": 200, "min_waste": 20},
            "leftovers": {"min_length": 300, "min_width": 300},
        }
    )
    cuts = [(1, 0, 300, 1000, 300), *((2, x, 0, x, 300) for x in (100, 500, 900))]
    cuts += [(1, 0, 500, 1000, 500), (2, 700, 300, 700, 500), (3, 0, 450, 700, 450)]
    pattern = Pattern(
        stock_id="glass",
        count=1,
        length=1000,
        width=800,
        parts=[
            PlacedPart(part_id="slat", x=0, y=300, length=700, width=150, rotated=False),
            PlacedPart(part_id="pane", x=500, y=0, length=400, width=300, rotated=False),
            PlacedPart(part_id="pane", x=100, y=0, length=400, width=300, rotated=False),
        ],
        cuts=[Cut(**dict(zip(Cut.model_fields, cut, strict=True))) for cut in cuts],
        leftovers=[Rectangle(x=0, y=500, length=1000, width=300)],
    )
    summary = summarise(problem, [pattern], 0)
    return problem, Plan(
        status="optimal",
        objective=1,
        bound=1,
        gap=0,
        leftover_value=0.375,
        patterns=[pattern],
        summary=summary,
    )
