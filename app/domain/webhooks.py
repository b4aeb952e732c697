"""A released name of `app.domain.planning.webhooks`."""

from app.domain.planning.webhooks import *
