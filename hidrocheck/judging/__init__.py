"""This package judges a design against its rules.

The results nest. A `Result` holds one `DesignReview` for each design. A review holds one `RuleOutcome` for each rule
and element type, with the verdicts as columns. A `Finding` is one entry of an outcome: one rule on one element.
"""
