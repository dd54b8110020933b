"""These modules turn a finished draft into elements, reported results and an account of how the table was read."""
