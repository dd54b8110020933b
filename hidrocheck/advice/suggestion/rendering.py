"""This module renders suggestions as text and as JSON."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from hidrocheck.advice.suggestion.options import Advice, Change, RuleConflict
from hidrocheck.advice.suggestion.proposal import AmendedDesign, Suggestions
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Joined, Language, Message, Phrase

_MAX_OBSTACLES_LISTED = 5


def as_lines(suggestions: Suggestions, language: Language) -> Iterator[str]:
    """Yield the report of `hidrocheck suggest` as lines of text."""
    yield from (line.say(language) for line in _describe_likely_errors(suggestions))
    yield from _advice_lines(suggestions.advice, language)
    if suggestions.advice:
        key = "sewer_design.timed_out" if suggestions.timed_out else "sewer_design.in_time"
        yield Message(key, seconds=suggestions.time_limit).say(language)
    elif not suggestions.likely_errors:
        yield Message("suggest.nothing_fails").say(language)
    if unknown := suggestions.result.summary["unknown"]:
        yield Message("suggest.still_unknown", count=unknown).say(language)
    if suggestions.amended:
        yield from (line.say(language) for line in _describe_amended_design(suggestions.amended, suggestions.guesses))


def _advice_lines(all_advice: list[Advice], language: Language) -> Iterator[str]:
    """Yield the advice for each element. Elements that have no change of their own share a paragraph if they can."""
    paragraphs: dict[tuple[object, ...], list[Advice]] = {}
    for number, advice in enumerate(all_advice):
        sentences = tuple(line.say(language) for line in describe_advice(advice))
        paragraphs.setdefault((sentences, *advice.failures, number if any(advice.options) else None), []).append(advice)
    for first, *others in paragraphs.values():
        ids = [advice.element.id for advice in (first, *others)]
        key = "suggest.elements" if others else "suggest.element"
        yield Message(key, id=ids, position=first.element.position, rules=first.failures).say(language)
        yield from (f"    {line.say(language)}" for line in describe_advice(first))
        yield ""


def as_record(suggestions: Suggestions, language: Language) -> dict[str, object]:
    """Return the report of `hidrocheck suggest` as a JSON object."""

    def change_record(change: Change) -> dict[str, object]:
        return {
            "element": change.element,
            "input": change.adjustment.form.input,
            "from": change.classes[0] if change.classes else change.old,
            "to": change.classes[1] if change.classes else change.new,
            "unit": str(change.adjustment.variable.dimension),
            "range": change.passing_range,
        }

    def finding_records(findings: list[Finding]) -> list[dict[str, object]]:
        return [
            {"element": finding.element, "rule": finding.rule, "message": finding.message(language)}
            for finding in findings
        ]

    amended = suggestions.amended
    return {
        "hidrocheck": 1,
        "time_limit": suggestions.time_limit,
        "timed_out": suggestions.timed_out,
        "suggestions": [_correction_record(error, language) for error in suggestions.likely_errors]
        + [
            {
                "element": advice.element.id,
                **advice.element.position.record(),
                "failures": advice.failures,
                "options": [list(map(change_record, option)) for option in advice.options],
                "conflicts": [
                    {
                        "input": conflict.adjustment.form.input,
                        "clears": conflict.cleared,
                        "breaks": conflict.broken,
                        "unaffected": conflict.unaffected,
                    }
                    for conflict in advice.conflicts
                ],
                "duty": advice.duty and {"flow": advice.duty.flow, "head": advice.duty.head},
                "messages": [line.say(language) for line in describe_advice(advice)],
            }
            for advice in suggestions.advice
        ],
        "amended": amended
        and {
            "file": str(amended.path),
            "written": amended.saved.record(),
            "guesses": [error.record(language) for error in suggestions.guesses],
            "by_hand": [advice.element.id for advice in amended.by_hand],
            "stale": finding_records(amended.stale),
            "failures": finding_records(amended.failures),
        },
    }


def _correction_record(error: LikelyError, language: Language) -> dict[str, object]:
    """Return the correction of a likely typing error as a suggestion of the JSON report."""
    change = {"element": error.element, "input": error.input, "from": error.value, "to": error.likely}
    return {
        "element": error.element,
        **error.position.record(),
        "failures": sorted({finding.rule for finding in error.findings if finding.verdict == "fail"}),
        "options": [] if error.likely is None else [[change | {"unit": None, "range": None}]],
        "conflicts": [],
        "messages": [error.message(language)],
        "likely_error": True,
    }


def _describe_likely_errors(suggestions: Suggestions) -> Iterator[Phrase]:
    """Yield the corrections of likely typing errors, which come before every other suggestion."""
    for error in suggestions.likely_errors:
        yield Message("suggest.likely_error", id=error.element, position=error.position)
        yield from (Joined(("    ", sentence), "") for sentence in (error.observation, error.remedy))
        yield Joined(())
    if suggestions.guesses:
        yield Message("suggest.after_correction" if suggestions.advice else "suggest.correction_suffices")
        yield Message("suggest.if_typed_rightly")


def describe_advice(advice: Advice) -> Iterator[Phrase]:
    """Yield the sentences that tell the user what to change in one element, or why no change helps."""
    if not advice.in_network:
        for number, option in enumerate(advice.options):
            changes = Joined(tuple(_describe_change(change, advice) for change in option), " + ")
            yield Message("suggest.alternative" if number else "suggest.first", changes=changes)
    elif advice.options:
        yield from _describe_network_changes(advice)
    declared = [rule for rule in advice.failures if rule.startswith("declared/")]
    if not advice.options and len(declared) < len(advice.failures):
        yield _reason_for_no_option(advice)
        yield from map(_describe_conflict, advice.conflicts)
    yield from (conflict.explanation for conflict in advice.network_conflicts)
    if advice.duty:
        yield advice.duty.describe()
    if declared:
        yield Message("suggest.mend_declared", rules=declared)


def _describe_network_changes(advice: Advice) -> Iterator[Phrase]:
    """Yield the changes that the search of a network makes for one element, with one sentence for each sewer."""
    by_sewer = groupby(advice.options[0], key=lambda change: change.element)
    for number, (sewer, changes) in enumerate(by_sewer):
        phrase: Phrase = Joined(tuple(_old_and_new_values(change) for change in changes), ", ")
        phrase = phrase if sewer == advice.element.id else Message("design.of_element", id=sewer, message=phrase)
        yield Message("suggest.and_then" if number else "suggest.first", changes=phrase)
    if not advice.options[0]:
        yield Message("suggest.cleared_by_others")
    if advice.is_partial:
        yield Message("suggest.partly")


def _reason_for_no_option(advice: Advice) -> Phrase:
    """Return the reason why no change can be suggested for an element."""
    if advice.is_simulated:
        return Message("models.run_again")
    if advice.element.values.get("existing"):
        return Message("suggest.existing")
    if advice.timed_out:
        return Message("suggest.out_of_time")
    if advice.obstacles:
        return Message(
            "suggest.obstacles",
            failures=[Joined(obstacle, " ") for obstacle in advice.obstacles[:_MAX_OBSTACLES_LISTED]],
        )
    if advice.in_network:
        return Message("suggest.nothing_relaid")
    return Message("suggest.nothing_passes" if advice.conflicts else "suggest.nothing_to_vary")


def _measure(change: Change, value: float) -> Measure:
    """Return a value in the unit of a change. A size keeps all its digits, and a value within a range is rounded."""
    return Measure(value, change.adjustment.form.unit, 3 if change.passing_range else 7)


def _old_and_new_values(change: Change) -> Phrase:
    """Return the title of the changed input with its old and new values."""
    old, new = change.classes or (_measure(change, change.old), _measure(change, change.new))
    return Message("suggest.change", name=change.adjustment.variable.title, old=old, new=new)


def _describe_change(change: Change, advice: Advice) -> Phrase:
    """Return one change in words, with the inputs that move with it and the range of values that would pass."""
    adjustment, rows, new_values = change.adjustment, np.array([change.row]), np.array([change.new])
    phrases: list[Phrase] = [_old_and_new_values(change)]
    if change.element != advice.element.id:
        phrases[0] = Message("design.of_element", id=change.element, message=phrases[0])
    for name, (value,) in adjustment.linked_values(rows, new_values).items():
        title = adjustment.target.element_type.variables[name].title
        phrases.append(Message("suggest.along", name=title, value=_measure(change, float(value))))
    if _raises_a_crown(change):
        phrases.append(Message("suggest.keep_cover", by=_measure(change, change.new - change.old)))
    if change.passing_range:
        invert = float(adjustment.downstream_invert_for(rows, new_values)[0])
        if not np.isnan(invert):
            phrases.append(Message("suggest.invert", level=Measure(invert, "m", decimals=3)))
        low, high = change.passing_range
        phrases.append(Message("suggest.range", low=_measure(change, low), high=_measure(change, high)))
    return Joined(tuple(phrases), " ")


def _raises_a_crown(change: Change) -> bool:
    """Return whether a change enlarges a pipe whose cover the user stated.

    A cover that comes from levels was checked again in the trial, but a stated cover cannot be.
    """
    group = change.adjustment.group
    grows = change.adjustment.form.input in {"diameter", "nominal_diameter", "height"} and change.new > change.old
    return grows and group.origin("cover", change.row) is not None


def _describe_conflict(conflict: RuleConflict) -> Phrase:
    """Return a sentence on which rules an adjustment clears, which it breaks, and which it does not affect."""
    phrases = []
    if conflict.cleared:
        wording = "suggest.conflict" if conflict.broken else "suggest.clears"
        phrases.append(Message(wording, cleared=conflict.cleared, broken=conflict.broken))
    if conflict.unaffected:
        phrases.append(Message("suggest.no_help", stubborn=conflict.unaffected))
    return Message("suggest.varying", name=conflict.adjustment.variable.title, outcome=Joined(tuple(phrases), "; "))


def _describe_amended_design(amended: AmendedDesign, guesses: list[LikelyError]) -> Iterator[Phrase]:
    """Yield the sentences on the amended file: where it is, what to change by hand, and what still fails."""
    if amended.saved.files:
        key = "suggest.wrote" if amended.saved.amendment.changes else "suggest.wrote_unchanged"
        yield Message(key, file=amended.path)
    yield from amended.saved.describe()
    yield from (Message("suggest.by_hand", id=advice.element.id) for advice in amended.by_hand)
    for key, findings in (("suggest.stale", amended.stale), ("suggest.remains", amended.failures)):
        yield from (
            Message(key, id=finding.element, rule=finding.rule, statement=finding.outcome.message(finding.index))
            for finding in findings
        )
    for error in guesses:
        for retyping in error.retypings:
            yield Message(
                "suggest.guess_written",
                id=error.element,
                input=retyping.key,
                old=retyping.origin.text,
                new=retyping.text,
            )
    if not (amended.stale or amended.failures):
        key = "clean_if_guessed" if guesses else "clean" if amended.saved.files else "would_be_clean"
        yield Message(f"suggest.{key}")
