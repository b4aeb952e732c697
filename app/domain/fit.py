"""A released name of `app.domain.cutting.fit`."""

from app.domain.cutting.fit import *
