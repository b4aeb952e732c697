"""A released name of `app.domain.checking.admission`."""

from app.domain.checking.admission import *
