"""A released name of `app.domain.inventory.material`."""

from app.domain.inventory.material import *
