"""These classes define the formats of knowledge files. The published JSON Schemas are generated from them."""
