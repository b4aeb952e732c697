"""A released name of `app.domain.inventory.order`."""

from app.domain.inventory.order import *
