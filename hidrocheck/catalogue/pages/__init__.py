"""This package presents a table, formula, pack or element type as a page or a plot."""
