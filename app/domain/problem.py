"""A released name of `app.domain.cutting.problem`."""

from app.domain.cutting.problem import *
from app.domain.inputs import *
