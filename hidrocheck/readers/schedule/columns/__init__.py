"""These modules hold the rules that decide what each column holds and in which unit, and the questions left."""
