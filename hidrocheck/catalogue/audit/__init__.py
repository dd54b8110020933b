"""This package implements `kb check`, which checks the built-in knowledge or a user's own."""
