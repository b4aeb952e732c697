"""Long names, other scripts and the QR code, on every size of label and in the printout."""

import numpy as np
import pypdfium2
import pytest
import zxingcpp
from fontTools.fontBuilder import FontBuilder
from fontTools.pens.ttGlyphPen import TTGlyphPen

from app.domain.cutting.problem import Defect, Problem
from app.formats.documents.export import make
from app.solver import solve
from tests.formats.plans import OAK, codes_of, document, pages_of, two_doors

DECOR = "Egger H1145 ST10 Natural Bardolino Oak"
WORDY = "melamine faced chipboard of the second delivery, "
PAPERS = [{"paper": "a4"}, {"paper": "letter"}]
PAPERS += [{"paper": "roll", "roll_size": size} for size in ("50x25", "100x50", "60x60", "300x25")]


def boards(*materials, name="Side", **part):
    rows = list(enumerate(materials))
    side = {"name": name, "length": 600, "width": 500} | part
    sheet = {"length": 1000, "width": 500}
    problem = Problem.model_validate(
        {
            "parts": [side | {"id": f"p{at}", "material": code} for at, code in rows],
            "stock": [sheet | {"id": f"s{at}", "name": c, "material": c} for at, c in rows],
            "leftovers": {"min_length": 100, "min_width": 100},
            "time_limit": 0.3,
        }
    )
    return problem, solve(problem)


@pytest.fixture(scope="module")
def thick_and_thin():
    return boards(f"{DECOR} 18 mm", f"{DECOR} 8 mm", name="Tall larder unit, inner shelf, left")


@pytest.fixture(scope="module")
def crowded():
    names = (f"{DECOR} {WORDY}{finish} {WORDY}all edges sound" for finish in ("matt", "gloss"))
    bands = {edge: {"name": f"{DECOR} {edge}", "thickness": 1} for edge in ("length_1", "width_1")}
    return boards(*names, name=WORDY * 3 + "left", banding=bands)


def text_of(pdf):
    return " ".join(pages_of(pdf))


@pytest.mark.parametrize("paper", PAPERS)
def test_long_names_wrap_into_the_free_lines(thick_and_thin, paper):
    text = text_of(document("labels", thick_and_thin, **paper))
    assert text.count(f"{DECOR} 18 mm") == text.count(f"{DECOR} 8 mm") == 2  # part and leftover
    assert text.count("Tall larder unit, inner shelf, left") == 2 and "…" not in text


@pytest.mark.parametrize("paper", PAPERS)
def test_a_crowded_label_keeps_what_differs(crowded, paper):
    text = text_of(document("labels", crowded, **paper))
    assert [text.count(word) for word in ("matt", "gloss", "left", "width")] == [2] * 4


def test_the_printout_and_the_drawing_keep_what_differs(crowded):
    patterns = text_of(document("pdf", crowded)).partition("Settings each")[2].partition("Page")[0]
    for text in (patterns, document("svg", crowded).decode()):
        assert "…" in text and "matt" in text and "gloss" in text


def named(part_id, **part):
    problem, plan = two_doors(**part)
    (pattern,) = plan.patterns
    parts = [placed.model_copy(update={"part_id": part_id}) for placed in pattern.parts]
    door = problem.parts[0].model_copy(update={"id": part_id})
    chip = Defect(x=500, y=785, length=5, width=5)  # its mark reaches over the leftover's edge
    stock = [problem.stock[0].model_copy(update={"defects": [chip]})]
    return (
        problem.model_copy(update={"parts": [door], "stock": stock}),
        plan.model_copy(update={"patterns": [pattern.model_copy(update={"parts": parts})]}),
    )


@pytest.mark.parametrize("text", ["棚板", "側板左", "Полка", "رف", "선반", "Tür", "0012", "🚪"])
def test_a_code_scans_as_it_was_written(text):
    assert codes_of(document("labels", named(text), paper="roll")) == [text]


@pytest.mark.parametrize("paper", PAPERS)
@pytest.mark.parametrize("part_id", ["a", "b" * 20, "c" * 150])
def test_nothing_enters_the_four_modules_around_a_code(part_id, paper):
    solved = named(part_id, name="W" * 200, banding={"length_2": OAK, "width_2": OAK})
    found = 0
    for page in pypdfium2.PdfDocument(document("labels", solved, **paper)):
        picture = page.render(scale=3 if page.get_width() > 400 else 9, grayscale=True).to_pil()
        for code in zxingcpp.read_barcodes(picture, zxingcpp.BarcodeFormat.QRCode):
            first, last = code.position.top_left, code.position.bottom_right
            modules = 17 + 4 * int(code.extra["Version"])
            zone, blur = round(4 * (last.x - first.x) / modules), 2  # pixels
            ring = np.pad(np.array(picture), blur)  # black, past the paper's edge
            x0, y0, x1, y1 = (edge + blur for edge in (first.x, first.y, last.x, last.y))
            ring[y0 - blur : y1 + blur, x0 - blur : x1 + blur] = 255
            zone -= blur
            assert ring[y0 - zone : y1 + zone, x0 - zone : x1 + zone].min() == 255
            found += 1
    assert found == 3


@pytest.fixture(scope="module")
def font(tmp_path_factory):
    """It has a block for each of 棚, 板 and the Hebrew מ."""
    pen = TTGlyphPen(None)
    pen.moveTo((100, 0))
    for corner in ((100, 700), (900, 700), (900, 0)):
        pen.lineTo(corner)
    pen.closePath()
    glyphs = dict.fromkeys((".notdef", "a", "b", "c"), pen.glyph())
    builder = FontBuilder(1000)
    builder.setupGlyphOrder(list(glyphs))
    builder.setupCharacterMap(dict(zip(map(ord, "棚板מ"), "abc", strict=True)))
    builder.setupGlyf(glyphs)
    builder.setupHorizontalMetrics(dict.fromkeys(glyphs, (1000, 100)))
    builder.setupHorizontalHeader(ascent=800, descent=-200)
    builder.setupNameTable({"familyName": "Blocks", "styleName": "Regular", "psName": "Blocks"})
    builder.setupOS2(fsType=0)
    builder.setupPost()
    builder.save(path := tmp_path_factory.mktemp("font") / "blocks.ttf")
    return path


@pytest.mark.parametrize("format", ["labels", "pdf"])
def test_other_scripts_are_printed_with_a_font_and_named_without(format, font):
    solved = two_doors("棚板 Tür")
    with_font, without = make(format, *solved, font=font), make(format, *solved)
    assert "#1 棚板 Tür" in text_of(with_font.content) and with_font.warning is None
    assert "#1 ?? Tür" in text_of(without.content)
    assert "棚 板. Set OFFCUT_FONT" in without.warning
    assert make(format, *two_doors("Полка ½ Łódź")).warning is None


def test_a_script_that_would_be_set_backwards_is_not_printed(font):
    made = make("labels", *two_doors("מ"), font=font)
    assert "#1 ?" in text_of(made.content) and "No font helps" in made.warning


def test_a_font_that_cannot_be_read_is_named_as_the_cause(tmp_path):
    (path := tmp_path / "font.ttf").write_text("no font")
    assert "cannot be read" in make("labels", *two_doors("棚"), font=path).warning
