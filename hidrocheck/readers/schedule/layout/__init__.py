"""These modules find the tables of a sheet, and bring each table to one element per row."""
