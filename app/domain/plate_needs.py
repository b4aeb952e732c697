"""A released name of `app.domain.inventory.plate_needs`."""

from app.domain.inventory.plate_needs import *
