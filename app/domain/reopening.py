"""A released name of `app.domain.inventory.reopening`."""

from app.domain.inventory.reopening import *
