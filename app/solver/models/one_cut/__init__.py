"""The one-cut model of Silva, Alvelos and Valério de Carvalho (2010).

A variable counts how often one part is cut from one kind of *plate*. Here that is the paper's
word: a sheet, or a piece that earlier cuts left, known by its size and its stage. The paper's items
are our parts. With two stages the model holds every legal pattern. With three, each strip is as
wide as a part that stands alone in it, so that model proves nothing about the problem.

Departures:
- A sheet is a variable of its own, which makes a plate. So it can have a cost, a supply and either
  first cut, and it shares its cuts with the residual plates of its size.
- A plate is shortened to the longest row of parts that it can hold. This merges plates and loses no
  pattern. Like the symmetry reduction, it is off where the true size of a plate counts.
- Parts may stay uncut, so that a shortage gives a partial plan.
- Objectives are solved one after the other, not added up with small weights.

The extensions of the paper's section 3 are in `goal`.
"""

from app.solver.models.one_cut.least_cost import search

__all__ = ["search"]
