"""Beam search over positions: parts go on one by one, in the order in which they come off.

The idea of the search is from Libralesso and Fontan (2021). `fronts` places one part, and `search`
keeps the best partial plans of each number of parts.
"""
