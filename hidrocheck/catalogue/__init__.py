"""This package lets people find, read, check and version the contents of the knowledge base."""
