"""One Chromium and one service for all the page's tests. Each test finds both as new."""

import sqlite3
from contextlib import closing

import pytest
from playwright.sync_api import expect, sync_playwright

from tests.deployment import Deployment, eventually
from tests.web.planner import CHROMIUM

# This list replaces Playwright's own, so it repeats those that keep the browser to itself.
UNWANTED_FEATURES = [
    *("AimEnabled", "HttpsUpgrades", "LensOverlay", "MediaRouter", "NetworkTimeServiceQuerying"),
    *("OptimizationHints", "PaintHolding", "Translate"),
    # Every new window would load the address bar's two pages, at half the cost of a short test.
    *("WebUIOmniboxPopup", "WebUIOmniboxAimPopup"),
]
QUIET = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    f"--disable-features={','.join(UNWANTED_FEATURES)}",
]
PATIENCE_MS = 60_000


# Not for the session: Playwright keeps an event loop running, which would stop `asyncio.run`.
@pytest.fixture(scope="package")
def browser():
    expect.set_options(timeout=PATIENCE_MS)
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM, args=QUIET)


@pytest.fixture(scope="package")
def folder(tmp_path_factory):
    return tmp_path_factory.mktemp("shop")


@pytest.fixture(scope="package")
def deployment(folder):
    with Deployment(folder) as deployment:
        yield deployment.start()


@pytest.fixture(scope="package")
def empty_the_database(deployment, folder):
    """Call it to put back what the service had when it started."""
    with (
        closing(sqlite3.connect(folder / "data" / "offcut.db")) as live,
        closing(sqlite3.connect(":memory:")) as empty,
    ):
        live.backup(empty)
        yield lambda: empty.backup(live)


@pytest.fixture
def shop(deployment, empty_the_database):
    """The service, with an empty database and an idle solver."""
    yield deployment
    for status in ("queued", "running"):
        jobs = deployment.http.get("/v1/jobs", params={"status": status})
        for job in jobs.json()["items"] if jobs.is_success else []:  # a test may have made keys
            deployment.cancel(job)
    empty_the_database()
    eventually(lambda: deployment.http.get("/v1/jobs").is_success, "its keys to be forgotten")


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
