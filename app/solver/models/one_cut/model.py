"""The integer model: constraints (2) to (4), with rotation (3.1) and several sheets (3.2)."""

import numpy as np

from app.domain.cutting.plan import ModelReport
from app.domain.cutting.problem import Backend
from app.solver.core.control import Control
from app.solver.core.instance import UNLIMITED, Instance
from app.solver.kernels.compile import Array
from app.solver.mip.model import NO_LIMIT, Model, guard_time
from app.solver.models.one_cut.plates import WASTE, WHOLE, ModelOptions, Plate, enumerate_cuts
from app.solver.models.one_cut.slices import SlicedPattern, cuts_of, patterns_of


class OneCutModel:
    """`cuts` are the paper's x, `kept` its s, and `sheets` add up to its objective (1)."""

    def __init__(
        self, instance: Instance, options: ModelOptions, control: Control, exactly: bool = False
    ) -> None:
        self.instance, self.options = instance, options
        self.table = table = enumerate_cuts(instance, options, control)
        self.model = model = Model(control)
        self.root_sheets = np.array([sheet for sheet, _, _ in table.roots], np.int64)
        # A sheet that yields no wanted part is never needed.
        ordered = sum(instance.demand.tolist())
        copies = instance.demand.tolist()
        if options.surplus:
            copies = [ordered * (max(instance.sheet_areas) // area) for area in instance.areas]
        # With up to two stages every legal pattern is in the model, so its bound is a proof.
        self.complete = instance.stages <= 2 and max(ordered, *copies) <= UNLIMITED
        most = np.array([min(n, UNLIMITED) for n in (*copies, ordered)], np.int64)
        self.part_cuts = np.flatnonzero(table.orientation != WHOLE)
        self.part_types = np.where(
            table.orientation == WHOLE, -1, instance.type_of[table.orientation]
        )
        self.cuts = model.variables(len(self.part_types), most[self.part_types])
        supply = np.minimum(instance.supply, most[-1])
        self.sheets = model.variables(len(table.roots), supply[self.root_sheets])
        self.uncut = model.variables(len(instance.part_types), instance.demand)
        self.kept_plates = [n for n, plate in enumerate(table.plates) if self._may_keep(plate)]
        self.kept = model.variables(len(self.kept_plates), min(2 * sum(copies), UNLIMITED))
        self.plate_rows = self._cut_only_what_exists()
        self.demand_rows = self._meet_demand(exactly)
        self._keep_to_supply()

    def _meet_demand(self, exactly: bool) -> Array:
        """Each part is cut as often as it is wanted, or counted as uncut (constraint 2)."""
        demand = self.instance.demand
        return self.model.constrain(
            len(demand),
            (self.part_types[self.part_cuts], self.cuts[self.part_cuts], 1),
            (np.arange(len(demand)), self.uncut, 1),
            at_least=demand,
            at_most=demand if exactly else NO_LIMIT,
        )

    def _cut_only_what_exists(self) -> Array:
        """No plate is cut or kept more often than it is bought or made (constraint 3)."""
        table = self.table
        return self.model.constrain(
            len(table.plates),
            ([plate for _, _, plate in table.roots], self.sheets, 1),
            *(
                (made[made != WASTE], self.cuts[made != WASTE], 1)
                for made in (table.rest, table.side)
            ),
            (table.plate, self.cuts, -1),
            (self.kept_plates, self.kept, -1),
            at_least=0,
        )

    def _keep_to_supply(self) -> None:
        supply = self.instance.supply
        limited = np.flatnonzero(supply < UNLIMITED)
        roots = np.isin(self.root_sheets, limited)
        rows = np.searchsorted(limited, self.root_sheets[roots])
        self.model.constrain(len(limited), (rows, self.sheets[roots], 1), at_most=supply[limited])

    def _may_keep(self, plate: Plate) -> bool:
        policy = self.instance.policy
        if not (self.options.valued and policy) or (policy.strips_only and plate.stage > 1):
            return False
        return policy.credited_area(*self.true_size(plate)) > 0

    def true_size(self, plate: Plate) -> tuple[int, int]:
        """In millionths."""
        step, kerf = self.instance.step, self.instance.kerf
        return plate.along * step - kerf, plate.across * step - kerf

    def values_of(self, patterns: list[tuple[SlicedPattern | None, int]]) -> Array | None:
        """A plan as values of the variables; None if the model lacks one of its patterns."""
        values = np.zeros(len(self.model.upper), np.int64)
        for pattern, count in patterns:
            guard_time(self.model.control)
            if pattern is None or (found := cuts_of(self.table, pattern)) is None:
                return None
            values[self.sheets[found[0]]] += count
            np.add.at(values, self.cuts[found[1]], count)
        uncut = self.instance.demand.copy()
        np.subtract.at(uncut, self.part_types[self.part_cuts], values[self.cuts[self.part_cuts]])
        values[self.uncut] = np.maximum(uncut, 0)
        if self.kept_plates:
            values[self.kept] = (self.model.matrix() @ values)[self.plate_rows[self.kept_plates]]
        return values

    def patterns_of(self, values: Array) -> list[tuple[SlicedPattern, int]]:
        return list(patterns_of(self.table, values[self.sheets], values[self.cuts]))

    def report(self, backend: Backend, solved: bool) -> ModelReport:
        return ModelReport(
            backend=backend,
            variables=len(self.model.upper),
            constraints=len(self.model.at_most),
            solved=solved,
            details={"cuts": len(self.cuts), "plates": len(self.table.plates)},
        )
