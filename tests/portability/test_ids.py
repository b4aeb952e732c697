"""Ids under a clock that stands still, or is set back."""

import time
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime, timedelta
from itertools import islice
from types import SimpleNamespace

from app.store.db import ids


def is_rising(drawn):
    times = [id[:-12] for id in drawn]  # without the random end
    return times == sorted(set(times)) and all(map(ids.is_id, drawn))


def test_ids_rise_while_the_clock_stands_still_or_goes_back(monkeypatch):
    now = time.time_ns()
    readings = iter([now] * 100 + [now - 3600 * 10**9] * 100)
    monkeypatch.setattr(ids, "time", SimpleNamespace(time_ns=readings.__next__))
    assert is_rising([ids.new_id("job") for _ in range(200)])


def test_threads_never_draw_the_same_time(monkeypatch):
    now = time.time_ns()
    monkeypatch.setattr(ids, "time", SimpleNamespace(time_ns=lambda: now))
    with ThreadPoolExecutor(4) as threads:
        drawn = list(threads.map(lambda _: [ids.new_id("job") for _ in range(2000)], range(4)))
    assert all(map(is_rising, drawn))
    assert is_rising(sorted(id for some in drawn for id in some))


def test_batches_of_one_moment_follow_each_other():
    moment = datetime.now(UTC)
    assert is_rising([id for _ in range(5) for id in islice(ids.ids_at("move", moment), 20)])


def test_a_batch_is_still_found_by_its_moment_after_the_clock_is_set_back():
    moment = datetime(2026, 1, 1, tzinfo=UTC)
    next(ids.ids_at("move", moment + timedelta(hours=1)))
    drawn = next(ids.ids_at("move", moment))
    assert ids.first_id_at("move", moment) <= drawn < ids.first_id_at("move", moment, 1)
