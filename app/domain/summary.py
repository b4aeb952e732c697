"""A released name of `app.domain.cutting.summary`."""

from app.domain.cutting.summary import *
