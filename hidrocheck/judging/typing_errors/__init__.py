"""Find the mistyped inputs that are likely to be behind a design's findings."""
