"""This package reads design files, which are written in YAML."""
