"""This package records which knowledge gave a verdict, in manifests and locks, and compares two versions."""
