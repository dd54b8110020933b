"""Quantities computed over columns, each from the equation that declares it."""
