"""Designs: from what users wrote to columns of elements in SI, with the position of every value."""
