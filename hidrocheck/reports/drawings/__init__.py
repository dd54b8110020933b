"""This package makes the drawings that are to scale: the long profiles and the plan.

A drawing is a list of shapes on named layers (`shapes.py`). The printed reports write the shapes as SVG, and the CAD
file writes the same shapes as DXF.
"""
