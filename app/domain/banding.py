"""A released name of `app.domain.cutting.banding`."""

from app.domain.cutting.banding import *
