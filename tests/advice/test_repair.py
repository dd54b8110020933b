import datetime
from dataclasses import replace

import pytest

from hidrocheck.advice.suggestion.repair import plan_repair
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.readers.designs import read_design
from hidrocheck.readers.interface import CommandOptions

PIPE = {"type": "sewer", "diameter": "300 mm", "length": "50 m", "manning_n": 0.013, "flow": "10 l/s"}


def sewer(name, start, end, upstream, downstream):
    levels = {"upstream_invert": f"{upstream} m", "downstream_invert": f"{downstream} m"}
    return PIPE | levels | {"id": name, "upstream_node": start, "downstream_node": end}


@pytest.mark.parametrize(("allowance", "planned_invert"), [("5 mm", 99.5), ("30 mm", 99.52)])
def test_a_step_up_is_repaired_only_if_it_exceeds_the_limit_of_the_rule(design, allowance, planned_invert):
    """The second sewer starts 20 mm above the end of the first."""
    path = design(sewer("a", "M1", "M2", 100, 99.5), sewer("b", "M2", "M3", 99.52, 99))
    review = DesignReview(read_design(path, CommandOptions()), datetime.date.today())
    (outcome,) = (outcome for outcome in review.outcomes if outcome.rule.id == "physics/step-up")
    bound = replace(outcome.rule.bounds[0], limit=parse(f"inlet_invert + {allowance}"))
    outcome.rule = replace(outcome.rule, bounds=(bound,))
    assert plan_repair(review, ()).inputs["upstream_invert"][1] == pytest.approx(planned_invert)
