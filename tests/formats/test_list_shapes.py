"""Lists that are more than one plain table, and what only workbooks have."""

import io
import zipfile

import openpyxl
import pytest

from tests.formats.test_lists import HEAD, fault, parts, read

A, B = ("a", 700, 400, 2), ("b", 600, 300, 1)


@pytest.mark.parametrize(
    "below",
    [
        "\nSummary by material\nAsh;5.2;1.1;3",
        "Zusammenfassung\n" + HEAD + "Ash;2800;2070;3",
        "\nMaterial;Area;Sheets\nAsh;5.2;3;1",
        "Hardware\nHinge;60;30;8",
        "\nStock sheets\n" + HEAD + "Ash;2800;2070;3",
    ],
)
def test_another_table_holds_no_parts(below):
    text = f"{HEAD}a;700;400;2\n{below}"
    assert parts(text) == [A]
    assert any("not part of the list" in note for note in read(text).notes)
    assert parts(f"{text}\n\n{HEAD}b;600;300;1") == [A, B]


def test_stock_above_the_parts_is_left_out():
    assert parts(f"Stock\n{HEAD}Ash;2800;2070;3\nParts\n{HEAD}a;700;400;2") == [A]
    keyed = "@,Length,Width\nS,2800,2070\n@,Length,Width,Quantity,Label\nP,700,400,2,a\nK,4,,,"
    assert parts(keyed) == [A]


def test_rows_without_a_material_among_others_get_a_note():
    notes = read("Length;Width;Material\n7;4;Ash\n7;4;").notes
    assert "Some rows name no material" in " ".join(notes)


def test_titles_give_the_material_where_no_column_does():
    listed = read(f"Board: Oak 19\n{HEAD}a;700;400;2\nMDF 8 mm\nDoors\nb;600;300;1")
    assert [part.material for part in listed.parts] == ["Oak 19", "MDF 8 mm"]


@pytest.mark.parametrize(
    ("header", "cell"),
    [
        ("Size", "700 x 400 x 19"),
        ("Size", "19x400x700"),
        ("Size", "700 × 19 × 400 mm"),
        ("Size (W x L x T)", "400x700x19"),
        ("TxWxL", "19*400*700"),
        ("Размер", "700х400х19"),
        ("Dimensions;;;Thickness", "400 mm;x;700 mm;19 mm"),
    ],
)
def test_sizes_in_one_cell(header, cell):
    text = f"Name;Qty;{header}\na;2;{cell}"
    assert parts(text, material="Ash") == [A]
    assert read(text, material="Ash").materials[0].thickness == 19


def test_headers_may_take_two_rows():
    assert parts("Name;Size;;Qty\n;Length;Width;\na;700;400;2") == [A]


def workbook(rows, merged=(), hidden=(), replace=("", "")):
    book, file, changed = openpyxl.Workbook(), io.BytesIO(), io.BytesIO()
    for row in [["Name", "Length", "Width", "Qty", "Material"], *rows]:
        book.active.append(row)
    for cells in merged:
        book.active.merge_cells(cells)
    for row in hidden:
        book.active.row_dimensions[row].hidden = True
    book.save(file)
    with zipfile.ZipFile(file) as old, zipfile.ZipFile(changed, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode().replace("<v />", "<v></v>").replace("<v/>", "<v></v>")
            new.writestr(name, text.replace(*replace))
    return changed.getvalue()


def test_a_merged_cell_holds_for_all_its_rows():
    listed = read(workbook([[*A, "Ash"], B, ["Doors"]], merged=["E2:E3", "A4:E4"]))
    assert (listed.faults, [part.material for part in listed.parts]) == ([], ["Ash", "Ash"])


def test_a_part_that_takes_two_rows_is_one_part():
    merged = [f"{column}2:{column}3" for column in "ABCD"]
    assert parts(workbook([[*A, "Ash"], [None] * 4 + ["sanded"]], merged)) == [A]


def test_hidden_rows_are_read_and_named():
    listed = read(workbook([A, B], hidden=[3]))
    assert len(listed.parts) == 2 and "Hidden rows are read too: 3." in " ".join(listed.notes)


@pytest.mark.parametrize("saved", ["", "0"])
@pytest.mark.parametrize("row", [["b", 600, 300, "=D2/2"], [*B, "=E2"]])
def test_a_formula_needs_a_true_result(row, saved):
    raw = workbook([A, row], replace=("<v></v>", f"<v>{saved}</v>"))
    assert "saved result" in fault(raw).cause


def test_a_formula_with_its_result_is_read():
    assert parts(workbook([A, ["b", 600, 300, "=D2/2"]], replace=("<v></v>", "<v>1</v>"))) == [A, B]


def test_an_escaped_line_end_is_no_part_of_a_name():
    listed = read(workbook([[*A, "Ash#"], [*B, "Ash"]], replace=("Ash#", "Ash_x000D_")))
    assert [part.material for part in listed.parts] == ["Ash", "Ash"]


def test_a_table_of_sheets_with_sizes_holds_no_parts():
    text = "Part;Qty;Size;Material\na;2;700 x 400;Ash\n\nMaterial;Sheets;Length;Width\nAsh;3;96;48"
    assert parts(text) == [A]


@pytest.mark.parametrize(("skip", "rows"), [([], [4, 5]), ([4], [5])])
def test_rows_under_other_headers_are_not_read_by_the_first(skip, rows):
    head = "Name;Length;Width;Qty\n"
    text = f"{head}a;700;400;2\n\nName;Qty;Width;Length\nc;2;296;716\n\n{head}b;600;300;1"
    listed = read(text, skip=skip)
    assert [part.name for part in listed.parts] == ["a", "b"]
    assert [each.row for each in listed.faults] == rows
    assert "headers in row 4 differ" in listed.faults[-1].cause


def test_a_ditto_mark_is_the_cell_above():
    listed = read("Length;Width;Material\n700;400;Ash\n600;ditto;''\n500;300;〃")
    assert [(p.width, p.material) for p in listed.parts] == [(400, "Ash")] * 2 + [(300, "Ash")]


def test_one_bad_cell_of_sizes_is_one_fault():
    assert len(read("Name;Size\na;700 x 400\nb;600").faults) == 1


@pytest.mark.parametrize("label", ["Subtotal Ash", "Total parts", "Ash"])
def test_a_sum_without_a_material_is_no_part(label):
    text = f"Name;Length;Width;Qty;Material\na;700;400;2;Ash\n{label};2800;2070;3;"
    assert parts(text) == [A]
    assert len(parts(f"{text}Ash")) == 2
