"""The files that engineers already have, schedules and SWMM models, read into batches."""
