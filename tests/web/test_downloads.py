"""What the page says about a download."""

from playwright.sync_api import expect

from tests.web.planner import download, needs_chromium, plan_the_cuts, type_rows

pytestmark = needs_chromium


def test_letters_that_cannot_be_printed_are_named_at_the_download(page):
    type_rows(page, ["棚板", 720, 560, 2])
    plan_the_cuts(page)
    download(page, "Excel")
    expect(page.get_by_role("alert")).to_have_count(0)
    assert download(page, "Labels").path().read_bytes().startswith(b"%PDF")
    expect(page.get_by_role("alert")).to_contain_text('appear as "?": 棚 板.')
