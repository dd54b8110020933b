"""Rules against columns of elements: the six verdicts."""
