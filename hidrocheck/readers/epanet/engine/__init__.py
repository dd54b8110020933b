"""This package is the child process that drives EPANET. It works in the units of the model."""
