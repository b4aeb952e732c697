"""A released name of `app.domain.planning.batches`."""

from app.domain.planning.batches import *
