"""A released name of `app.domain.inventory.order_matches`."""

from app.domain.inventory.order_matches import *
