"""A released name of `app.domain.cutting.remainder`."""

from app.domain.cutting.remainder import *
