"""This package handles the text that users write and read: files, numbers, units, wording and errors."""
