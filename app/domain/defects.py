"""A released name of `app.domain.cutting.defects`."""

from app.domain.cutting.defects import *
