"""This package puts seeded mistakes into sound designs. Only `scoring.py` imports hidrocheck."""
