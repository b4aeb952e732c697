"""A released name of `app.domain.checking.further_rules`."""

from app.domain.checking.further_rules import *
