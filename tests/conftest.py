import json
import textwrap
from dataclasses import dataclass
from pathlib import Path

import pytest
from hypothesis import settings
from typer.testing import CliRunner

import hidrocheck
from hidrocheck.cli.app import app

settings.register_profile("seeded", derandomize=True, max_examples=25, deadline=None, database=None)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english(monkeypatch):
    for name in ("HIDROCHECK_LANG", "LC_ALL", "LC_MESSAGES"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.setenv("LANG", "C.UTF-8")


@pytest.fixture(scope="session")
def root():
    return Path(__file__).parent.parent


@pytest.fixture
def write(tmp_path):
    """Write dedented text to a file in the test's own folder, and give its path."""

    def write(name, text, encoding="utf-8"):
        path = tmp_path / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(textwrap.dedent(text).lstrip("\n").encode(encoding))
        return path

    return write


@pytest.fixture(scope="session")
def design(tmp_path_factory):
    """Write a design whose elements, given as dicts or as flow mappings, start on line 4, one a line."""
    folder = tmp_path_factory.mktemp("designs")
    written = []

    def design(*elements, rules="physics", tail=""):
        items = "".join(f"  - {it if isinstance(it, str) else json.dumps(it)}\n" for it in elements)
        written.append(folder / f"design-{len(written)}.yaml")
        text = f"hidrocheck: 1\nrules: [{rules}]\nelements:\n{items}{textwrap.dedent(tail)}"
        written[-1].write_text(text, encoding="utf-8")
        return written[-1]

    return design


@dataclass
class Checked:
    result: hidrocheck.Result

    @property
    def errors(self):
        """Each as (line, message)."""
        return [(error.position and error.position.line, error.message.say("en")) for error in self.result.errors]

    def values(self, element="a"):
        return self.result.element(element).values

    def finding(self, rule, element="a"):
        """`rule` may leave its pack out."""
        (found,) = (it for it in self.result.element(element).results if rule in {it.rule, it.rule.split("/")[1]})
        return found

    def verdict(self, rule, element="a"):
        return self.finding(rule, element).verdict


@pytest.fixture(scope="session")
def check(design):
    """Check elements, as `design` takes them."""

    def check(*elements, rules="physics", tail="", **options):
        return Checked(hidrocheck.check(design(*elements, rules=rules, tail=tail), **options))

    return check


@pytest.fixture(scope="session")
def check_file():
    return lambda path, **options: Checked(hidrocheck.check(path, **options))


@pytest.fixture(scope="session")
def cli():
    """Run a command in this process. A traceback fails the test."""
    return lambda *arguments: CliRunner().invoke(app, list(map(str, arguments)), catch_exceptions=False)
