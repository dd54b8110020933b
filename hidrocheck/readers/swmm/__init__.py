"""This package reads SWMM models and, on request, runs them in the SWMM engine."""
