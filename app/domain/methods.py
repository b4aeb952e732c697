"""A released name of `app.domain.checking.methods`."""

from app.domain.checking.methods import *
