"""A released name of `app.domain.cutting.saw_limits`."""

from app.domain.cutting.saw_limits import *
