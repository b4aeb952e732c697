"""A released name of `app.domain.planning.distinct_names`."""

from app.domain.planning.distinct_names import *
