"""The start of the two-stage knapsack models: take strips out of a pattern, and put in others."""

import random

import numpy as np

from app.solver.core.control import Control
from app.solver.kernels.next_strip import next_strip
from app.solver.models.frames import Frame, Strip

FINEST = 1000  # steps along a side; finer sizes are rounded up
MOST_ITEMS = 5000  # copies; beyond that each strip's knapsack is too slow for a mere start
ROUNDS_PER_ORIENTATION = 60  # so that a small order does not use up its share of the time
MOST_REMOVED = 4  # strips in one round: enough to trade parts, while most of the pattern stays
MOST_NOISE = 0.5  # the share by which a part's worth may be raised, so that refills differ
NOISE_SKEW = 3  # the power of the draw that scales the noise: most rounds get little
FIRST_MARGIN = 0.01  # the mean share of worth that a round may lose at first, to leave a local best


def improve_strips(frame: Frame, strips: list[Strip], control: Control, seed: int) -> list[Strip]:
    """A pattern no worse than `strips`. It may get worse on the way, by a shrinking margin."""
    instance, orientations = frame.instance, frame.orientations[::-1]
    copies = np.minimum(
        instance.demand[instance.type_of[orientations]], frame.width // frame.widths[orientations]
    )
    if copies.sum() > MOST_ITEMS:
        return strips
    orientations = np.repeat(orientations, copies)
    height, width = min(frame.height, FINEST), min(frame.width, FINEST)
    heights = -(-frame.heights * height // frame.height)
    apart = instance.exact & (np.diff(frame.heights[orientations], prepend=0) > 0)
    widths = -(-frame.widths[orientations] * width // frame.width)
    items = np.column_stack([heights[orientations], widths, instance.type_of[orientations], apart])
    part_types, worths = instance.type_of.tolist(), np.array(instance.worths, float)
    chance, noise = random.Random(seed), np.random.default_rng(abs(seed))
    chosen = np.empty(len(items), np.int64)

    def refill(kept: list[Strip]) -> list[Strip]:
        used = [part_types[orientation] for strip in kept for orientation in strip]
        wanted = instance.demand - np.bincount(np.array(used, np.int64), minlength=len(worths))
        free = height - sum(int(heights[strip[0]]) for strip in kept)
        spread = MOST_NOISE * chance.random() ** NOISE_SKEW
        gains = worths * (1 + spread * noise.random(len(worths)))
        while free > 0 and not control.stopped:
            size = next_strip(items, gains, wanted, width, free, chosen)
            if not size:
                break
            kept.append(orientations[chosen[:size]].tolist())
            free -= int(heights[kept[-1][0]])
        return kept

    def worth(pattern: list[Strip]) -> int:
        return sum(
            instance.worths[part_types[orientation]] for strip in pattern for orientation in strip
        )

    best, value = strips, worth(strips)
    most, rounds = value, ROUNDS_PER_ORIENTATION * len(frame.orientations)
    for done in range(rounds):
        if control.stopped:
            break
        staying = max(0, len(strips) - chance.randint(1, MOST_REMOVED))
        trial = refill(chance.sample(strips, staying))
        gained = worth(trial)
        if gained >= value * (1 - FIRST_MARGIN * (1 - done / rounds) * chance.expovariate(1)):
            strips, value = trial, gained
        if gained > most:
            best, most = trial, gained
    return best


def warm_up() -> None:
    items, one = np.array([[1, 1, 0, 0]], np.int64), np.ones(1, np.int64)
    next_strip(items, np.ones(1), one, 1, 1, one.copy())
