"""A released name of `app.domain.inventory.reports`."""

from app.domain.inventory.reports import *
