"""These tests check that reports written in blocks agree with the findings that the API gives one by one."""

import csv
import io
import json
import random

import pytest

import hidrocheck
from hidrocheck.reports import Style, blocks, render


@pytest.fixture(scope="module")
def result(design):
    draw = random.Random(21)

    def sewer(n):
        typed = {
            "material": draw.choice(["concrete", "pvc"]),
            "manning_n": draw.choice([0.013, 0.009]),
            "diameter": f"{draw.choice([200, 315, 600, 3000])} mm",
            "length": f"{draw.choice([40, 120, 120.01])} m",
            "upstream_invert": f"{100 + draw.choice([0.08, 0.3, 2])} m",
            "flow": f"{10 ** draw.uniform(0, 4.3):.2f} l/s",
            "system": draw.choice(["sanitary", "storm"]),
            "role": draw.choice(["collector", "collector", "force_main"]),
            "declared": {"velocity": "1 m/s"},
        }
        kept = {key: value for key, value in typed.items() if draw.random() < 0.85}
        return {
            "id": f'T{n}, "ñ"',
            "type": "sewer",
            "upstream_node": n,
            "downstream_node": n // 2 - 1,
            "downstream_invert": "100 m",
        } | kept

    return hidrocheck.check(design(*map(sewer, range(150)), rules="co-ras-2017, es-sewer-practice"))


@pytest.mark.parametrize("language", ["en", "es"])
def test_json_has_each_finding_and_element_as_the_api_gives_it(result, language, monkeypatch):
    monkeypatch.setattr(blocks, "_ELEMENTS_PER_BLOCK", 100)
    report = json.loads("".join(render(result, "json", Style(language))))
    keys = ("rule", "element", "verdict", "value", "min", "max", "margin", "unit")
    assert [[*map(record.get, keys), record["message"], record["line"]] for record in report["results"]] == [
        [*(getattr(finding, key) for key in keys), finding.message(language), finding.position.line]
        for finding in result.results
    ]
    assert [record["values"] for record in report["elements"] + report["nodes"]] == [
        element.values for element in result.elements + result.nodes
    ]
    assert min(result.summary[verdict] for verdict in ("pass", "fail", "warn", "unknown")) > 50


def test_csv_has_each_finding(result):
    rows = csv.DictReader(io.StringIO("".join(render(result, "csv", Style()))))
    assert [(row["element"].lstrip("'"), row["rule"], row["message"]) for row in rows] == [
        (finding.element, finding.rule, finding.message()) for finding in result.results
    ]
