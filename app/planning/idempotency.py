"""Doing a request once, however often it is sent.

A use case that creates something is marked `@once` and calls `remember` inside its transaction.
The work and its result commit together, so no crash leaves one without the other, and no key is
ever "in progress". Of two requests that arrive together one takes the key; the other's work is
rolled back, and it answers with the winner's result.
"""

import hashlib
import json
from collections.abc import Callable
from dataclasses import replace
from datetime import timedelta
from functools import cache, wraps
from typing import Any, Concatenate, ParamSpec, TypeVar, get_type_hints

from pydantic import TypeAdapter
from sqlalchemy import Connection

from app.planning.errors import KeyReused
from app.planning.service import Service
from app.store import answers
from app.store.answers import Answer
from app.store.db.database import OUTAGES
from app.store.db.tables import now

P = ParamSpec("P")
T = TypeVar("T")
A = TypeVar("A")

_ANYTHING: TypeAdapter[Any] = TypeAdapter(Any)


class _Overtaken(Exception):
    """Another request has taken the key."""


def once(use_case: Callable[Concatenate[Service, P], T]) -> Callable[Concatenate[Service, P], T]:
    @cache
    def results() -> TypeAdapter[T]:
        return TypeAdapter(get_type_hints(use_case)["return"])

    @wraps(use_case)
    def guarded(service: Service, /, *args: P.args, **kwargs: P.kwargs) -> T:
        if service.retry is None or service.retry.looked_up:
            return use_case(service, *args, **kwargs)
        request = _fingerprint(service.retry.request, args, kwargs)
        retry = replace(service.retry, request=request, looked_up=True)
        first = _first_answer(service, retry.key)
        if first is None:
            try:
                return use_case(replace(service, retry=retry), *args, **kwargs)
            except OUTAGES:
                raise
            except Exception:
                # Besides taking the key, a twin's work may be the very cause of a refusal.
                first = _first_answer(service, retry.key)
                if first is None:
                    raise
        if first.fingerprint != retry.request:
            raise KeyReused
        retry.on_replay()
        return results().validate_json(first.document)

    return guarded


def remember(service: Service, connection: Connection, result: T) -> T:
    """The last step of the transaction. `result` is what the use case will return."""
    if retry := service.retry:
        answer = Answer(retry.request, _ANYTHING.dump_json(retry.answer_from(result)).decode())
        if not answers.add(connection, retry.key, answer):
            raise _Overtaken
    return result


def through(service: Service, step: Callable[[Service], T], answer_from: Callable[[T], A]) -> A:
    """For a use case whose transaction is that of another: there its own answer is remembered."""
    retry = service.retry and replace(service.retry, answer_from=answer_from)
    return answer_from(step(replace(service, retry=retry)))


def forget_old(service: Service) -> None:
    before = now() - timedelta(hours=service.settings.idempotency_hours)
    while True:
        with service.database.write() as connection:
            if not answers.forget(connection, before):
                return


def _first_answer(service: Service, key: str) -> Answer | None:
    with service.database.read() as connection:
        return answers.find(connection, key)


def _fingerprint(*request: object) -> str:
    """Of the request as parsed, so that spacing, field order and form boundaries do not count."""
    plain = _ANYTHING.dump_python(request, exclude_unset=True)
    return hashlib.sha256(json.dumps(plain, sort_keys=True, default=repr).encode()).hexdigest()
