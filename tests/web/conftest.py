"""A real Chromium, and a service with an empty database for it to visit."""

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.deployment import Deployment
from tests.web.planner import CHROMIUM

QUIET = ["--disable-gpu", "--disable-quic", "--disable-background-networking"]
PATIENCE_MS = 60_000


# Not for the session: Playwright keeps an event loop running, which would stop `asyncio.run`.
@pytest.fixture(scope="module")
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("shop")


@pytest.fixture(scope="module")
def shop(folder):
    """Empty at the start of each file of tests."""
    with Deployment(folder) as deployment:
        yield deployment.start()


@pytest.fixture
def page(browser, shop):
    """The page, open. A script error, a breach of its policy or a call elsewhere fails the test."""
    home = str(shop.http.base_url)
    trouble = []
    with browser.new_context(base_url=home, viewport={"width": 1440, "height": 900}) as context:
        page = context.new_page()
        page.set_default_timeout(PATIENCE_MS)
        page.on("pageerror", lambda error: trouble.append(error))
        page.on("console", lambda line: "Security Policy" in line.text and trouble.append(line))
        page.on("request", lambda call: home not in call.url and trouble.append(call.url))
        page.goto("/")
        yield page
    assert trouble == []
