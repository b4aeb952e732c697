"""A released name of `app.domain.cutting.goal`."""

from app.domain.cutting.goal import *
