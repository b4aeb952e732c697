"""A released name of `app.domain.planning.costing`."""

from app.domain.planning.costing import *
