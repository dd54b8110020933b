"""This package holds what the SWMM and EPANET readers share: the `.inp` syntax, and running an engine."""
