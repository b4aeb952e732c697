"""A released name of `app.domain.cutting.replay`."""

from app.domain.cutting.replay import *
