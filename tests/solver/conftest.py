import pytest


@pytest.fixture(autouse=True)
def no_illegal_offers(request, caplog):
    """The incumbent refuses an illegal plan and goes on, which must not hide a broken search."""
    yield
    refusals = [r.getMessage() for r in caplog.get_records("call") if "illegal plan" in r.msg]
    assert not refusals or "refusals" in request.fixturenames, refusals


@pytest.fixture
def refusals(caplog):
    """For a test that expects some. Call it for their messages."""
    return lambda: [message for message in caplog.messages if "illegal plan" in message]
