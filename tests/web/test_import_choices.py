"""What is chosen in the import dialog: how long it holds, and what it does to the stock."""

import pytest
from playwright.sync_api import expect

from tests.api.shop import Shop
from tests.formats.test_lists import workbook
from tests.web.planner import (
    cell,
    confirm,
    lose_reply,
    needs_chromium,
    plan_the_cuts,
    press,
    visit,
)

pytestmark = needs_chromium

HEAD = "Name,Length,Width,Qty\n"
ADD = "Add to the cut list"


@pytest.fixture
def oak(shop):
    return Shop(shop.http)


def write(page, text):
    page.get_by_label("The list as text").fill(text)


def paste(page, text, opener="Import or paste"):
    press(page, opener)
    write(page, text)


def choose(page, name, content):
    file = {"name": name, "mimeType": "application/octet-stream", "buffer": content}
    page.get_by_role("dialog").locator("[type=file]").set_input_files(file)


def read(page):
    """The good rows of the preview."""
    return page.get_by_role("dialog").locator("table").last.locator("tbody tr")


def test_answers_are_remembered_once_the_list_is_taken_and_can_be_forgotten(page, shop):
    text = "Name,Length,Width,Qty,Material,Colour\nA,720,560,2,MFC,White\nB,716,596,1,MFC,Grey"
    question = page.get_by_role("group", name="What is column “Colour”?")
    for end in ("Cancel", ADD):
        paste(page, text)
        expect(question).not_to_contain_text("=")
        question.get_by_role("button", name="Part of the material's name").click()
        expect(question).to_be_hidden()
        confirm(page, end)
    paste(page, text.replace("Grey", "Red"))
    expect(page.get_by_role("group", name="Remembered answers")).to_contain_text("Colour")
    expect(read(page).last).to_contain_text("MFC Red")
    press(page, "Forget these answers")
    expect(question).to_be_visible()
    assert shop.http.get("/v1/imports/answers").json()["items"] == []


def test_the_same_plate_list_again_is_an_update_or_a_delivery(page, oak):
    visit(page, "Plates")
    for listed, way, held in [(5, None, 5), (4, "Update", 4), (4, "Add", 8)]:
        paste(page, f"Material,Length,Width,Qty\n{oak.code},2800,2070,{listed}", "Import a list")
        if way:
            press(page, "Store the plates")
            expect(page.get_by_role("alert")).to_contain_text("Choose whether to update")
            page.get_by_role("radio", name=way).click()
            expect(page.locator("[data-label=Afterwards]")).to_have_text(str(held))
        confirm(page, "Store the plates")
        assert [plate["quantity"] for plate in oak.all("plates")] == [held]
    oak.audit()


@pytest.mark.slow
def test_a_file_of_an_unknown_material_is_stored_once_despite_a_lost_reply(page, oak):
    visit(page, "Rack")
    press(page, "Import a list")
    choose(page, "rack.xlsx", workbook(Rack=[["Material", "Length", "Width"], ["Eiche", 900, 600]]))
    press(page, "Store the leftovers")
    expect(page.get_by_role("alert")).to_contain_text("Choose a material for each")
    page.get_by_label("Take “Eiche” as").select_option(oak.code)
    lose_reply(page, lambda url: url.split("?")[0].endswith("/imports/leftovers"))
    press(page, "Store the leftovers")
    expect(page.get_by_role("alert")).to_contain_text("cannot be reached")
    confirm(page, "Store the leftovers")
    assert len(oak.all("leftovers")) == 1


def test_a_row_that_is_left_out_follows_the_text(page):
    side, bad, door = "Side,720,560,2\n", "Bad,5O0,400,1\n", "Door,716,596,1\n"
    paste(page, HEAD + side + bad + door)
    press(page, "Leave out row 3")
    write(page, HEAD + "Top,800,560,1\n" + side + bad + door)
    expect(read(page)).to_contain_text(["Top", "Side", "Door"])
    expect(page.get_by_role("button", name="Leave out")).to_have_count(0)
    write(page, HEAD + "Top,800,560,1\n" + side + door)
    confirm(page, ADD)
    expect(cell(page, "Name", 3)).to_have_value("Door")


@pytest.mark.slow
def test_assigned_columns_outlive_a_typo_but_not_another_list(page):
    paste(page, "Side,2,720,560\nDoor,1,716,596")
    for column, field in [(2, "quantity"), (3, "length"), (4, "width")]:
        with page.expect_response(lambda reply, field=field: f"%3D{field}" in reply.url):
            page.get_by_label(f"Read column {column} as").select_option(field)
    write(page, "Side,2,720,560\nDoor,1,715,596")
    expect(read(page).last).to_contain_text("715 × 596")
    write(page, HEAD + "Side,720,560,2")
    expect(read(page)).to_contain_text(["720 × 560"])
    with page.expect_response(lambda reply: "column=" in reply.url):
        page.get_by_label("Read column 4 as").select_option("ignore")
    write(page, "Name,Length,Width,Quantity\nSide,720,560,2")
    confirm(page, ADD)
    expect(cell(page, "Quantity", 1)).to_have_value("2")


def test_choices_stay_behind_with_their_worksheet_and_their_file(page):
    head = HEAD.strip().split(",")
    bad, good = [head, ["Bad", "x", 40, 1], ["Top", 80, 56, 1]], [head, ["Side", 720, 560, 2]]
    press(page, "Import or paste")
    choose(page, "two.xlsx", workbook(Bath=bad, Hall=good))
    page.get_by_label("Worksheet").select_option("Bath")
    press(page, "Leave out row 2")
    page.get_by_label("Unit, if none is named").select_option("cm")
    page.get_by_label("Worksheet").select_option("Hall")
    expect(read(page)).to_contain_text(["720 × 560"])
    page.get_by_label("Unit, if none is named").select_option("cm")
    choose(page, "one.csv", (HEAD + "Door,716,596,1").encode())
    expect(page.get_by_label("Unit, if none is named")).to_have_value("")
    confirm(page, ADD)
    expect(cell(page, "Length", 1)).to_have_value("716")


@pytest.mark.slow
def test_an_inch_list_keeps_its_fractions_and_its_boards_in_mm(page):
    page.get_by_label("Sizes in", exact=True).select_option("in")
    paste(page, "Name,Length,Width,Material,Thickness\nSide,30,24,Ply,18\nBack,30,20,Ply,1/4")
    expect(read(page).first).to_contain_text("Ply 0.70866")
    page.get_by_label("Unit, if none is named").select_option("in")
    page.get_by_label("Band thickness").fill("1/32")
    write(page, "Name,Length,Width,Material,Thickness\nSide,30 1/2,24,Ply,18\nBack,30,20,Ply,6")
    expect(read(page).first).to_contain_text("30 1/2 × 24")
    expect(read(page).first).to_contain_text("Ply 0.70866")


@pytest.mark.slow
def test_a_fault_is_told_in_the_screens_words_and_fractions(page, shop):
    ply, dialog = Shop(shop.http, unit="in", thickness=0.75), page.get_by_role("dialog")
    paste(page, "Name,Length,Width,Can rotate,Can rotate\nSide,720,560,yes,no")
    expect(dialog.locator(".banner.bad").first).to_contain_text("Can rotate")
    expect(dialog).not_to_contain_text("can_rotate")
    write(page, f"Name,Length,Width,Material,Thickness\nBack,30,20,{ply.code},1/4")
    expect(dialog.get_by_role("alert")).to_contain_text("a thickness of 1/4")
    expect(dialog).not_to_contain_text("rename")
    page.get_by_label(f"Take “{ply.code}” as").fill("Thin ply")
    page.keyboard.press("Tab")
    expect(read(page)).to_contain_text(["Thin ply"])


@pytest.mark.slow
def test_parts_that_do_not_turn_still_do_not_in_the_material_made_for_them(page, shop):
    paste(page, "Name,Length,Width,Qty,Material\nSide,1100,900,2,Ash\nTop,700,2000,4,Ash")
    confirm(page, ADD)
    page.get_by_text("The inventory", exact=True).click()
    press(page, "Create Ash")
    confirm(page, "Save the material")
    problem = shop.http.get(f"/v1/plans/{plan_the_cuts(page)}/problem").json()
    assert [part["can_rotate"] for part in problem["parts"]] == [False, False]


@pytest.mark.slow
def test_a_question_about_the_unit_is_answered_once_and_again_if_it_makes_no_sense(page):
    head, metres = (
        "Part,Length,Width,Pieces\n",
        page.get_by_role("button", name="Metres", exact=True),
    )
    paste(page, head + "Door,1.2,0.6,1")
    metres.click()
    expect(metres).to_be_hidden()
    confirm(page, ADD)
    paste(page, head + "Door,1.8,0.45,1")
    expect(page.get_by_role("group", name="Remembered answers")).to_contain_text("the unit is m")
    write(page, head + "Door,71.6,59.6,1")
    expect(page.get_by_role("button", name="Centimetres", exact=True)).to_be_visible()
