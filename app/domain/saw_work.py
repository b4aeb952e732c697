"""A released name of `app.domain.cutting.saw_work`."""

from app.domain.cutting.saw_work import *
