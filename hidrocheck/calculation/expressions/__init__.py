"""The small language in which equations and rules are written. docs/expressions.md describes it."""
