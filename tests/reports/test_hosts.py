"""These tests check the reports against the limits and requirements of GitHub and GitLab."""

import json
from collections import Counter
from xml.etree import ElementTree

import pysarif
import pytest

import hidrocheck
from hidrocheck.reports import Style, junit, render, sarif


@pytest.fixture(scope="module")
def town(design):
    """Thirty sewers that are too slow, each slower than the last; one too flat as well, one waived, and a bad file."""
    sewers = [
        {
            "id": f"T{n}",
            "type": "sewer",
            "material": "concrete",
            "diameter": "400 mm",
            "slope": "0.3 %",
            "flow": f"{80 - 2 * n} l/min",
        }
        for n in range(30)
    ]
    sewers[0]["slope"] = "0.199 %"
    path = design(
        *sewers,
        rules="es-sewer-practice",
        tail="waivers: [{rule: es-sewer-practice/velocity-min, element: T1, reason: Flushed}]",
    )
    return hidrocheck.check([path, path.with_name("missing.yaml")])


def written(result, name, **style):
    return "".join(render(result, name, Style(**style)))


def holds(whole, part):
    if isinstance(part, dict):
        return all(key in {"properties", "$schema"} or holds(whole.get(key), value) for key, value in part.items())
    return all(map(holds, whole, part)) if isinstance(part, list) else whole == part


def test_sarif_is_valid_and_has_what_github_needs(town):
    log = json.loads(written(town, "sarif"))
    assert holds(pysarif.load_from_dict(log).to_dict(), log)  # its classes are the standard's, and drop any other key
    (run,) = log["runs"]
    assert all(
        rule[key]["text"]
        for rule in run["tool"]["driver"]["rules"]
        for key in ("shortDescription", "fullDescription", "help")
    )
    assert all(record["locations"] and "suppressions" not in record for record in run["results"])
    assert not any("Flushed" in record["message"]["text"] for record in run["results"])
    assert "Flushed" in run["invocations"][0]["toolExecutionNotifications"][0]["message"]["text"]


def test_sarif_keeps_its_errors_when_it_is_cut(town, monkeypatch):
    monkeypatch.setattr(sarif, "_MAX_RESULTS", 35)
    (run,) = json.loads(written(town, "sarif"))["runs"]
    assert Counter(record["level"] for record in run["results"]) == {"error": 31, "warning": 4}
    assert run["properties"]["leftOut"] == 27


def test_github_gets_ten_of_a_level_with_the_worst_of_each_rule_first(town):
    *commands, cut, _ = written(town, "github").splitlines()
    assert Counter(command.split()[0] for command in commands) == {"::error": 10, "::warning": 10, "::notice": 1}
    assert ["missing.yaml" in commands[0], "FAIL T29" in commands[1], "slope-min" in commands[2]] == [True] * 3
    assert cut.startswith("41 more are left out")
    assert len(written(town, "github", everything=True).splitlines()) == 21 + 41 + 1


def test_junit_keeps_within_its_size_and_counts_the_rest(town, monkeypatch):
    monkeypatch.setattr(junit, "_MAX_BYTES", 5000)
    root = ElementTree.fromstring(written(town, "junit"))
    failed = [failure.get("message") for failure in root.iter("failure")]
    assert root.get("failures") == str(len(failed))
    assert len(failed) - 1 + int(failed[-1].split()[1]) == town.summary["fail"] > len(failed)
