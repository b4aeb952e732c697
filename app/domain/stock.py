"""A released name of `app.domain.inventory.stock`."""

from app.domain.inventory.stock import *
