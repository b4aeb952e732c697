"""The arrays that the kernels of ruin and recreate pass to each other.

    nodes[layer, place, index]  NODE: the elastic tree of each sheet
    sheets[layer, place]        SHEET: a place holds one pattern of the plan, or none
    lists[row, position]        five lists, and then the rows that `widening` works in
    orientations, part_types, stocks, and the one STATE

Costs, worths and energies are in costs of the dearest sheet.
"""

from app.solver.kernels.compile import struct_type
from app.solver.kernels.widening import SAW_FIELDS

# The layers: the plan at hand, the copies that undo a step, and the best plan so far.
CURRENT, BACKUP, BEST = LAYERS = range(3)

# The lists: the part types that the plan misses; those, and the ones that this step took off;
# the places that this step changed; the places that its parts may go to; and room for one sheet's
# fence sizes. The lengths are in the state.
WAITING, TRIAL, TOUCHED, SCOPE, FENCES = LISTS = range(5)
WIDENING = len(LISTS)

SUMS = 62  # the numbers that `STATE.sums` has bits for

NO_STOCK = -1  # as a sheet's stock: the place is not in use

# A node's orientation is a part's, or GROUP, or one of these until `tidy` has run. Both are below
# GROUP and every part is above it, so that one comparison tells them apart.
REMOVED = -2  # the node goes, and has no children that stay
DISSOLVED = -3  # the group goes, and its children move up

NODE = struct_type(
    i4="depth orientation parent", i8="slot_x slot_y along across piece room_along room_across"
)
"""`room_along` and `room_across` are what the node could grow to. See `elastic` for the rest."""

SHEET = struct_type(
    i4="stock axis size touched unsaved",
    i8="times cuts fences slot_x slot_y",
    f8="slot_area energy gain",
)
"""`size` counts nodes. `touched` says that BACKUP has a copy, and `unsaved` that BEST is behind.
No slot exceeds `slot_x`, `slot_y` or `slot_area`. The pattern is cut `times` times, which is fixed
for the place; `cuts`, `fences`, `energy` and `gain` are for all of them. `gain` is the value of the
leftovers less the cost of the cuts."""

ORIENTATION = struct_type(i8="x y part_type")

PART_TYPE = struct_type(
    i8="first last left extra before listed", f8="area worth weight value priority key"
)
"""Its orientations are range(first, last). `left` more copies may be cut, and `before` could when
the step began; `listed` says that it is in TRIAL. The last `extra` of them gain `value` each. The
others are missing, and penalised by `weight`, which starts as `worth`. `priority` and `key` are for
sorting."""

STOCK = struct_type(i8="x y spare", f8="cost area weight keep")
"""Cheapest first. `weight` is a full sheet's energy, and `keep` the value of a unit of leftover."""

STATE = struct_type(
    u8="random",
    i8=f"{SAW_FIELDS} has_limits keeps_strips axis reach moves waiting touched scope improved "
    "work refit most_kept strips_only book counts_sawing has_fillers sums cuts fences best_cuts "
    "best_fences",
    f8="budget cost cost_step temperature blink missing_weight piece_weight free_weight "
    "keep_weight weight_growth cut_weight fence_weight alignment trim_loss cut_cost "
    "kerf short_side long_side handling gain best_missing best_cost best_gain",
)
"""The saw, the leftover policy, the fields of `AnnealParams`, and the running totals. Bit n of
`sums` says that the places' `times` can add up to n. With `keeps_strips`, every part of stage 1
has a group around it, in which narrow parts can share one strip."""
