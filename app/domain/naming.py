"""A released name of `app.domain.inventory.naming`."""

from app.domain.inventory.naming import *
