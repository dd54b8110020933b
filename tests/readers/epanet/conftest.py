import pytest

# A reservoir at 140 m feeds A and then B, through 1000 m of 150 mm and 500 m of 100 mm. Demand doubles in hour 2.
TWO_MAINS = """
[JUNCTIONS]
A 100 5
B 105 2.5
[RESERVOIRS]
R 140
[PIPES]
P1 R A 1000 150 130
P2 A B 500 100 130
[PATTERNS]
1 1 1 2 1
[TIMES]
Duration 24
[OPTIONS]
Units LPS
"""


@pytest.fixture
def check_mains(write, check_file):
    """Return a function that checks the model with each (old, new) change made and the text `more` appended."""

    def check_mains(*changes, more="", design=None, encoding="utf-8", **options):
        text = TWO_MAINS
        for old, new in changes:
            assert old in text
            text = text.replace(old, new)
        path = write("año/red.inp", text + more, encoding)
        if design:
            path = write("año/a.yaml", f"hidrocheck: 1\nimport: [red.inp]\n{design}")
        return check_file(path, **{"rules": "physics"} | options)

    return check_mains


@pytest.fixture
def loss():
    """Return a function that gives the Hazen-Williams head loss in m for C = 130, from l/s, m and mm."""
    return lambda flow, length, diameter: 10.667 * length * (flow / 1000 / 130) ** 1.852 / (diameter / 1000) ** 4.871


@pytest.fixture
def problems():
    """Return a function that gives the element, rule name and verdict of each failure, warning or unknown."""

    def problems(checked):
        assert checked.errors == []
        findings = (finding for finding in checked.result.results if finding.verdict in {"fail", "warn", "unknown"})
        return {(finding.element, finding.rule.split("/")[1], finding.verdict) for finding in findings}

    return problems
