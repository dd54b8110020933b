"""Each module here defines one command, or a few related ones, and a `register(app)` function that adds them."""
