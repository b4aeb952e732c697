"""A released name of `app.domain.planning.worksheet`."""

from app.domain.planning.worksheet import *

Basis = InventorySnapshot
