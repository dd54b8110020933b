import json

import pytest


@pytest.fixture
def sewer():
    """Return a builder of sewers. `sewer("a", "1>2", 100, 99.5)` is 50 m of 300 mm concrete pipe from node 1 to node 2,
    with those inverts.
    """

    def sewer(name, ends, *inverts, **others):
        inputs = {
            "id": name,
            "type": "sewer",
            "material": "concrete",
            "manning_n": 0.013,
            "diameter": "300 mm",
            "length": "50 m",
        }
        inputs |= dict(zip(("upstream_node", "downstream_node"), ends.split(">"), strict=True))
        levels = dict(
            zip(("upstream_invert", "downstream_invert"), (f"{invert:.4f} m" for invert in inverts), strict=False)
        )
        return {
            key: value for key, value in (inputs | (levels or {"slope": "1 %"}) | others).items() if value is not None
        }

    return sewer


@pytest.fixture
def rest():
    """Return a builder of the rest of a design: its nodes, and the defaults of its sewers."""
    return lambda *nodes, **defaults: f"nodes: {json.dumps(nodes)}\ndefaults: {json.dumps({'sewer': defaults})}\n"


@pytest.fixture
def failures():
    """Return a function that gives the element and the rule of each failure of a checked design."""
    return lambda checked: {
        (finding.element, finding.rule.split("/")[1]) for finding in checked.result.results if finding.verdict == "fail"
    }
