"""The model's objective: a knapsack (1), cutting stock (15) or a strip (16), as one maximum."""

from dataclasses import dataclass

import numpy as np

from app.solver.core.incumbent import Incumbent
from app.solver.core.instance import Instance
from app.solver.kernels.compile import Array
from app.solver.models.pp_g2.positions import Positions


@dataclass(frozen=True)
class Objective:
    """The score is the worth cut or, when every part must be cut, minus the cost.

    A *panel* is a piece that the model starts from: a sheet, or a section of the roll.
    """

    incumbent: Incumbent
    covering: bool
    gains: list[int]  # by part type
    sheets: Array  # by panel
    sizes: Array  # [panel, axis]
    costs: list[int]  # by panel
    supply: Array  # by panel
    one_panel: bool = False  # a better plan needs no second section
    whole: bool = True  # every better plan can be cut from these panels

    @classmethod
    def of(cls, incumbent: Incumbent, positions: Positions) -> "Objective":
        """While parts are missing, this is the knapsack that cuts the most of them."""
        instance = incumbent.instance
        parts = sum(instance.demand.tolist())
        sheets, supply = np.arange(len(instance.stock)), np.minimum(instance.supply, parts)
        if instance.is_knapsack or incumbent.cheapest.missing:
            free = [0] * len(sheets)
            return cls(incumbent, False, instance.worths, sheets, instance.sheets, free, supply)
        gains = [0] * len(instance.part_types)
        if not instance.is_roll:
            return cls(incumbent, True, gains, sheets, instance.sheets, instance.costs, supply)
        longest, width = instance.sheets[0].tolist()
        lengths = positions.along(0)
        lengths = lengths[lengths <= incumbent.cheapest.cost]
        one_panel = incumbent.cheapest.cost - 1 <= longest
        if one_panel:
            least = min(incumbent.bound, lengths[-1])
            lengths = lengths[lengths >= least]
        sizes = np.column_stack([lengths, np.full_like(lengths, width)])
        supply = np.minimum(incumbent.cheapest.cost // lengths, parts)
        whole = one_panel or not instance.shortened
        sheets = np.zeros_like(lengths)
        return cls(
            incumbent, True, gains, sheets, sizes, lengths.tolist(), supply, one_panel, whole
        )

    @property
    def instance(self) -> Instance:
        return self.incumbent.instance

    @property
    def score(self) -> int:
        """Of the best plan so far."""
        best = self.incumbent.cheapest
        return -best.cost if self.covering else self.instance.total_worth - best.missing

    @property
    def ceiling(self) -> int:
        """What is proved: no plan scores more."""
        incumbent = self.incumbent
        return (
            -incumbent.bound
            if self.covering
            else self.instance.total_worth - incumbent.least_missing
        )

    def prove(self, ceiling: int) -> None:
        if self.covering:
            self.incumbent.prove(-ceiling)
        else:
            self.incumbent.prove_worth(ceiling)
