"""A goal's figures as linear measures of the one-cut model (sections 3.3 to 3.5)."""

from fractions import Fraction

import numpy as np

from app.domain.units import MICRO
from app.solver.core.instance import common_step
from app.solver.kernels.compile import Array
from app.solver.models.one_cut.levels import Measure
from app.solver.models.one_cut.model import OneCutModel


def cut_length(one_cut: OneCutModel) -> Measure:
    """The paper's l: across the plate to take the slice, and across the slice to free the part."""
    instance, table, cuts = one_cut.instance, one_cut.table, one_cut.part_cuts
    along, across, axis, _, _ = np.array(table.plates, np.int64)[table.plate[cuts]].T
    length, width = (
        instance.orientations[table.orientation[cuts], side] for side in (axis, 1 - axis)
    )
    lengths = (length < along) * (across * instance.step - instance.kerf)
    lengths += (width < across) * (length * instance.step - instance.kerf)
    step = int(np.gcd.reduce(lengths)) or 1
    return Measure(one_cut.cuts[cuts], (lengths // step).astype(object), Fraction(step, MICRO))


def waste(one_cut: OneCutModel, uncut_area: Fraction) -> Measure:
    """What is bought and neither cut nor kept: the paper's sum of w and s, with trim and kerf."""
    instance = one_cut.instance
    sizes = (one_cut.true_size(one_cut.table.plates[plate]) for plate in one_cut.kept_plates)
    terms = [
        (one_cut.sheets, [row.area for row in instance.stock], one_cut.root_sheets),
        _each(one_cut.kept, [Fraction(-one * other, MICRO**2) for one, other in sizes]),
    ]
    if not one_cut.options.surplus:
        # With the parts' area as a constant the steps are coarser, so a bound rounds up further.
        return _sum(terms, uncut_area - instance.total_worth * instance.worth_step)
    areas, cuts = [-part_type[0].area for part_type in instance.part_types], one_cut.part_cuts
    return _sum([*terms, (one_cut.cuts[cuts], areas, one_cut.part_types[cuts])])


def net_cost(one_cut: OneCutModel) -> Measure:
    instance, policy = one_cut.instance, one_cut.instance.policy
    plates = [one_cut.table.plates[plate] for plate in one_cut.kept_plates]
    values = [
        -policy.credited_area(*one_cut.true_size(plate)) * instance.rates[plate.grade]
        for plate in plates
        if policy
    ]
    prices = [row.price for row in instance.stock]
    return _sum([(one_cut.sheets, prices, one_cut.root_sheets), _each(one_cut.kept, values)])


def limit_leftovers(one_cut: OneCutModel) -> None:
    """The model cannot tell which sheet a plate is from, so it keeps to the limit on average."""
    policy = one_cut.instance.policy
    if one_cut.kept_plates and policy and policy.most is not None:
        most = min(policy.most, 2 * one_cut.instance.most_parts + 1)
        one_cut.model.constrain(1, (0, one_cut.kept, 1), (0, one_cut.sheets, -most), at_most=0)


_Terms = tuple[Array, list[Fraction], Array]  # variables, amounts, and the amount of each variable


def _each(variables: Array, amounts: list[Fraction]) -> _Terms:
    return variables, amounts, np.arange(len(amounts))


def _sum(terms: list[_Terms], offset: Fraction = Fraction(0)) -> Measure:
    steps, unit = common_step(amount for _, amounts, _ in terms for amount in amounts)
    starts = np.cumsum([0, *(len(amounts) for _, amounts, _ in terms)])
    picks = np.concatenate([start + term[2] for start, term in zip(starts, terms, strict=False)])
    variables = np.concatenate([term[0] for term in terms])
    return Measure(variables, np.array(steps, object)[picks], unit, offset)
