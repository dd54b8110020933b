"""This package reads a pipeline's profile, which is a schedule with one station on each row."""
