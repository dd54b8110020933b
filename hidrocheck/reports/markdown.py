"""This module writes a Markdown summary for a pull request or for the page of a CI job."""

import re
from collections.abc import Iterable, Iterator, Sequence

from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.result import Result
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.reports import Style, digest
from hidrocheck.reports.causes import causes_of
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Joined, say

_LISTED_SINGLY = 100  # With more problems than this, only the worst of each rule are shown.
_WORST_PER_RULE = 5
_MARKUP = re.compile(r"[\\`*_\[\]<>|~&#$]|(?<=\w):(?=//)|(?<=www)\.|(?<=\w)@|^[-+]|(?<=^\d)[.)]")


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the verdict, the input errors, a section for each design, and the rules and errata that applied."""
    yield f"# hidrocheck: {_escaped(digest.headline(result), style)}\n\n{_escaped(digest.tally(result), style)}\n"
    yield from _section("report.errors", result.errors, style)
    for review in result.reviews:
        yield from _design_section(review, result.likely_errors_of(review), style)
    yield from _section("report.rules", digest.rules_applied_lines(result), style)
    yield from _section("report.errata", result.errata, style)


def _design_section(review: DesignReview, errors: Sequence[LikelyError], style: Style) -> Iterator[str]:
    """Yield one design's heading, its likely errors, the causes and the table of its problems, and its notes."""
    yield f"\n## {_escaped(digest.design_title(review), style)}\n"
    likely = [f"{error.position}: {error.message(style.language)}" for error in errors]
    yield from _section("typing_errors.title" if len(errors) == 1 else "typing_errors.titles", likely, style)
    yield from _causes(review, style)
    clusters = list(digest.clusters(review))
    limit = None if style.everything or sum(map(len, clusters)) <= _LISTED_SINGLY else _WORST_PER_RULE
    if clusters:
        names = ("verdict", "element", "rule", "message", "source", "file")
        yield "\n" + _table_row((style(f"columns.{name}") for name in names), style) + "|---" * len(names) + "|\n"
    for cluster in clusters:
        verdict, rule = style(f"verdicts.{cluster.verdict}"), cluster.outcome.rule
        for finding in cluster.worst(limit):
            yield _table_row(
                (
                    verdict,
                    finding.element,
                    finding.rule,
                    finding.message(style.language),
                    rule.authority,
                    finding.position,
                ),
                style,
            )
        if limit and len(cluster) > limit:
            yield _table_row((verdict, "", rule.id, style("report.more", count=len(cluster) - limit), "", ""), style)
    yield from _section("sensitivity.title", digest.sensitivity_lines(review), style)
    yield from _section("report.assumptions", digest.assumption_lines(review), style)
    yield from _section("report.remarks", review.notes, style)
    yield from _section("report.waivers", digest.waiver_lines(review), style)


def _causes(review: DesignReview, style: Style) -> Iterator[str]:
    """Yield a list of the causes of a design's problems, with the consequences of each cause under it."""
    for cause in causes_of(review):
        (worst,) = cause.worst(1)
        quoted = cause.remedy or Joined((worst.element, worst.outcome.message(worst.index)), ": ")
        details = Joined((cause.size, cause.source or "", quoted), " · ")
        bullet = "  -" if cause.follows else "\n-"
        yield f"{bullet} **{_escaped(cause.title, style)}** · {_escaped(details, style)}\n"


def _section(title: str, items: Iterable[object], style: Style) -> Iterator[str]:
    """Yield a heading and a bulleted list, or nothing if there are no items. `title` is a message key."""
    lines = [f"- {_escaped(item, style)}\n" for item in items]
    if not style.everything and len(lines) > _LISTED_SINGLY:
        lines[_LISTED_SINGLY:] = [f"- {style('report.more', count=len(lines) - _LISTED_SINGLY)}\n"]
    if lines:
        yield from (f"\n### {style(title)}\n\n", *lines)


def _table_row(cells: Iterable[object], style: Style) -> str:
    return f"| {' | '.join(_escaped(cell, style) for cell in cells)} |\n"


def _escaped(item: object, style: Style) -> str:
    """Return `item` as one line in the report's language, escaped so that Markdown shows it as plain text."""
    return _MARKUP.sub(r"\\\g<0>", one_line(say(item, style.language)).strip())
