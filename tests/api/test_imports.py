"""Lists into the inventory, and their bands through to the plan."""

import pytest

from tests.formats.saw import Saw
from tests.formats.test_ptx_list import WARDROBE

LIST = "Name;Length;Width;Qty;Edge W1\nDoor;602;500;2;ABS 2 mm\nTotal;;;2;\n"


def send(shop, path, text, status, **options):
    params = {"material": shop.code} | options
    reply = shop.http.post(f"/v1/imports/{path}", content=text.encode(), params=params)
    assert reply.status_code == status, reply.text
    return reply.json()


def test_a_preview_explains_and_stores_nothing(shop):
    preview = send(shop, "orders/preview", LIST + "Shelf;5O0;400;1;", 200)
    fields = [column["field"] for column in preview["columns"]]
    assert fields == ["name", "length", "width", "quantity", "width_1"]
    assert [row["row"] for row in preview["skipped"]] == [3]
    assert [(f["row"], f["column"], f["value"]) for f in preview["faults"]] == [(4, 2, "5O0")]
    assert shop.all("orders") == []
    (line,) = preview["parts"]
    del line["row"]
    assert shop.call("POST", "orders", {"parts": [line]}, 201)["parts"][0]["cut_length"] == 600


@pytest.mark.parametrize("capitals", [1, 2])
@pytest.mark.parametrize("spelled", [str.lower, str.upper])
def test_two_spellings_of_a_material_get_one_note(shop, spelled, capitals):
    shop.code = spelled(f"oak-{shop.code}")
    shop.put()
    other = shop.code.swapcase()
    names = [shop.code.upper()] * capitals + [shop.code.lower()] * (3 - capitals)
    text = "Length;Width;Qty;Material\n" + "".join(f"600;400;1;{name}\n" for name in names)
    preview = send(shop, "orders/preview", text, 200)
    assert {part["material"] for part in preview["parts"]} == {shop.code}
    (note,) = [note for note in preview["notes"] if "taken as" in note and other[:8] in note]
    assert note.index(other[:8]) < note.index("taken as") < note.index(shop.code[:8])


def test_a_list_with_faults_is_refused_whole(shop):
    refusal = send(shop, "orders", LIST + "a;5O0;400;1;\nb;500;-4;1;", 422)
    assert [e["field"] for e in refusal["errors"]] == [
        "row 4, column Length",
        "row 5, column Width",
    ]
    assert "no material" in send(shop, "orders", LIST, 422, material="unheard of")["detail"]
    assert shop.all("orders") == []


def test_a_question_is_answered_by_an_option_and_other_columns_are_stored(shop):
    text = "Name;Length;Width;Qty;Cabinet;Run\nDoor;600;500;2;Sink;across"
    (question,) = send(shop, "orders/preview", text, 200)["faults"]
    assert question["answers"] == ["6=grain", "6=can_rotate", "6=fields", "6=ignore"]
    (error,) = send(shop, "orders", text, 422)["errors"]
    assert error["field"] == "column Run"
    (line,) = send(shop, "orders", text, 201, column="6=grain")["order"]["parts"]
    assert (line["length"], line["fields"]) == (500, {"Cabinet": "Sink"})


def test_an_upload_is_planned_with_its_bands(shop):
    send(shop, "plates", "Length,Width,Qty,Price\n1000,500,5,$10.50", 201)
    params = {"material": shop.code, "reference": "K-17"}
    reply = shop.http.post(
        "/v1/imports/orders", files={"file": LIST.encode("utf-16")}, params=params
    )
    order = shop.http.get(reply.headers["Location"]).json()
    assert order == reply.json()["order"] and order["reference"] == "K-17"
    plan = shop.plan(order)
    assert plan["objective"] == 21
    band = {"name": "ABS 2 mm", "thickness": 2, "edges": 2, "metres": 1}
    assert plan["summary"]["banding"] == [band]


def test_sizes_are_stored_in_the_unit_of_their_material(shop):
    shop.put(unit="in", thickness=0.75)
    for text in ("Length;Width;Qty\n20;10;2", "Length (mm);Width (mm);Qty;T\n508;254;2;19"):
        pieces = send(shop, "leftovers", text, 201)["items"]
        assert [(piece["length"], piece["width"]) for piece in pieces] == [(20, 10)] * 2
    thin = send(shop, "leftovers", "Length;Width;Thickness\n20;10;1/4", 422)
    assert "thickness of 0.25" in thin["detail"]


def test_an_order_line_is_cut_at_its_finished_size_less_the_bands(shop):
    shop.plate()
    banding = {"width_1": {"name": "ABS", "thickness": 2}}
    finished, cut = shop.order(banding=banding), shop.order(banding=banding, sizes="cut")
    assert [part["length"] for part in shop.problem(shop.plan(finished, cut))["parts"]] == [
        598,
        600,
    ]
    for band in ({"name": "ABS"}, {"name": "ABS", "thickness": 600}):
        line = shop.sized(600, banding={"width_1": band})
        assert "band" in shop.call("POST", "orders", {"parts": [line]}, 422)["detail"]


def test_a_ptx_file_gives_the_order_and_the_stock_and_comes_back_as_a_plan(shop):
    shop.put(thickness=19, saw={"kerf": 4, "book": 3})
    text = WARDROBE.replace("ASH_19,Ash 19", f"{shop.code},")
    stored = send(shop, "orders", text, 201, reference="W-4")
    lines = [(p["cut_width"], p["quantity"], p["extra"]) for p in stored["order"]["parts"]]
    assert lines == [(580.5, 2, 0), (560, 3, 2)]
    assert "Import them as plates" in stored["notes"][-1] and shop.all("plates") == []
    assert [plate["cost"] for plate in send(shop, "plates", text, 201)["items"]] == [50]
    (piece,) = send(shop, "leftovers", text, 201)["items"]

    plan = shop.plan(stored["order"])
    saw = Saw(shop.http.get(f"/v1/plans/{plan['id']}/export/ptx").content)
    assert [label[4] for label in saw.labels.values()] == ["W-4"] * 2
    assert saw.materials["1"][2:5] == ["19.0", "3", "4.0"]
    assert {board[0] for board in saw.boards.values()} <= {"ASH/01", piece["code"]}


def test_a_material_s_oversize_enlarges_finished_sizes_once(shop):
    shop.put(oversize=2)
    for header, cut in (("Length;Width", 604), ("Cut length;Cut width", 600)):
        (line,) = send(shop, "orders", f"{header};Qty\n600;400;1", 201)["order"]["parts"]
        assert line["cut_length"] == cut
