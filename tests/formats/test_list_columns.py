"""Columns by their headers and contents: read, kept as fields, or asked about."""

import pytest

from tests.formats.test_lists import fault, parts, read

HEAD = "Name;Length;Width;Qty"


def two_rows(header, first, second):
    return f"{HEAD};{header}\na;700;400;1;{first}\nb;600;300;2;{second}"


def materials(text, **options):
    listed = read(text, **options)
    assert listed.faults == []
    return [part.material for part in listed.parts]


def bands(part):
    return [band and band.thickness for band in part.banding.edges]


@pytest.mark.parametrize(
    ("header", "first", "second", "expected"),
    [
        ("Material type", "Oak veneer", "White", ["Oak veneer", "White"]),
        ("Material type", "Sheet goods", "Sheet goods", [None, None]),
        ("Stock", "A-grade", "B-grade", ["A-grade", "B-grade"]),
        ("Made of", "MDF 19", "Birch ply", ["MDF 19", "Birch ply"]),
        ("Depth", "19", "5", ["19 mm", "5 mm"]),
        ("Thickness", "19", "19.02", ["Ash", "Ash"]),
        ("Thickness", "0.5", "0.55", ["0.5 mm", "0.55 mm"]),
        ("Material;Colour", "Ash;dark", "Elm;light", ["Ash", "Elm"]),
    ],
)
def test_boards_are_told_apart(header, first, second, expected):
    default = "Ash" if expected == ["Ash", "Ash"] else None
    assert materials(two_rows(header, first, second), material=default) == expected


@pytest.mark.parametrize(
    ("header", "first", "second", "answer"),
    [
        ("Look", "Oak", "Walnut", "5=material"),
        ("Notes", "in 18 mm ply", "MDF", "5=material"),
        ("Material;Colour", "MFC;red", "MFC;blue", "6=decor"),
        ("Material;Material type", "Oak;MDF", "Oak;Plywood", "6=decor"),
        ("Z", "18", "4", "5=thickness"),
        ("Z", "3/4", "1/4", "5=thickness"),
        ("Material;Z", "Oak;18 mm", "Oak;8 mm", "6=thickness"),
        ("Run", "along", "across", "5=grain"),
        ("Grain match", "1", "0", "5=grain"),
        ("Tape", "ABS 2 mm", "", "5=edges"),
        ("Edging", "ABS 2 mm", "", "5=edges"),
        ("Edge long;Cabinet", "ABS 2 mm;A", ";A", "5=length_edges"),
    ],
)
def test_a_column_in_doubt_is_a_question_that_each_answer_settles(header, first, second, answer):
    text = two_rows(header, first, second)
    question = fault(text)
    assert (question.option, question.answers[0]) == ("column", answer)
    for each in question.answers:
        assert not any(f.answers for f in read(text, column=[each]).faults)
    if answer.endswith(("material", "decor", "thickness")):
        assert len(set(materials(text, column=[answer], unit="mm"))) == 2


def test_other_columns_become_fields_unless_they_are_ignored():
    text = two_rows("Cabinet;Notes;Area;Notes;Shelf", f"12;{'n' * 300};0.28;x;top", "18;;0.18;;")
    first, second = read(text, column=["Shelf=ignore"]).parts
    assert first.fields == {"Cabinet": "12", "Notes": "n" * 199 + "…", "Notes 8": "x"}
    assert second.fields == {"Cabinet": "18"}


def test_a_line_gets_no_more_fields_than_it_may_have():
    many = ";".join(f"Tag {n}" for n in range(30))
    listed = read(two_rows(many, many, many))
    assert len(listed.parts[0].fields) == 20 and "20 fields at most" in listed.notes[-1]


@pytest.mark.parametrize(
    ("raw", "finished", "kind", "edge", "sheet", "hardware"),
    [
        tuple(language.split("|"))
        for language in (
            "Länge - roh;Breite - roh|Länge;Breite|Materialtyp;Materialname"
            "|Kantenband Breite 2|Platte|Zubehör",
            "Longitud - cruda;Ancho - crudo|Longitud;Anchura|Tipo de material;Material"
            "|Ancho de borde 2|Tablero|Accesorio",
            "Lunghezza - grezzo;Larghezza - grezzo|Lunghezza;Larghezza"
            "|Tipo di materiale;Nome del materiale|Larghezza bordo 2|Pannello|Accessori",
            "Comprimento - Bruto;Largura - Bruta|Comprimento;Largura"
            "|Tipo de Material;Nome do Material|Largura da Borda 2|Chapa|Fita de borda",
            "Lengte - onbewerkt;Breedte - onbewerkt|Lengte;Breedte"
            "|Type materiaal;Naam van materiaal|Kantenband breedte 2|Paneel|Kantenband",
            "Длина - пильная;Ширина - пильная|Пильная длина;Ширина"
            "|Тип материала;Имя материала|Кромка по ширине 2|Панель|Кромочный",
            "Довжина - пильна;Ширина - пильна|Довжина - фактична;Ширина - фактична"
            "|Тип матеріалу;Назва матеріалу|Крайка по ширині 2|Листовий|Фурнітура",
            "Długość - wstępna;Szerokość - wstępna|Długość;Szerokość"
            "|Typ materiału;Nazwa materiału|Szerokość krawędzi 2|Płyta|Obrzeże",
            "Hrubá délka;Hrubá šířka|Délka;Šířka|Druh materiálu;Název materiálu"
            "|Hrana napříč 2|Tabule|Kování",
        )
    ],
)
def test_opencutlist_gives_raw_sizes_and_bands(raw, finished, kind, edge, sheet, hardware):
    listed = read(
        f"{finished};{raw};{kind};{edge};Face\n"
        f"700;400;705;406;{sheet};Elm;ABS (1 mm x 22 mm);Oak (0,6 mm)\n"
        f"700;400;705;406;{sheet};Elm;;\n60;30;60;30;{hardware};Zinc;;"
    )
    assert listed.faults == []
    assert [(p.length, p.width, p.material) for p in listed.parts] == [(705, 406, "Elm")] * 2
    assert bands(listed.parts[0]) == [None, None, None, 1]


@pytest.mark.parametrize(
    ("headers", "name", "page"),
    [
        ("Название;Длина, мм;Ширина, мм;Кол-во", "Полка", "cp1251"),
        ("Название;Длина;Ширина;Кол-во", "Полка", "cp866"),
        ("Назва;Довжина;Ширина;Кількість", "Полиця", "cp1251"),
        ("Nazwa;Długość po słojach;Szerokość;Szt.", "Półka", None),
        ("Nazwa;Długość;Szerokość;Szt.", "Półka", "cp1250"),
        ("Nazwa;Długość;Szerokość;Ilość", "Półka", "iso8859-2"),
        ("Nazev;Delka;Sirka;Ks", "Dvířka", "cp1250"),
        ("Parça;Boy;En;Adet", "Kapı", "cp1254"),
        ("Naam;Lengte;Breedte;Aantal", "Zijde één", "cp1252"),
        ("Nome;C;L;Qtd", "Peça", "cp1252"),
        ("Description;Bounding Box Length;Bounding Box Width;QTY.", "Lid", "utf-8"),
    ],
)
def test_headers_and_code_pages(headers, name, page):
    raw = f"{headers}\n{name};700;400;2".encode(page or "utf-8")
    options = {} if page else {"column": ["2=length"]}
    assert parts(raw, **options) == [(name, 700, 400, 2)]
    assert read(raw, **options).unit == "mm"


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        ("1;0;0.4;2", [1, None, 0.4, 2]),
        ("ABS_Red_1.0_23;PVC 2;ПВХ 0,4х19;E_2mm", [1, 2, 0.4, 2]),
        ("1;0;+;-", [3, None, 3, None]),
        ("Oak 2;101;;", [3, 3, None, None]),
    ],
)
def test_the_thickness_of_a_band(cells, expected):
    listed = read(f"{HEAD};Front;Back;Left;Right\na;700;400;1;{cells}", band_thickness=3)
    assert bands(listed.parts[0]) == expected


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("Banding", "1W-2L", [3, 3, 3, None]),
        ("Edges;Edge material", "L2 W1;ABS 1 mm", [None, 1, 1, None]),
        ("Edge long;Edge short", "1;2", [3, None, 3, 3]),
        ("Edge length;Edge width", "ABS 1 mm, ABS 2 mm;ABS 1 mm", [1, 2, 1, None]),
    ],
)
def test_one_cell_may_band_several_edges(header, cells, expected):
    listed = read(f"{HEAD};{header}\na;700;400;1;{cells}", band_thickness=3)
    assert (listed.faults, bands(listed.parts[0])) == ([], expected)


def test_grain_along_the_width_turns_the_part_with_its_bands():
    listed = read(two_rows("Grain;Edge L1", "across;ABS 2 mm", "n/a;"))
    assert [(p.length, p.width, p.can_rotate) for p in listed.parts] == [
        (398, 700, False),
        (600, 300, True),
    ]
    assert bands(listed.parts[0]) == [None, None, None, 2]


def test_vertical_grain_needs_a_height_or_the_option():
    text = "Width;{};Grain\n400;700;horizontal"
    assert parts(text.format("Height")) == [(None, 400, 700, 1)]
    assert fault(text.format("Length")).option == "vertical"
    assert parts(text.format("Length"), vertical="width") == [(None, 700, 400, 1)]


def test_a_value_repeated_for_each_copy_is_read_once():
    (part,) = read(f"{HEAD};Rotation;Banding\na;700;400;2;W,W;N,N").parts
    assert (part.length, part.can_rotate, part.banding) == (400, False, None)


def test_sizes_by_axis_are_refused():
    assert "not in order" in fault("Length;Width;Height\n19;400;700").cause
    assert "not in order" in fault("Width;Height;Depth\n600;720;560").cause


def test_a_name_that_lists_many_parts_is_shortened():
    ((name, *_),) = parts(f"{HEAD}\n{','.join(['Tray/Side'] * 40)};700;400;40")
    assert len(name) <= 200 and name.endswith("Tray/Side, …")


@pytest.mark.parametrize("column", [[], ["5=edges"]])
@pytest.mark.parametrize(
    ("cell", "expected"),
    [
        ("1mm 1L", [1, None, None, None]),
        ("2L 1W ABS 0,8", [0.8, 0.8, 0.8, None]),
        ("ABS 2 mm L1 W2", [2, None, None, 2]),
        ("L1: 2 mm, 2W: 0.4 mm", [2, None, 0.4, 0.4]),
    ],
)
def test_a_cell_may_name_both_the_band_and_its_edges(cell, expected, column):
    listed = read(two_rows("Edging", "2mm all round", cell), column=column)
    assert [bands(part) for part in listed.parts] == [[2, 2, 2, 2], expected]


@pytest.mark.parametrize("cell", ["2mm all but L1", "2mm 1L and 1mm 2W", "2mm 1L, 1mm 1L"])
def test_a_band_with_edges_in_doubt_does_not_go_all_round(cell):
    listed = read(two_rows("Edging", "ABS 2 mm", cell), column=["5=edges"])
    assert [(each.row, each.field) for each in listed.faults] == [(3, "edges")]


def test_decor_codes_are_a_question_and_part_numbers_are_not():
    text = two_rows("Product code", "U702", "H3303")
    assert read(text).faults == []
    (asked,) = read(f"{text}\nc;500;300;1;U702").faults
    assert asked.answers[0] == "5=material"


def test_item_numbers_give_way_to_descriptions():
    listed = read("Item;Description;Length;Width\n1;Side;700;400\n2;Top;600;300")
    assert [(part.id, part.name) for part in listed.parts] == [("1", "Side"), ("2", "Top")]


def test_grain_as_axes_or_arrows():
    turned = [("a", 700, 400, 1), ("b", 300, 600, 2)]
    assert parts(two_rows("Grain", "X", "Y")) == turned
    assert parts(two_rows("Grain", "Y", "Y"))[1] == ("b", 600, 300, 2)
    assert parts(two_rows("Grain", "↕", "↔"), vertical="length") == turned
    assert {each.option for each in read(two_rows("Grain", "↕", "↔")).faults} == {"vertical"}


@pytest.mark.parametrize(("material", "is_noted"), [("Ash", True), ("Elm", False)])
def test_thicknesses_in_the_names_of_one_material_get_a_note(material, is_noted):
    text = f"{HEAD};Material\nSide 18mm;700;400;1;Ash\nBack 6 mm;600;300;1;{material}"
    assert any("may share a sheet" in note for note in read(text).notes) == is_noted
