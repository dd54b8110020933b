"""This package changes cells of an XLSX workbook by editing its XML, so that all its other parts survive."""
