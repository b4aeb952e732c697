"""A released name of `app.domain.cutting.plan`."""

from app.domain.cutting.plan import *
