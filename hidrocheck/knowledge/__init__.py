"""This package reads the knowledge base from cited YAML: tables, formulas, element types and rule packs."""
