"""This package serves the two pages of `hidrocheck serve` on the user's own machine.

The pages are a thin layer over the Python API and the templates of the HTML report.
"""
