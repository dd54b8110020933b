"""A command line that is read without Typer must mean exactly what it means to Typer."""

import os
import random
import subprocess
import sys
from functools import partial

import pytest
import typer

from hidrocheck.cli.app import app
from hidrocheck.cli.commands import COMMANDS
from hidrocheck.cli.direct import direct_call
from hidrocheck.cli.parameters import Option, parameters_of

VALUES = ["a.yaml", "b c", "es", "ES", "json", "us", "8", "x=1", "ñ", "-", "", "~", "./a/../b/", "--strict", "-1"]
ODDITIES = ["--", "--help", "--nonsense", "-ox", "-vv", "--stri", "-o=x", "--lang="]


def random_words(name, rng):
    options = [entry for entry in parameters_of(COMMANDS[name].load()) if isinstance(entry.declaration, Option)]
    groups = [[rng.choice(VALUES[:9])] for _ in range(rng.choice([0, 1, 1, 1, 2, 3]))]
    for option in rng.choices(options, k=rng.randrange(4)):
        flag, value = rng.choice(option.declaration.flags), rng.choice(VALUES)
        usual = [flag] if option.type is bool else [flag, value]
        groups.append(rng.choice([usual, usual, usual, [f"{flag}={value}"], [flag]]))
    if rng.random() < 0.1:
        groups.append([rng.choice(ODDITIES)])
    rng.shuffle(groups)
    return [name, *(word for group in groups for word in group)]


@pytest.mark.parametrize("name", COMMANDS)
def test_the_values_are_those_that_typer_would_give(name):
    received, rng, compared = {}, random.Random(1), 0
    registered = next(command for command in app.registered_commands if command.name == name)
    recorder = lambda **values: received.update(values)  # noqa: E731
    recorder.__signature__ = registered.callback.__signature__
    twin = typer.Typer(add_completion=False)
    twin.command()(recorder)
    command = typer.main.get_command(twin)
    for words in (random_words(name, rng) for _ in range(300)):
        if call := direct_call(words):
            command(words[1:], standalone_mode=False)
            assert repr(sorted(call.keywords.items())) == repr(sorted(received.items())), words
            compared += 1
    assert compared >= 10


@pytest.mark.parametrize(
    "line", ["", "--version", "check", "check a --help", "check a --lang fr", "check a -o", "show a b", "kb check"]
)
def test_help_and_usage_errors_are_left_to_typer(line):
    assert direct_call(line.split()) is None


def test_wildcards_are_left_to_typer_on_windows(monkeypatch):
    assert direct_call(["check", "a.yaml"])
    monkeypatch.setattr(sys, "platform", "win32")
    assert direct_call(["check", "a.yaml"])
    assert direct_call(["check", "*.yaml"]) is None


@pytest.mark.parametrize(("typed", "offered"), [("check a --rules es-sewer-p", "es-sewer-practice"), ("loo", "lookup")])
def test_the_shell_completes_commands_and_values(typed, offered):
    shell = {"_HIDROCHECK_COMPLETE": "complete_bash", "COMP_WORDS": f"hidrocheck {typed}"}
    environment = os.environ | shell | {"COMP_CWORD": str(len(typed.split()))}
    output = subprocess.check_output([sys.executable, "-m", "hidrocheck"], env=environment, text=True)
    assert output.split() == [offered]


@pytest.mark.parametrize("line", ["check examples/town.yaml --format json", "lookup mitre-weisbach angle=70"])
def test_a_second_run_imports_no_slow_library(root, line):
    command = [sys.executable, "-X", "importtime", "-m", "hidrocheck", *line.split()]
    run = partial(subprocess.run, command, cwd=root, capture_output=True, text=True, check=True)
    first, second = run(), run()
    imported = {entry.rpartition("|")[2].strip() for entry in second.stderr.splitlines()}
    assert "numpy" in imported
    assert imported.isdisjoint({"typer", "pydantic", "scipy", "jinja2"})
    assert second.stdout == first.stdout
