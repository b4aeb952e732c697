"""Cut lists as people save them: the right parts, or a fault that names the cause."""

import io
import random
import zipfile

import openpyxl
import pytest

from app.formats.lists.parts import read_parts
from app.formats.lists.reading import MOST_BYTES, MOST_ROWS, MOST_UNPACKED_BYTES, Options
from app.formats.lists.stock import read_leftovers, read_plates

HEAD = "Name;Length;Width;Qty\n"
TABLE = [["Name", "Length", "Width", "Qty"], ["Tür", "700", "400", "2"], ["Décor", "80", "9", "1"]]
PARTS = [("Tür", 700, 400, 2), ("Décor", 80, 9, 1)]


def read(content, **options):
    raw = content.encode() if isinstance(content, str) else content
    return read_parts(raw, Options(**options))


def parts(content, **options):
    listed = read(content, **options)
    assert listed.faults == []
    return [(p.name, p.length, p.width, p.quantity) for p in listed.parts]


def fault(content, **options):
    (only,) = read(content, **options).faults
    return only


def workbook(**sheets):
    book, file = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(file)
    return file.getvalue()


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-32", "cp1252", "cp850", "mac-roman"],
)
def test_every_encoding_separator_and_line_end_gives_the_same_parts(encoding):
    for separator in ",;\t|":
        for end in ("\n", "\r\n", "\r"):
            assert parts(end.join(map(separator.join, TABLE)).encode(encoding)) == PARTS


@pytest.mark.parametrize(("name", "page"), [("Полка", "cp1251"), ("Półka", "cp1250")])
def test_another_code_page_must_be_named(name, page):
    raw = f"{HEAD}{name};700;400;1".encode(page)
    assert fault(raw).option == "encoding"
    assert parts(raw, encoding=page) == [(name, 700, 400, 1)]


@pytest.mark.parametrize(
    "headers",
    [
        "QUANTITY;width;PartName;Length_mm",
        "Stück;Breite [mm];Bezeichnung;Fertiglänge",
        "Nombre;Largeur;Désignation;Longueur en mm",
        "Cantidad;Ancho;Nombre;Largo",
        "Q.tà;Larghezza;Descrizione;Lunghezza",
        "Qtd.;Largura;Peça;Comprimento",
        "Qty;W;Label;H",
        "Qty（each）;Width;Name;Length（with grain）",
    ],
)
def test_headers_in_six_languages(headers):
    assert parts(f"{headers}\n2;400;a;700") == [("a", 700, 400, 2)]


@pytest.mark.parametrize(
    ("length", "width", "unit", "sizes"),
    [
        ("1.250,5", "1 200", "mm", (1250.5, 1200)),
        ("1,250", "400.5", "mm", (1250, 400.5)),
        ("1.250", "400,5", "mm", (1250, 400.5)),
        ("700.000", "12.250", "mm", (700, 12.25)),
        ("700 mm", "40cm", "mm", (700, 400)),
        ("1.125 in", "3/8", "in", (1.125, 0.375)),
        ("3' 1-1/2\"", "7⅝″", "in", (37.5, 7.625)),
        ("20 1/4", "12", "in", (20.25, 12)),
    ],
)
def test_sizes_in_every_spelling(length, width, unit, sizes):
    text = f"{HEAD}a;{length};{width};1"
    assert (read(text).unit, parts(text)) == (unit, [("a", *sizes, 1)])


@pytest.mark.parametrize(
    ("text", "option", "settled", "part"),
    [
        (HEAD + "a;1,250;400;1", "decimal", "point", (1250, 400, 1)),
        (HEAD + "a;1.250;400;1", "decimal", "point", (1.25, 400, 1)),
        (HEAD + "a;700;400;1.000", "decimal", "comma", (700, 400, 1000)),
        (HEAD + "a;70 cm;400;1", "unit", "mm", (700, 400, 1)),
        (HEAD + 'a;700;10";1', "unit", "mm", (700, 254, 1)),
        ("Name;Length;Width;Lot\na;700;400;3", "column", ["lot=quantity"], (700, 400, 3)),
        ("Name;Length;Width;Length\na;700;400;3", "column", ["4=ignore"], (700, 400, 1)),
        ("a\t700\t400", "column", ["1=name", "2=length", "3=width"], (700, 400, 1)),
    ],
)
def test_what_is_ambiguous_names_the_option_that_settles_it(text, option, settled, part):
    assert fault(text).option == option
    assert parts(text, **{option: settled}) == [("a", *part)]


def test_every_skipped_row_has_its_reason():
    rows = (
        "Job 4\n"
        + HEAD
        + "# b;1;1;1\nDoors\n#1;7;4;2\n;;;\nc;7;4;0\n"
        + HEAD
        + "Total;;;2\nd;?;4;1"
    )
    listed = read(rows, skip=[10])
    assert [part.name for part in listed.parts] == ["#1"]
    words = ["above", "comment", "title", "empty", "is 0", "repeats", "total", "request"]
    assert [row.row for row in listed.skipped] == [1, 3, 4, 6, 7, 8, 9, 10]
    assert all(word in row.reason for word, row in zip(words, listed.skipped, strict=True))


def test_all_bad_cells_are_named_at_once():
    listed = read(HEAD + "a;7O0;;1.5\nb;700;400;1\nc;231/4;0;\n")
    places = [(f.row, f.column) for f in listed.faults]
    assert places == [(2, 2), (2, 3), (2, 4), (4, 2), (4, 3), (4, 4)]
    assert [row.row for row in listed.bad_rows] == [2, 4]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("Name,Length,Width,Qty\na,700,5,400,2", "5 cells"),
        (HEAD + '"a;700;400;1\nb;700;400;1\n', "quotation mark"),
        ("Length (ft);Width (ft)\n8;4", "unit other than"),
        (" \n", "empty"),
        (HEAD, "no row"),
        (b"%PDF\x00\x01\xff" + b"x" * 99, "neither text"),
        (b"PK\x03\x04broken", "damaged"),
        (b"\xd0\xcf\x11\xe0", "XLS"),
    ],
)
def test_a_broken_file_names_its_cause(content, cause):
    assert cause in fault(content).cause


def test_names_stay_text():
    text = HEAD + '=1+1;7;4;1\n<script>;7;4;1\n"a ""b""\nc";7;4;1\nTotal length rail;7;4;1'
    names = ["=1+1", "<script>", 'a "b"\nc', "Total length rail"]
    assert [part[0] for part in parts(text)] == names


def test_bands_come_off_finished_sizes_only():
    head = "Name;Length{0};Width{0};Edge L1;Edge Length 2;Left band\n"
    row = "a;700;400;ABS 2 mm;PVC 23x0,8;Oak (1 mm x 22 mm)"
    assert parts(head.format("") + row) == [("a", 699, 397.2, 1)]
    assert parts(head.format("") + row, sizes="cut") == [("a", 700, 400, 1)]
    assert parts(head.format(" - raw") + row) == [("a", 700, 400, 1)]
    ticked = head.format("") + "a;700;400;x;-;0"
    assert fault(ticked).option == "band_thickness"
    assert parts(ticked, band_thickness=2) == [("a", 700, 398, 1)]


def test_each_thickness_is_a_material():
    text = "Length;Width;Height;Material\n7;4;18;Ash\n7;4;8;Ash\n7;4;8;Elm\n7;4;8;"
    listed = read(text, material="mdf", rename=["Ash 8 mm=back"])
    assert [part.material for part in listed.parts] == ["Ash 18 mm", "back", "Elm", "mdf"]


def test_spellings_of_one_material_share_their_sheets():
    listed = read("Length;Width;Material\n7;4;ASH\n7;4;Ash\n7;4;Ash\n7;4;ash.")
    assert {part.material for part in listed.parts} == {"Ash"}


def test_a_total_is_found_in_any_column():
    assert parts("Qty;Width;Length;Name\n2;4;7;a\n2;;;Total parts") == [("a", 7, 4, 2)]


def test_units_may_stand_in_a_row_below_the_headers():
    listed = read(HEAD + "-;[cm];[cm];pcs\na;70;40;1")
    assert (listed.unit, listed.faults, len(listed.parts)) == ("cm", [], 1)


def test_the_list_says_what_may_rotate():
    text = "Length;Width;Can Rotate (0 = No / 1 = Yes);Grain\n7;4;1;\n7;4;2;\n7;4;;ja\n7;4;;no"
    assert [part.can_rotate for part in read(text).parts] == [True, None, False, True]


def test_a_workbook_keeps_its_numbers_and_needs_one_list():
    rows = [["Job"], [], TABLE[0], ["a", 1.125, 0.1 + 0.2, 2]]
    assert parts(workbook(notes=[["hello"]], cut=rows), unit="m") == [("a", 1.125, 0.3, 2)]
    both = workbook(one=rows, two=TABLE)
    assert fault(both).option == "sheet"
    assert parts(both, sheet="two") == PARTS
    assert "formula" in fault(workbook(cut=[TABLE[0], ["a", "=700-2", 4, 1]])).cause


def test_input_past_a_limit_is_refused():
    bomb = io.BytesIO(workbook(cut=TABLE))
    with zipfile.ZipFile(bomb, "a", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/padding.xml", bytes(MOST_UNPACKED_BYTES))
    assert "unpacks to more than 50 MB" in fault(bomb.getvalue()).cause
    assert "larger than 10 MB" in fault(b"a" * (MOST_BYTES + 1)).cause
    assert "50,000 rows" in fault(HEAD + "a;7;4;1\n" * MOST_ROWS).cause


def test_plates_and_leftovers_are_read_alike():
    raw = "Format;Anzahl;Preis;Regal;Maserung\n280 x 207 cm;2;61,50 €;B;quer\n".encode()
    (plate,) = read_plates(raw, Options(), "mm").items
    assert (plate.length, plate.width, plate.quantity, plate.cost) == (2800, 2070, 2, 61.5)
    pieces = read_leftovers(raw, Options()).items
    assert [(p.length, p.grain, p.location) for p in pieces] == [(280, "along_width", "B")] * 2


def test_a_mangled_list_gives_parts_or_faults_and_never_an_exception():
    chance = random.Random(0)
    text = (
        "Name;Length;Width;Qty;Thickness;Edge L1;Price\na;700,5;3 1/2;2;18;ABS 2x22;4\nb;7;4;1;8;;"
    )
    noise = [*"\"';,.-/\n\t0129xe#½²٣\x00", "1e99", "mm", " ", "/0", "9" * 30, "9" * 5000]
    for _ in range(1000):
        letters = list(text)
        for _ in range(chance.randint(1, 4)):
            letters[chance.randrange(len(letters))] = chance.choice(noise)
        raw = "".join(letters).encode()
        listed, plates = read(raw), read_plates(raw, Options())
        assert (listed.parts or listed.faults) and (plates.items or plates.faults)
        assert all(part.length > 0 and part.width > 0 for part in listed.parts)


def test_extras_have_a_value_and_need_no_quantity():
    listed = read("Name;Length;Width;Qty;Extra;Value\na;700;400;0;5;1,50 €\nb;700;400;0;;")
    assert [(p.quantity, p.extra, p.value) for p in listed.parts] == [(0, 5, 1.5)]
    assert [row.row for row in listed.skipped] == [3]


def test_remarks_under_the_header_of_a_figure_are_not_read():
    text = "Name;Length;Width;Qty;Extra;Oversize;Value\na;700;400;2;hinges;no;high"
    assert parts(text) == [("a", 700, 400, 2)]
    assert read(text).columns[-1].field is None


@pytest.mark.parametrize(
    ("cell", "options", "sizes"),
    [
        ("", {"oversize": 2}, (704, 402)),
        ("1", {"oversize": 2}, (702, 400)),
        ("0", {"oversize": 2, "premill": 0.5}, (700, 398.5)),
        ("1", {"sizes": "cut"}, (700, 400)),
    ],
)
def test_finished_sizes_grow_by_what_is_milled_off(cell, options, sizes):
    text = f"Name;Length;Width;Qty;Edge L1;Oversize\na;700;400;1;ABS 2 mm;{cell}"
    assert parts(text, **options) == [("a", *sizes, 1)]


@pytest.mark.parametrize(
    ("header", "cell", "cause"),
    [("Extra", "-1", "is no quantity"), ("Oversize", "-1", "is no oversize")],
)
def test_a_bad_extra_or_allowance_is_named(header, cell, cause):
    assert cause in fault(f"Length;Width;Qty;{header}\n700;400;1;{cell}").cause
