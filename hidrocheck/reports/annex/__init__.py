"""This package composes the calculation annex as a document that belongs to no file format.

`compose.py` puts the sections together, and `reports/html/` and `reports/word/` write the result.
"""
