"""This package reads users' files. `registry` chooses the reader for a file, and every reader returns batches."""
