"""The knowledge base: tables, formulas, element types and rule packs, read from cited YAML."""
