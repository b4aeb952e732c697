"""Measurements of the product. Run each as a module: python -m benchmarks.NAME."""
