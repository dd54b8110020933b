import re

import pytest
from swmm.toolkit import solver

# The model has two sewers of 400 mm at 1 %, which carry 208 l/s running full, under a storm of 60 l/s.
TWO_SEWERS = """
[OPTIONS]
FLOW_UNITS LPS
FLOW_ROUTING DYNWAVE
START_DATE 01/01/2026
END_DATE 01/01/2026
END_TIME 02:00:00
ROUTING_STEP 2
[JUNCTIONS]
J1 101 3
J2 100.5 3.5
[OUTFALLS]
OUT 100 FREE
[CONDUITS]
C1 J1 J2 50 0.013 0 0
C2 J2 OUT 50 0.013 0 0
[XSECTIONS]
C1 CIRCULAR 0.4 0 0 0 1
C2 CIRCULAR 0.4 0 0 0 1
[INFLOWS]
J1 FLOW T
[TIMESERIES]
T 0:00 0 0:30 60 1:00 60 1:30 0 2:00 0
"""


@pytest.fixture
def check_sewers(write, check_file):
    """Return a function that checks the model with each (old, new) change made and the text `more` appended."""

    def check_sewers(*changes, more="", design=None, **options):
        text = TWO_SEWERS
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        path = write("line.inp", text + more)
        if design:
            path = write("a.yaml", f"hidrocheck: 1\nimport: [line.inp]\n{design}")
        return check_file(path, **{"rules": "physics", "simulate": True} | options)

    return check_sewers


@pytest.fixture
def engine_report(tmp_path):
    """Return a function that runs SWMM on a file, and gives a reader of the tables in the engine's report."""

    def engine_report(name):
        copy = tmp_path / "engine.inp"
        copy.write_bytes((tmp_path / name).read_bytes() + b"\n[REPORT]\nINPUT YES\n")
        solver.swmm_run(str(copy), str(copy.with_suffix(".rpt")), str(copy.with_suffix(".out")))
        report = copy.with_suffix(".rpt").read_text(encoding="utf-8")

        def table(title):
            body = re.search(rf"{title}\n(?:.*\n)+? +-{{20,}}\n((?: +\S.*\n)+?) *\n", report + "\n")[1]
            return {row.split()[0]: row.split()[1:] for row in body.splitlines()}

        return table

    return engine_report
