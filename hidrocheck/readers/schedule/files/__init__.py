"""These modules turn CSV files and workbooks into sheets of cells."""
