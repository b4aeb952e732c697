"""A released name of `app.domain.checking.check`."""

from app.domain.checking.check import *
