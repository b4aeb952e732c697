"""Compiled loops on arrays.

A kernel calls only kernels of its own file: numba's cache does not notice a change in another.
"""
