"""This package finds the smallest practical changes that make a design pass."""
