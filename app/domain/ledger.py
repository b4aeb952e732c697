"""A released name of `app.domain.inventory.ledger`."""

from app.domain.inventory.ledger import *
