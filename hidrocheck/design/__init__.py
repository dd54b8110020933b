"""This package holds a design in memory: columns of elements in SI, with the file and line of every value."""
