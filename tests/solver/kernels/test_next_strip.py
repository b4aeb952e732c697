from fractions import Fraction

import numpy as np

from app.solver.kernels.next_strip import HEIGHT, PART_TYPE, WIDTH, next_strip
from tests.solver.kernels.twins import bounded_knapsack, dot, seeded, selections


def test_the_strip_is_the_densest_of_a_best_stack():
    for rng in seeded(150):
        sizes = sorted((rng.randint(2, 4), rng.randint(1, 5)) for _ in range(3))
        gains, wanted = [rng.randint(1, 30) for _ in sizes], [rng.randint(0, 2) for _ in sizes]
        width, free, exact = rng.randint(3, 8), rng.randint(1, 9), rng.random() < 0.5
        heights, widths = zip(*sizes, strict=True)
        strips = {}
        for height in set(heights):
            allowed = [h == height or (h < height and not exact) for h in heights]
            copies = np.multiply(wanted, allowed)
            strips[height] = bounded_knapsack(widths, gains, copies, width)
        stacks = [c for c in selections(free // h for h in strips) if dot(c, strips) <= free]
        most = max(dot(counts, strips.values()) for counts in stacks)
        densest = {
            max(Fraction(strips[h] * bool(n), h) for h, n in zip(strips, counts, strict=True))
            for counts in stacks
            if dot(counts, strips.values()) == most
        }

        items = np.array([(*size, own, 0) for own, size in enumerate(sizes) for _ in range(2)])
        items[:, -1] = exact & (np.diff(items[:, HEIGHT], prepend=0) > 0)
        left, chosen = np.array(wanted), np.empty(len(items), np.int64)
        size = next_strip(items, np.array(gains, float), left, width, free, chosen)
        strip = items[chosen[:size]]
        counts = np.bincount(strip[:, PART_TYPE], minlength=len(sizes))
        assert Fraction(int(counts @ gains), int(strip[:, HEIGHT].max(initial=1))) in densest
        assert strip[:, WIDTH].sum() <= width
        assert (left + counts).tolist() == wanted
        assert not exact or len(set(strip[:, HEIGHT])) <= 1
