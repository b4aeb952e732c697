"""Ruin and recreate on elastic trees, under simulated annealing.

The idea of the search is from Gardeyn and Wauters (2022). One step costs O(parts moved × nodes of
the sheets in scope). `arrays` says what the kernels work on, and `annealing` has the main loop.
"""
