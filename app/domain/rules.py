"""A released name of `app.domain.checking.rules`."""

from app.domain.checking.rules import *
