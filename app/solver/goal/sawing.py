"""Lays out a pattern of the one-cut model with just the cuts that the model counted.

The usual layout rearranges a tree to gather its waste, which changes the length of its cuts.
"""

from app.solver.core.instance import Instance
from app.solver.core.layout import Layout
from app.solver.core.leftovers import Box
from app.solver.models.one_cut.plates import WHOLE
from app.solver.models.one_cut.slices import Slice, SlicedPattern


def saw_as_counted(instance: Instance, pattern: SlicedPattern) -> Layout:
    layout = Layout()
    step, kerf = instance.step, instance.kerf
    sizes = instance.orientations * step
    remains: list[tuple[int, Box]] = []  # with the stage that frees each
    first_axis = pattern.axis

    def stage_of(axis: int, made_at: int) -> int:
        nonlocal first_axis
        if not layout.cuts and len(instance.first_axes) == 2:
            first_axis = axis  # the first cut made sets the direction of stage 1
        return made_at if (axis == first_axis) == (made_at % 2 == 1) else made_at + 1

    def unpadded(piece: Box, axis: int) -> Box:
        start, side, along, across = piece
        if axis:
            return side, start, across - kerf, along - kerf
        return start, side, along - kerf, across - kerf

    def split(
        piece: Box, axis: int, made_at: int, slices: list[Slice], own: int | None = None
    ) -> None:
        """Cut a padded piece, given with its axis first, into its `own` part and its slices."""
        start, side, along, across = piece
        end, far = start + along, side + across - kerf
        parts = slices if own is None else [Slice(own, []), *slices]
        pieces = []
        for orientation, below in parts:
            extent = end - start if orientation == WHOLE else int(sizes[orientation, axis])
            if start + extent < end:
                made_at, at = stage_of(axis, made_at), start + extent - kerf
                layout.cuts.append(
                    (made_at, *((side, at, far, at) if axis else (at, side, at, far)))
                )
            pieces.append(((side, start, across, extent), made_at, orientation, below))
            start += extent
        if end - start > kerf:
            remains.append((made_at, unpadded((start, side, end - start, across), axis)))
        for turned, stage, orientation, below in pieces:
            if orientation != WHOLE and sizes[orientation, 1 - axis] == across:
                layout.parts.append(
                    (int(instance.type_of[orientation]), unpadded(turned, 1 - axis))
                )
            else:
                split(turned, 1 - axis, stage, below, None if orientation == WHOLE else orientation)

    axis, origin = pattern.axis, instance.origins[pattern.sheet]
    size = (instance.sheets[pattern.sheet] * step).tolist()
    split((origin[axis], origin[1 - axis], size[axis], size[1 - axis]), axis, 1, pattern.slices)
    if instance.policy:
        layout.leftovers = instance.policy.choose(remains)
    return layout
