"""Help with writing a design: its JSON Schema, and designs to start from."""
