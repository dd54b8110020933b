"""This package reads EPANET models and runs them in the EPANET engine."""
