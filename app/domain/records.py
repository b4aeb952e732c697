"""A released name of `app.domain.inventory.records`."""

from app.domain.inventory.records import *
