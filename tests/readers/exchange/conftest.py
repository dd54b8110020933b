import runpy
from types import SimpleNamespace

import pytest

import hidrocheck


@pytest.fixture(scope="session")
def files(root):
    return SimpleNamespace(**runpy.run_path(str(root / "tests" / "benchmarks" / "exchange_files.py")))


@pytest.fixture
def judge():
    def judge(*paths, **options):
        return hidrocheck.check(paths, **{"rules": "physics"} | options)

    return judge


@pytest.fixture
def verdicts_of():
    """Return a function that gives the verdict of one rule of the `physics` pack for each subject."""

    def verdicts_of(result, rule):
        assert not result.errors
        return {finding.element: finding.verdict for finding in result.results if finding.rule == f"physics/{rule}"}

    return verdicts_of
