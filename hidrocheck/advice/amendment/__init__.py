"""This package writes changes to a design's inputs into the files from which the design was read."""
