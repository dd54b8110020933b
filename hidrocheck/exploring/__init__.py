"""What the verdicts would be with other values: suggestions and sensitivity, from the same engine."""
