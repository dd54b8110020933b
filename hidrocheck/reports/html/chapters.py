"""This module prepares what the annex says about one design and each of its elements, for the templates."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice

import numpy as np

from hidrocheck.advice.explanation.elements import explain_findings
from hidrocheck.advice.explanation.steps import Step
from hidrocheck.calculation.model import Variable
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Element, Finding
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.reports import Style
from hidrocheck.reports.charts import charts_of
from hidrocheck.reports.charts.chart import Chart
from hidrocheck.reports.charts.pipelines import rating_points
from hidrocheck.reports.html.overview import Overview
from hidrocheck.reports.verdict_ranks import VERDICTS_BY_SEVERITY
from hidrocheck.text.measures import Measure, with_distinct_digits
from hidrocheck.text.wording import Joined, Phrase

_RATING_POINTS = 11
_STATED_DIGITS, _COMPUTED_DIGITS = 7, 4
_MAX_WORKED_STEPS = 6
_MAX_LINES_PER_STEP = 6


@dataclass(frozen=True)
class CheckRow:
    """One row of an element's table of checks: a finding, with its value, limits and margin ready to print."""

    finding: Finding
    value: Phrase | None = None
    limits: Sequence[Phrase] = ()
    margin: Phrase | None = None

    @classmethod
    def from_finding(cls, finding: Finding) -> "CheckRow":
        """Return the row for a finding, with enough digits to tell the value from its limits."""
        variable = finding.outcome.rule.shown_as
        if variable is None or finding.value is None or finding.verdict is Verdict.NOT_APPLICABLE:
            return cls(finding)
        value, limits = variable.measure(finding.value), []
        for sign, limit in finding.outcome.limits_at(finding.index):
            value, shown_limit = with_distinct_digits(value, replace(variable.measure(limit), digits=value.digits))
            limits.append(Joined((sign, shown_limit), " "))
        digits = 2 if value.decimals else 3
        margin = None if finding.margin is None else replace(value, value=finding.margin, digits=digits)
        return cls(finding, value, limits, margin)


@dataclass
class Chapter:
    """The part of the annex that covers one design."""

    number: int
    review: DesignReview
    style: Style

    @cached_property
    def overview(self) -> Overview:
        return Overview(self.number, self.review, self.style)

    def verdict(self, element: Element) -> Verdict:
        """Return the most severe verdict among an element's checks."""
        return VERDICTS_BY_SEVERITY[self.overview.ranks[element.group][element.row]]

    def charts(self, element: Element) -> list[Chart]:
        """Return the charts of an element."""
        return list(charts_of(element, self.style))

    def checks(self, element: Element) -> list[CheckRow]:
        """Return the rows of an element's table of checks, with the most severe verdict first."""
        return [
            CheckRow.from_finding(finding)
            for finding in sorted(element.results, key=lambda finding: VERDICTS_BY_SEVERITY.index(finding.verdict))
        ]

    def calculation(self, element: Element, *findings: Finding) -> list[Step]:
        """Return every step of the calculation behind the given findings."""
        return explain_findings(element, findings)

    def short_calculation(self, element: Element, findings: Sequence[Finding]) -> list[Step]:
        """Return a short calculation for the findings: each check, and the first steps behind it that do arithmetic.

        The steps' conditions are left out, and no step is repeated.
        """
        by_heading: dict[str, Step] = {}
        for check, *steps in (self.calculation(element, finding) for finding in findings):
            arithmetic = (step for step in steps if 1 < len(step.equations) <= _MAX_LINES_PER_STEP)
            by_heading |= {
                step.heading.say("en"): replace(step, conditions=[])
                for step in (check, *islice(arithmetic, _MAX_WORKED_STEPS))
            }
        return list(by_heading.values())

    def values(self, element: Element) -> dict[str, list[tuple[Variable, Phrase]]]:
        """Return an element's values under three keys: `inputs`, `results`, and the `defaults` that replaced inputs."""
        sections: dict[str, list[tuple[Variable, Phrase]]] = {"inputs": [], "results": [], "defaults": []}
        for variable, value in element.known_values():
            is_stated = element.group.origin(variable.name, element.row) is not None
            is_default = variable.is_input and (not variable.is_number or variable.kind == "count")
            if variable.kind not in {"curve", "rain"}:
                kind = "inputs" if is_stated else "defaults" if is_default else "results"
                sections[kind].append(
                    (variable, variable.describe(value, _STATED_DIGITS if is_stated else _COMPUTED_DIGITS))
                )
        return sections

    def cell(self, element: Element, variable: Variable) -> Phrase | None:
        """Return an element's value of `variable` with its unit, or None if the value is unknown."""
        value = float(element.group.frame[variable.name][element.row])
        return None if np.isnan(value) else variable.measure(value)

    def item_title(self, item: Element) -> Phrase:
        """Return the title of an item of a pipeline: that of its fitting, or else that of its type."""
        fitting_id = item.values.get("fitting")
        return (
            self.review.design.rulebook.library.entry(fitting_id).content.title
            if fitting_id
            else item.group.element_type.title
        )

    def stations(self, element: Element) -> list[tuple[Element, str | None]]:
        """Return the pipes of a pipeline's profile, each with "summit", "low_point" or None for the point where it
        ends.
        """
        pipes = ((part, part.values) for part in element.parts)
        turns = ("summit", "low_point")
        return [(pipe, next(filter(values.get, turns), None)) for pipe, values in pipes if "end_elevation" in values]

    def rating(self, element: Element) -> list[Phrase]:
        """Return the points of a bottom outlet's rating curve, each as "level: flow"."""
        points = rating_points(element, _RATING_POINTS)
        return [Joined((Measure(level, "m", decimals=2), Measure(flow, "m3/s")), ": ") for level, flow in points]

    def pump_point(self, flow: float, head: float) -> Phrase:
        """Return a point of a pump curve as "flow: head"."""
        return Joined((Measure(flow, "l/s", 4), Measure(head, "m", 4)), ": ")

    def storage_point(self, level: float, volume: float) -> Phrase:
        """Return a point of a reservoir's storage curve as "level: volume"."""
        return Joined((Measure(level, "m", decimals=2), Measure(volume, "m3", 7)), ": ")
