"""This package reads GIS layers. Each layer is read as a schedule whose rows also have a geometry."""
