"""A canal that lacks one of its middle reaches gets a warning, and separate canals get none."""

import pytest

SECTION = {"type": "channel", "shape": "rectangular", "bottom_width": "2 m", "height": "1.5 m", "manning_n": 0.015}


def reach(number, top=None, **changes):
    """Return a reach of a canal whose bed falls by 0.5 m in every reach."""
    top = top or 100 - 0.5 * number
    nodes = {"id": f"C{number}", "upstream_node": f"N{number}", "downstream_node": f"N{number + 1}"}
    levels = {"length": "500 m", "upstream_invert": f"{top} m", "downstream_invert": f"{top - 0.5} m"}
    return SECTION | nodes | levels | {"flow": "2 m3/s"} | changes


@pytest.mark.parametrize(
    ("reaches", "warned"),
    [
        ([reach(1), reach(3), reach(4)], ["C1"]),
        ([reach(1), reach(2), reach(4, flow="1.5 m3/s")], ["C2"]),
        ([reach(1, id="upper"), reach(3, id="lower")], ["upper"]),
        ([reach(1), reach(2), reach(3)], []),
        ([reach(3), reach(2), reach(1)], []),
        ([reach(1, downstream_depth="1 m"), reach(3)], []),
        ([reach(1), reach(3, top=120)], []),
        ([reach(1), reach(7, top=60)], []),
    ],
)
def test_only_a_gap_in_one_canal_warns(check, reaches, warned):
    checked = check(*reaches)
    assert not checked.errors
    found = [finding for finding in checked.result.results if finding.rule == "physics/missing-reach"]
    assert [(finding.element, finding.verdict) for finding in found] == [(name, "warn") for name in warned]
