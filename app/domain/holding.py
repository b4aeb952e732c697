"""A released name of `app.domain.inventory.holding`."""

from app.domain.inventory.holding import *
