"""A released name of `app.domain.cutting.matches`."""

from app.domain.cutting.matches import *
