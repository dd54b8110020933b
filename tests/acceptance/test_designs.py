"""These tests check whole designs against `expected.csv`.

Its `basis` column says where each value comes from: it is `printed` in the source, `computed` independently, or
follows from the `rule`.
"""

import csv
import json
from functools import cache
from pathlib import Path

import pytest

HERE = Path(__file__).parent
ROWS = list(csv.DictReader((HERE / "expected.csv").read_text(encoding="utf-8").splitlines()))


@pytest.fixture(scope="module")
def run(cli):
    return cache(lambda design: cli("check", HERE / design, "--format", "json"))


@pytest.mark.parametrize("row", ROWS, ids=lambda row: " ".join((row["design"], row["element"], row["what"])))
def test_the_report_holds_the_expected_result(run, row):
    done = run(row["design"])
    report = json.loads(done.stdout)
    reported = {("", "exit"): str(done.exit_code)}
    reported |= {(finding["element"], finding["rule"]): finding["verdict"] for finding in report["results"]}
    reported |= {
        (element["id"], name): value for element in report["elements"] for name, value in element["values"].items()
    }
    expected = pytest.approx(float(row["expected"]), rel=float(row["rel_tol"])) if row["rel_tol"] else row["expected"]
    assert reported[row["element"], row["what"]] == expected
