"""The tuning numbers of `auto`, each with its reason. None can make a plan or a bound false.

Seconds are of estimated work, not of the clock, unless they are a share of the time left. The
kernels and the papers' models keep their own numbers beside their code.
"""

from dataclasses import dataclass

Choices = tuple[float, ...]  # each run draws one, since no single value suits every order


@dataclass(frozen=True)
class WorkParams:
    """What a step is estimated to take, in seconds. `deterministic` runs on these alone."""

    margin: float = 1.5
    """Estimates leave out much of the Python around the kernels."""
    step: float = 2e-4
    """Of the scheduler, for any step."""
    small_step: float = 1e-3
    """For a step that counts nothing."""
    lp_solve: float = 2e-4
    lp_column: float = 2e-6
    lp_pivot_row: float = 4e-7
    """For each row, in each pivot."""
    stage: float = 5e-5
    """To start one stage of pricing."""
    block: float = 1e-8
    """For each block that a stage reads or writes."""
    cell: float = 3e-10
    """For each cell of a knapsack row that a block updates."""
    tree: float = 3e-5
    """To make or to trim one tree."""
    builder: float = 5e-4
    """To set up one exact search."""
    polish: float = 6e-4
    """To anneal one pattern, loading included."""
    line_cell: float = 2e-9
    """For each cell that a block visits in pricing within the quantities."""
    strip: float = 4e-5
    """To make one strip, or one row, and put it in a linear program."""
    stacking: float = 4e-6
    """To stack strips onto sheets, times the square of their number."""
    subset: float = 3e-6
    """For each set of parts in exact bin packing."""
    finish_node: float = 3.5e-5
    """To lay out, check and hand over one node of a tree, once the search has ended."""


@dataclass(frozen=True)
class TimeParams:
    """How the time limit is shared out."""

    hand_over: float = 0.02
    """Kept back in every solve, to stop the threads and to build a small plan."""
    types_to_vary: int = 40
    """For so many part types, a search makes one more sheet of a run differ, to be listed too."""
    most_for_varied: float = 1 / 8
    """Of the limit, the most that is kept back for such sheets: they may never come."""
    least_cost_share: float = 0.4
    """Under a goal, for the plan of least cost from which the goal's model starts."""
    shopping_share: float = 0.2
    """Where the stock is sure to run out, for planning the missing parts on further plates."""
    revision_proof_share: float = 0.3
    """In a revision, for the whole problem's bound. The sheets to plan again are seldom many."""
    least_limit: float = 0.001
    """For a further solve when the time is up: it then returns its greedy start."""
    leftover_share: float = 0.3
    """The last of the time goes to the leftovers alone, even if the cost is not proved."""
    leftover_proof_share: float = 0.15
    """If time is left, for the model that proves a small order's leftover strips."""
    book_share: float = 0.5
    """The same for the cycles, where the saw cuts books."""
    first_lane_books: float = 0.3
    """Of that. The first lane stays with the cost for longer: one plate outranks any cycles."""
    most_closing_share: float = 0.6
    """For both together: a plate saved still counts for more."""
    rack_patience: float = 2.5
    """Times the gap: on a rack, the share of the limit without gain after which the cost stands."""
    least_rack_patience: float = 0.02
    """However small the gap."""
    least_rack_gain: float = 1e-3
    """Relative. If the gap closes by less, the patience is not renewed."""
    least_gap: float = 1 / 4
    """In dearest sheets: a material whose cost is proved still gets some time for leftovers."""
    look: float = 0.25
    """Between looks at the deadline while native code runs, which does not watch the clock."""
    look_when_stopped: float = 0.05
    """A solver forgets an interrupt that came before it had started, so it is repeated."""


@dataclass(frozen=True)
class LpParams:
    """The linear program, in which the dearest sheet costs 1."""

    tolerance: float = 1e-7
    """A smaller gain or amount is GLOP's rounding error."""
    whole: float = 1e-6
    """An amount so near a whole number is that number."""
    uncut_penalty: float = 8
    """For the smallest part left uncut: clearly more than a sheet of its own."""
    least_worth: float = 0.01
    """Of the largest part. Penalties grow with size, but a wider range would upset GLOP."""
    quick_stages: int = 3
    """So few stages price far faster than more, and find most of the same patterns."""


@dataclass(frozen=True)
class ColumnParams:
    """Column generation at the root."""

    time_share: float = 0.45
    """Of the time left, the most for the relaxation: it is of no use without time to round it."""
    smoothing: tuple[float, ...] = (0.8, 0.4, 0)
    """The weight of the best duals so far against the latest, lowered while no column is found."""
    variants: int = 6
    """Patterns taken from one pricing, shared among the sheets: each round solves the program."""
    most_sheets: int = 40
    """Sizes of stock that can all be priced in each round."""
    sheets_of_a_rack: int = 4
    """Of more sizes, only so many with most area in stock are. The rest are priced together."""
    enough_from_a_rack: int = 10
    """While the rest give so many columns in a round, those few wait: they take longer."""
    group_types: int = 40
    """Random groups of so many part types are priced apart, for many unlike patterns at once."""
    group_smoothing: float = 0.5
    """Less than at the root: groups are priced early, when the best duals are still poor."""
    group_variants: int = 3
    """Patterns taken from each group."""
    group_yield: int = 2
    """Pricing in groups goes on while each gives so many new columns on average."""
    near: float = 1.002
    """Within this factor of its bound, a relaxation is good enough to dive from."""
    near_value: float = 0.1
    """The same for a knapsack, in steps of value: the bound is rounded down anyway."""
    quick_effort: int = 8
    """Steps of branching on whole sheets for the bound of each round, which must be cheap."""
    final_effort: int = 3000
    """The same for the best duals, once."""


@dataclass(frozen=True)
class RoundParams:
    """The rounds of bounding, enumerating, diving and covering that follow the root."""

    first_effort: float = 0.05
    """Seconds for each step at first: most small orders need no more."""
    growth: float = 1.5
    """Of the effort from round to round, so that the failed rounds cost only twice the last."""
    most_effort: float = 4
    """Beyond this, more dives serve better than longer proofs."""
    limit_efforts: float = 10
    """For patterns within the saw's limits, without which dives and covers come to little."""
    bound_efforts: float = 4
    """Bounded pricing gets so many efforts: it stops early when the bound cannot rise."""
    pool: int = 400
    """Patterns nearest to breaking even that go into a set cover, which slows quickly with more."""
    pool_for_each_type: int = 4
    """And so many for each part type, so that every one has a choice of patterns."""
    cover_efforts: float = 4
    """For a cover of long runs. With few repeats a pool seldom holds a better plan: it gets one."""


@dataclass(frozen=True)
class DiveParams:
    noise: float = 0.5
    """In sheets, on the amounts by which patterns are fixed, so that later dives differ."""
    columns: int = 20
    columns_for_each_type: int = 3
    """A dive starts from only the best columns, since it solves its program very often."""
    rounds: int = 8
    """Of pricing after each fixing. The program need not converge to pick a good pattern."""
    first_rounds: int = 32
    """Before the first fixing, if the number of sheets is held: that is a new program."""
    variants: int = 6
    """Patterns from one pricing. Some lose their gain when cut down to what is wanted."""
    enough_columns: int = 3
    """If pricing gives fewer, the quantities bind, and annealing has to find more."""
    least_gain: float = 1e-4
    """A smaller gain of a heuristic column is not worth another solve."""
    polished: int = 12
    """Patterns that are annealed in one round."""
    polished_new: int = 2
    """How many of them come from pricing. The rest are in use, and so break even already."""
    polish_seconds: float = 5e-4
    """For each: one sheet converges quickly."""
    polish_temperature: float = 0.01
    """Of the pattern's value: it may lose about a small part on the way."""
    polish_moves: int = 5
    """The most parts taken off in one step. More would start the sheet anew."""
    polish_piece_weight: float = 0.02
    """Gathered waste only breaks ties here: the parts' value is what counts."""
    trials: int = 5
    """Roundings that are solved before one is chosen, if the number of sheets is held."""
    trial_noise: float = 0.3
    """On the fractions by which those are picked."""


@dataclass(frozen=True)
class CoverParams:
    deterministic_time: float = 0.5
    """CP-SAT's own unit of work, for each second of effort."""


@dataclass(frozen=True)
class BoundedPricingParams:
    """Exact pricing within the quantities."""

    scale: int = 1 << 24
    """Whole units in the dearest sheet's price: finer than GLOP's tolerance."""
    most_sheets: int = 12
    """Sizes of stock that get an exact search each. Of more, the single pieces share one."""
    first_margin: float = 0.008
    margin_shrink: float = 0.3
    """With a rack, the bound is aimed so far below the relaxation: nearer, it takes far longer."""
    most_parts: int = 500
    """On one sheet. With more, the exact search never ends in time."""
    exact_share: float = 0.5
    """Of a round's effort, the most for one exact pricing."""
    leeway_share: float = 0.99
    """Patterns may gain nearly all that the next bound allows. The rest covers the rounding."""
    columns: int = 12
    """Taken from one exact search."""
    least_gain: float = 1e-6
    """Of such a column: its prices were rounded."""
    blocks: int = 20_000
    blocks_a_second: int = 500_000
    most_blocks: int = 1_000_000
    """Room for what the effort can build: clearing more would take longer than the search."""


@dataclass(frozen=True)
class ExactParams:
    """Building patterns block by block."""

    step: float = 0.004
    """Between looks at the clock and the incumbent."""
    finest: int = 1 << 40
    """Values are scaled to this, so that prices can have fractions and sums fit in 64 bits."""
    quick_effort: float = 0.1
    """For a knapsack at face value, before any linear program: enough for most small ones."""
    turn: float = 0.25
    promising: float = 0.4
    """Until it has closed this share of its gap, a heuristic runs after each turn of its work."""
    most_parts: int = 2000
    """On a knapsack's sheet. With more, blocks would fill the memory in vain."""
    memory: float = 3e8
    """Bytes for the blocks of one search."""
    block_bytes: int = 140
    """For each block, and about one more for each part type."""
    blocks: int = 50_000
    blocks_a_second: int = 1_000_000
    """Room for what the effort can build."""


@dataclass(frozen=True)
class EnumerationParams:
    """Listing every pattern that a cheaper plan could use."""

    step: float = 0.005
    """Between looks at the clock and the incumbent."""
    most_sheets: int = 60
    """Sizes of stock. Each needs a listing of its own."""
    most_parts: int = 200
    """On one sheet. With more, the patterns are too many even with little waste."""
    blocks: int = 20_000
    blocks_a_second: int = 300_000
    most_blocks: int = 400_000
    """Room for what the effort can build."""
    patterns: int = 2000
    patterns_a_second: int = 8000
    """The most that CP-SAT can cover with in that effort."""
    trees_a_step: int = 200
    """Made between looks at the clock."""
    sample: int = 400
    """If there are too many for a proof, so many of the best of each sheet still serve a cover."""
    sample_share: float = 0.5
    """Of the effort, for each sheet's sample."""
    sample_gaps: int = 4
    sample_sheets: int = 50
    """A sample is for plans within a 4th of the gap, or a 50th of a sheet, of the bound."""
    solved_share: float = 0.25
    """Of its effort, what a cover is charged that came to an end."""
    most_subsets: int = 30_000
    """For packing equal widths into strips exactly: a tenth of a second."""


@dataclass(frozen=True)
class MixedStockParams:
    """Long runs from stock of several prices."""

    most_sheets: int = 12
    """Sizes of stock. More are a rack, of which each piece is there once."""
    least_demand: int = 15
    """On average. With fewer of each part, the usual dives round well enough."""
    annealing: float = 0.02
    """Seconds of it between dives."""
    runs: tuple[int, int] = (10, 40)
    sheets_of_a_run: tuple[int, int] = (1, 4)
    """The ranges of what is covered anew: enough to trade parts, and few enough to solve."""
    patterns: int = 300
    """The best so many are offered to that cover."""
    effort: float = 0.12
    """Seconds for it. Many short covers find more than one long one."""


@dataclass(frozen=True)
class LineParams:
    """The dynamic program within the quantities."""

    cells: int = 200
    """Along a line of blocks. More price slower, and are hardly better."""
    slack: float = 1.003
    """A block worth so much less than a smaller one still gets a try: it has other parts."""
    patterns: int = 40
    """From one pricing of a rack, for each first axis: each round solves the program."""
    least_gain: float = 1e-5
    """Of such a pattern: a smaller one is not worth another solve."""


@dataclass(frozen=True)
class StripParams:
    """Diving over strips, and stacking them."""

    least_types: int = 30
    least_parts_a_sheet: int = 6
    """With fewer, the strips have too few widths to fill a sheet."""
    most_types: int = 300
    most_parts: int = 1500
    """With more, the first dive takes many seconds."""
    most_sheets: int = 12
    """Lengths of stock, among whose combinations the stacking chooses."""
    most_repeats: int = 8
    """Parts of a type, on average. With more, whole patterns round as well as strips."""
    after: float = 0.15
    after_without_byproducts: float = 1
    """Seconds of annealing that come first. If only the cost counts, they settle most orders."""
    seconds_a_type: float = 0.012
    """With less time left, the first dive might not end, and annealing uses it better."""
    left_to_annealing: float = 0.25
    """Of the time for leftovers: it still fills the gaps at the sheets' ends."""
    group_types: int = 150
    """The most in one dive, whose time grows faster than their number."""
    widest: float = 0.5
    """Of the sheet. Wider strips waste less, but stack worse."""
    stages: Choices = (3, 4)
    """Four find other strips than three, in about the same time."""
    columns: int = 40
    """From one pricing, which has a strip for each of hundreds of widths."""
    least_gain: float = 5e-4
    """For its length. A smaller gain is lost again in the stacking."""
    first_pricings: int = 4
    first_markup: float = 1.1
    first_noise: float = 0.03
    """Noisy prices by area give the first columns: any strip with under a tenth of waste."""
    rounds_a_type: float = 0.22
    rounds: int = 3
    """Of pricing, at the root and after each fixing. With fewer, the last strips are poor."""
    kept_columns: int = 300
    """After a fixing. The rest are seldom used again."""
    fixed_share: float = 0.08
    """Of the strips, fixed at once. One by one is no better, and twice as slow."""
    windows: Choices = (5, 8, 12)
    """Strips that are planned anew. Many small dives gain more than a few large ones."""
    evenness: float = 0.003
    """Added to a strip's share of waste, so that even a full one may enter a window."""
    patience: float = 0.01
    """Seconds without gain, for each part type, after which the search ends."""
    behind: float = 1.005
    """If its first plan uses more area than the best by this factor, windows will not mend that."""
    deals: int = 8
    deal_noise: float = 1
    """Tries to stack the strips, each in an order of widths that are up to doubled."""
    least_more_room: float = 1e-4
    """Relative. Choices of sheets that differ by less count as one, so that they stay few."""


@dataclass(frozen=True)
class RuinRecreateParams:
    """Temperatures are in worths of an average part."""

    step: float = 0.005
    """Between looks at the clock and the incumbent."""
    least_steps: int = 4
    """Even the shortest run has to cool."""
    steps_between_offers: int = 16
    """Reading the trees out costs about a step."""
    cooling: float = 0.1
    """The last temperature of a run over its first."""
    first_seconds: float = 0.01
    growth: float = 1.2
    most_seconds: float = 0.5
    """Runs grow longer, so that an easy order ends soon and a hard one cools slowly."""
    moves: Choices = (5, 8, 12)
    """The most parts taken off in one step."""
    windows: Choices = (8, 16, 40, 1500)
    """Sheets in one run: few converge quickly, and many can save a sheet between them."""
    roominess: float = 1.02
    """A sheet enters a window by this less its fill, so that even a full one has a chance."""
    spare_places: int = 8
    most_spare_places: int = 60
    """With mixed stock there is room for as many sheets again: one large may become several."""
    drop_chance: float = 0.3
    """With mixed stock, how often a run gives up a sheet. The others seek cheaper sheets."""
    drop_temperatures: Choices = (0.05, 0.12, 0.3)
    """Parts that wait for room need others to make way."""
    temperatures: Choices = (0.01, 0.04, 0.1)
    """Lower where all parts are placed, and only the price can gain."""
    weight_growths: Choices = (0, 3e-5, 2e-4)
    """How fast a part that stays out grows in weight, which breaks a deadlock."""
    knapsack_piece_weight: float = 0.05
    """Gathered waste only breaks ties in a knapsack."""


@dataclass(frozen=True)
class LeftoverParams:
    """Ruin and recreate at a fixed cost, for the leftovers' value."""

    early_share: float = 1 / 8
    """Of each run for cost, so that a plan that is cancelled early has good leftovers too."""
    windows: Choices = (3, 6, 12, 40)
    """Smaller than for cost: leftovers gather on the few emptiest sheets."""
    temperatures: Choices = (0.05, 0.2, 0.6)
    """Higher than for cost: a piece too small to keep has to grow before it counts."""
    missing_weights: Choices = (2, 4)
    piece_weights: Choices = (0.1, 0.5)
    free_weights: Choices = (0, 0.3)
    keep_weights: Choices = (0.3, 1)
    weight_growths: Choices = (0, 1e-4)
    """The fields of `AnnealParams`: both gathered waste and the value itself guide the search."""
    patience: float = 0.012
    most_patience: float = 1.5
    """Seconds without gain, for each part and in all, after which the solve returns."""
    rack_patience: float = 0.3
    """Of that, on a large rack: the pieces chosen from it are nearly full."""
    runs_in_patience: Choices = (6, 12, 24)
    """So that patience runs out only after runs of several lengths."""
    least_gain: float = 1e-4
    """Relative. A smaller gain does not renew the patience."""


@dataclass(frozen=True)
class LeftoverBoundParams:
    """The ceiling on leftover strips. Within these limits it takes a fraction of a second."""

    most_parts: int = 300
    most_sheets: int = 12
    most_cells: int = 10_000
    """Along a side of a sheet."""
    most_tried: int = 20_000
    most_choices: int = 100
    """Combinations of sheets that are looked at, and that have the plan's cost."""
    columns: int = 12
    """Added in one round."""
    most_compared: int = 50_000
    """Pairs of heights, when one more sheet joins."""
    scale: int = 1 << 30
    """Whole units of weight in the most valuable sheet: finer than GLOP's tolerance."""


@dataclass(frozen=True)
class BookParams:
    """Restacking sheets into fewer books."""

    patience: float = 0.15
    most_patience: float = 10
    """Seconds without gain, for each cycle and in all, after which the search ends."""
    best_chance: float = 0.7
    """To start from the best plan. One with a sheet more and fewer cycles may lose it again."""
    windows: Choices = (3, 5, 8, 14, 40)
    """Books in one run: few converge quickly, and many have more ways to take the parts."""
    shortness: float = 0.2
    """A low book is likelier to enter a window, since it can take sheets."""
    draws: int = 10
    """Of new heights for a window. Most fail the test by area, which costs next to nothing."""
    giver_noise: float = 0.5
    """The book with the least area of parts usually gives up its sheets, but not always."""
    drop_chance: float = 0.5
    cheapest_drop_chance: float = 0.1
    """To give up sheets for good: seldom in a plan that the search for cost could not improve."""
    other_stock_chance: float = 0.3
    """With mixed stock, to move a book to another size, which may hold what two books did."""
    shift_chance: float = 0.3
    """To move sheets between books without saving one, which leads off a plateau."""
    add_chance: float = 0.15
    """For each sheet more than the given book had."""
    weight_growths: Choices = (0, 2e-4, 1e-3)
    """Faster than for cost, since the runs are shorter."""
    temperatures: Choices = (0.05, 0.12, 0.3)
    """As for giving up a sheet, times the books' mean height."""
    seconds_a_book: Choices = (5e-4, 1e-3, 3e-3)
    """Most heights cannot work, so many short runs serve as well as a few long ones."""


@dataclass(frozen=True)
class SawingParams:
    """Ruin and recreate for fewer cuts and fence settings. Weights are in cuts."""

    seconds_a_part: float = 0.004
    """A ten-part order must still return at once."""
    time_share: float = 0.03
    """Of the limit, the most: it is taken from the higher ranks."""
    windows: Choices = (1, 2, 4)
    """Patterns in one run. Most gains lie within one sheet."""
    moves: Choices = (5, 8, 12)
    """As for cost."""
    blink: float = 0.05
    """How often the best place is passed over: it is chosen by fit, and not by its cuts."""
    piece_weight: float = 0.1
    """Gathered waste only keeps room for moves."""
    keep_weight: float = 300
    """For a sheet's worth of leftovers or extras, which rank higher."""
    fence_weight: float = 0.7
    """A cut ranks before a fence setting. Measured, less leaves more settings for as many cuts."""
    alignments: Choices = (1, 10, 100)
    """How much a place is preferred in which the part needs no trimming cut."""
    least_worth: float = 2
    """Even the smallest part must weigh more than the cuts that leaving it out would save."""
    seconds_a_node: Choices = (3e-4, 1e-3)
    """A few sheets converge so quickly."""
    temperatures: Choices = (0.5, 1)
    """A move that adds one cut is often taken at first."""
    run_overhead: float = 2e-3
    """Seconds to load a run and to judge its plan."""
    most_split: int = 3
    """A longer run stays one pattern, which a few cuts less do not make up for."""


@dataclass(frozen=True)
class HalvesParams:
    """Very large orders, which get no linear program."""

    types_in_a_second: int = 100
    """The most part types whose program converges in a second. It grows as the root of the time."""
    least_sheets: int = 40
    """Fewer are annealed well enough as a whole."""
    most_sheets: int = 4000
    most_sheets_for_each_type: int = 3
    """More sheets mean long runs, of which a linear program gains."""
    time_share: float = 0.7
    """The rest goes to the sheets that take the parts left over."""
    most_seconds: float = 300
    """Of a long time limit, the usual search gets the rest."""
    drop_share: float = 0.85
    """Of the gap to the bound, the sheets given up at once: every gap then has parts to try."""
    most_dropped: int = 4
    """One in so many sheets at most."""
    temperature: float = 0.03
    """Low, since each sheet is visited only a few times."""
    reach: int = 8
    """Sheets tried for one part. Few, so that steps stay cheap."""
    piece_weight: float = 0.8
    free_weight: float = 0.2
    """Large free pieces count most: the waiting parts need them."""


@dataclass(frozen=True)
class RegionParams:
    """Filling a knapsack's sheet, or a region of it, with the few best blocks of every size."""

    step: float = 0.005
    """Seconds between looks at the clock."""
    most_parts: int = 400
    """On the sheet. Of more, each would be only a few cells large."""
    most_cells: int = 100_000
    longest_side: int = 1000
    """A region within these keeps its sizes."""
    side: int = 300
    """A larger one is rounded to so many cells along each side."""
    memory: float = 1.5e8
    """Bytes for the labels of one run."""
    first_labels: int = 3
    growth: float = 1.15
    most_labels: int = 40
    """In each cell, for the whole sheet. The time grows nearly as their square."""
    labels: tuple[int, ...] = (2, 3, 5)
    """And for a region."""
    edge_factor: int = 16
    """So many times more in the few cells that span it, where the quantities run out."""
    powers: tuple[float, ...] = (4, 6, 10)
    """Value counts against price by a block's share of the area to this power."""
    noises: tuple[float, ...] = (0.002, 0.005, 0.01)
    """On the prices, which breaks their many ties in a new way each time."""
    area_shares: tuple[float, float] = (0.3, 0.9)
    draws: int = 4
    """The size of region that is aimed at, and how many are drawn to come near it."""
    best_chance: float = 0.2
    """That regions are taken from the best pattern, and not from the newest."""
    patience: int = 6
    """Regions that gain nothing, before the whole sheet is filled again."""


@dataclass(frozen=True)
class BeamParams:
    """The beam search over positions."""

    step: float = 0.01
    """Seconds between looks at the clock."""
    first_seconds: float = 0.01
    growth: float = 3
    """Each pass may take so much longer than the last."""
    last_share: float = 0.93
    """Of the time left, the most that a pass takes: one that does not end is worth nothing."""
    least_pace: float = 1e-7
    """Seconds for one front, should the clock not have moved."""
    guides: tuple[tuple[float, float, bool], ...] = (
        (0, 1, False),
        (0, 1, True),
        (0, 0.5, False),
        (0.03, 1, False),
    )
    """The fields of a `Guide`. Each pass draws one, as none is best on most orders."""
    narrow_passes: int = 3
    """So many come before any other search, for a good first plan."""
    late_share: float = 0.4
    """The last of the time goes to short passes that plan only the last sheets anew."""
    tail_share: float = 0.05
    """Of all the time, what one of those takes."""
    tail_parts: tuple[float, float] = (0.1, 0.7)
    """Of all parts, the least and the most that it places."""
    fill_noise: float = 1.2
    """Where the order is free, the emptiest sheets count as the last, give or take this factor."""
    price_noise: float = 1.1
    """And the cheapest stock by area is taken first, give or take this one."""
    same_sheets_chance: float = 0.5
    """Or else the sheets of the best plan are."""
    patience: int = 6
    """Passes that gain nothing, and that no wider one could improve on, before the search ends."""
    most_parts: int = 20_000
    """In one pass. Of a larger order only the end is planned anew."""
    most_width: int = 50_000
    most_looks: int = 1_000_000
    """Width times queues, for each of which a front counts its parts."""
    most_steps: int = 4_000_000
    """Width times parts: the trail then takes 64 MB."""


@dataclass(frozen=True)
class SoundSheetsParams:
    """The turns of the usual searches where positions matter. Shares are of the time left."""

    most_stacked_types: int = 30
    """With stacks, a linear program of more part types takes the beam's time and seldom ends."""
    least_loose_share: float = 0.3
    """Unless this share of the part area is in no stack, and so can have sheets of its own."""
    bound_share: float = 0.05
    """For the solve that ignores positions, whose bound holds for the whole."""
    relaxed_share: float = 0.5
    """More for it if all sheets are sound, since its plan is then likely to hold as well."""
    for_bound: float = 0.4
    """Of those shares, if its plan is of no use."""
    flawed_share: float = 0.55
    """For the rest once the flawed sheets are filled, if nearly all sheets are sound."""
    last_share: float = 0.9
    """For the last subproblem. The beam gets what is left."""
    most_flawed: int = 40
    """More flawed sheets are not filled one by one."""
    most_refills: int = 4
    """In putting a plan's sheets in turn. Each leaves a sheet part empty, so more seldom pay."""
    fill_width: int = 2000
    fill_share: float = 0.005
    """The widest beam that fills one flawed sheet, and the most time that it takes."""
    look: float = 1e-7
    """Seconds for one part at one front."""


@dataclass(frozen=True)
class BatchParams:
    """Dividing orders among batches. Areas are in plates, and temperatures in their mean price."""

    waste: float = 0.04
    first_waste: float = 0.15
    """For each plate of parts, and once: a few parts pack worse than many. Fitted to real plans."""
    spread: float = 0.3
    """So far from a whole number of plates, the estimate is sure how many it takes."""
    spare: float = 1.1
    """Batches, for each that is needed: orders move more freely if not all are full."""
    steps_an_order: int = 30_000
    """Twice as many save about a plate in a thousand."""
    steps_a_look: int = 20_000
    """Between looks at the clock: a few milliseconds."""
    temperature: float = 0.35
    cooling: float = 0.12
    """From where a plate more is often taken, to where it never is."""
    least_saving: float = 1e-6
    """Less is the rounding of the running total."""


WORK = WorkParams()
TIME = TimeParams()
LP = LpParams()
COLUMNS = ColumnParams()
ROUNDS = RoundParams()
DIVE = DiveParams()
COVER = CoverParams()
BOUNDED_PRICING = BoundedPricingParams()
EXACT = ExactParams()
ENUMERATION = EnumerationParams()
MIXED_STOCK = MixedStockParams()
LINES = LineParams()
STRIPS = StripParams()
RUIN_RECREATE = RuinRecreateParams()
LEFTOVERS = LeftoverParams()
LEFTOVER_BOUND = LeftoverBoundParams()
BOOKS = BookParams()
SAWING = SawingParams()
BATCHES = BatchParams()
HALVES = HalvesParams()
REGIONS = RegionParams()
BEAM = BeamParams()
SOUND_SHEETS = SoundSheetsParams()
