"""This package explains a verdict, suggests changes that would clear it, and tests how sensitive it is."""
