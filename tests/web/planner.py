"""What a planner does on the page."""

import shutil

import pytest
from playwright.sync_api import expect

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser")
needs_chromium = pytest.mark.skipif(
    CHROMIUM is None, reason="Browser tests need Chromium, and there is none on PATH."
)


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def visit(page, name):
    page.get_by_role("link", name=name, exact=True).click()
    expect(page.get_by_role("heading", level=1)).to_have_text(name)


def cell(page, column, row):
    return page.get_by_label(f"{column}, row {row}", exact=True)


def fill_in(page, **values):
    for label, value in values.items():
        page.get_by_role("dialog").get_by_label(label.replace("_", " ")).fill(value)


def confirm(page, name):
    press(page, name)
    expect(page.get_by_role("dialog")).to_have_count(0)


def type_rows(page, *rows):
    """By keyboard alone: Tab from cell to cell, and Enter to the next row."""
    cell(page, "Name", 1).click()
    for row in rows:
        for value in row:
            page.keyboard.insert_text(str(value))
            page.keyboard.press("Tab")
        page.keyboard.press("Shift+Tab")
        page.keyboard.press("Enter")


def plan_the_cuts(page):
    """Returns the plan's id."""
    page.get_by_label("Search for up to").select_option("2")
    press(page, "Plan the cuts")
    expect(page.locator(".pattern").first).to_be_visible()
    return page.url.rsplit("/", 1)[1]


def download(page, name):
    with page.expect_download() as started:
        press(page, name)
    return started.value


def lose_reply(page, pattern, status=None, arrives=True):
    """The next change sent there gets no reply, or a proxy's page with this status."""

    def lose(route):
        if route.request.method == "GET":
            return route.fallback()
        if arrives:
            route.fetch()
        route.fulfill(status=status, body="<h1>Gateway</h1>") if status else route.abort()
        page.unroute(pattern, lose)

    page.route(pattern, lose)


def paste(page, text):
    page.context.grant_permissions(["clipboard-read", "clipboard-write"])
    cell(page, "Name", 1).click()
    page.evaluate("text => navigator.clipboard.writeText(text)", text)
    page.keyboard.press("ControlOrMeta+V")
    confirm(page, "Add to the cut list")


def save(page):
    press(page, "Save as an order for later")
    expect(page.get_by_role("heading", level=1)).to_have_text("Orders")
