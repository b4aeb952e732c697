"""Guillotine cutting in any number of stages (Furini, Malaguti and Thomopulos, 2016).

An x variable counts how often a piece of one size is cut at one position, and a y variable how
often a piece of just a part's size is kept. The paper's plate is our piece, its item our part type.

Where we depart from the paper:

- Each piece is rounded down to the longest row of parts that it holds. Pieces that can yield the
  same then share one constraint, and most cuts beyond the middle go (`pool`).
- Redundant-Cut fixes one order for two trim cuts, so that it never removes both orders.
- The linear program is priced by dynamic programming, and a variable is charged the reduced profits
  of the cuts that lead to it as well as its own (`pricing`).
- The priced model is solved in growing cores (`procedure`).
- A roll may need several sections, and sheets may be scarce (`objective`).
"""

from app.solver.models.pp_g2.method import model_sizes, search, search_restricted, warm_up

__all__ = ["model_sizes", "search", "search_restricted", "warm_up"]
