"""This package writes a calculation out step by step, from the same expressions that were evaluated."""
