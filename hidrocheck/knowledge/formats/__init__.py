"""The formats of knowledge files. The published JSON Schemas are generated from these models."""
