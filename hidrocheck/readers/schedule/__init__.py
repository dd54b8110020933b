"""This package reads schedules, which are spreadsheets with one element on each row.

Start at `reader` for the path of a whole file, at `stages` for the path of one table, and at `weighing` for the way
in which evidence decides what a column holds.
"""
