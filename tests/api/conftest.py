import pytest

from tests.api.shop import Shop


@pytest.fixture
def shop(offcut):
    """A material of its own on the shared service. Its ledger must add up afterwards."""
    shop = Shop(offcut.http)
    yield shop
    shop.audit()
