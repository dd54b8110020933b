from functools import cache

import pytest

import hidrocheck


@pytest.fixture(scope="session")
def example(root):
    """A function that returns the result of an example, which is checked only once."""
    return cache(lambda name: hidrocheck.check(root / "examples" / f"{name}.yaml"))
