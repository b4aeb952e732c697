"""The import dialog asks about a column that it cannot settle."""

from playwright.sync_api import expect

from tests.web.planner import cell, confirm, needs_chromium

pytestmark = needs_chromium

LIST = (
    "Name\tLength\tWidth\tQty\tMaterial\tColour\tCabinet\n"
    "Side\t720\t560\t2\tMFC\tWhite\tSink\nDoor\t716\t596\t1\tMFC\tGrey\tSink"
)


def test_a_list_is_taken_only_once_its_question_is_answered(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cell(page, "Name", 1).click()
    page.evaluate("text => navigator.clipboard.writeText(text)", LIST)
    page.keyboard.press("ControlOrMeta+V")
    question = page.get_by_role("group", name="What is column “Colour”?")
    expect(question).to_contain_text("White")
    expect(page.get_by_label("Read column 7 as")).to_have_value("fields")
    page.get_by_role("button", name="Add to the cut list").click()
    expect(page.get_by_text("Answer the question")).to_be_visible()
    question.get_by_role("button", name="Part of the material's name").click()
    expect(question).to_be_hidden()
    confirm(page, "Add to the cut list")
    expect(cell(page, "Material", 2)).to_have_value("MFC Grey")


def test_a_split_size_and_an_unlikely_unit_are_settled_by_their_buttons(page):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cell(page, "Name", 1).click()
    text = "Piece,Length,Width,Qty,Comment\nDoor,120,29,5,2\nShelf,56,54,3,"
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+V")
    split = page.get_by_role("group", name="29,5 may be one size")
    split.get_by_role("button").first.click()
    unit = page.get_by_role("group", name="Are the sizes in centimetres?")
    expect(unit).to_contain_text("120 × 29,5 mm")
    unit.get_by_role("button").first.click()
    expect(unit).to_be_hidden()
    expect(page.get_by_role("dialog")).to_contain_text("Cut size (cm)", ignore_case=True)
