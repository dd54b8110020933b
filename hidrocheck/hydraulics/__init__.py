"""Geometry and solvers: pure functions of NumPy arrays, in SI, that know nothing of files."""
