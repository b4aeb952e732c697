"""Pricing on a roll, where a pattern is one section and costs its own length."""

import math

import numpy as np

from app.solver.core.grid import Grid
from app.solver.core.instance import Instance
from app.solver.kernels import staged_knapsack
from app.solver.kernels.compile import Array
from app.solver.kernels.staged_knapsack import ALONG, VALUE
from app.solver.search.columns.pricing import Priced, Pricer

SECTIONS_A_VARIANT = 2  # a section is one strip, so it takes more of them to cover the order


def pricer_for(instance: Instance, grid: Grid, halt: Array) -> Pricer:
    return (RollPricer if instance.is_roll else Pricer)(instance, grid, halt)


class RollPricer(Pricer):
    def capacities(self, values: Array, priced: Priced) -> list[int]:
        """The roll's capacity over the length of the sheet, if sections can be longer than that.

        Wherever the roll is crossed, the parts met fit its width, and each is worth its value
        spread over its length.
        """
        instance = self.instance
        if not instance.shortened and self._seen.all():
            return priced.ceilings
        lengths, weights = instance.orientations[:, 0].tolist(), values[instance.type_of].tolist()
        worths = [-(-w * instance.costs[0] // x) for w, x in zip(weights, lengths, strict=True)]
        widths, cells = self.grid.orientations[:, 1].tolist(), self._cells[1]
        if not all(widths):
            true_widths, across = instance.orientations[:, 1].tolist(), int(instance.sheets[0, 1])
            return [max(-(-w * across // y) for w, y in zip(worths, true_widths, strict=True))]
        best = np.zeros(cells + 1, np.int64)
        for worth, width in zip(worths, widths, strict=True):
            while width <= cells:
                best[width:] = np.maximum(best[width:], best[: cells + 1 - width] + worth)
                worth, width = 2 * worth, 2 * width
        return [int(best[-1])]

    def _top_stage(self, strips: Array, cells: int, variants: int) -> tuple[Array, Array]:
        """The strips of most value for their length, each as a section, valued at full length."""
        full = self.grid.scales[0] * self.instance.costs[0]
        densest = np.argsort(-strips[:, VALUE] / strips[:, ALONG])[: SECTIONS_A_VARIANT * variants]
        rows = [strips[strip : strip + 1] for strip in densest.tolist()]
        groups = [
            staged_knapsack.top_stage(row, int(row[0, ALONG]), 1, self._store)[1][0] for row in rows
        ]
        worth = [math.ceil(int(row[0, VALUE]) * full / int(row[0, ALONG])) for row in rows]
        return np.array(worth, np.int64), np.array(groups, np.int64)
