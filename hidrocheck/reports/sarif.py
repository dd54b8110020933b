"""This module writes SARIF 2.1.0 for code scanning. Problems are listed, and passes are only counted."""

import json
from collections.abc import Iterator
from dataclasses import replace
from urllib.parse import quote

from hidrocheck.judging.result import Result
from hidrocheck.reports import Style
from hidrocheck.reports.annotations import Annotation, select_annotations
from hidrocheck.text.errors import Position
from hidrocheck.text.wording import say
from hidrocheck.version import VERSION

_SCHEMA = "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json"
# Both limits are within what GitHub accepts.
_MAX_RESULTS = 25_000
_MAX_DESCRIPTION_LENGTH = 1000


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the SARIF log.

    A waived finding is written as a notification, because GitHub would open an alert even for a suppressed result.
    """
    selection, default_position = (
        select_annotations(result, style, max_total=_MAX_RESULTS),
        Position(str(next(iter(result.files), "."))),
    )
    annotations = [
        annotation if annotation.position else replace(annotation, position=default_position)
        for annotation in selection.annotations
    ]
    results = [annotation for annotation in annotations if not _is_waived(annotation)]
    rules = [
        _rule_descriptor(annotation, style)
        for annotation in {annotation.rule: annotation for annotation in annotations}.values()
    ]
    notices = [
        {"associatedRule": {"id": annotation.rule}, **_result_fields(annotation)}
        for annotation in annotations
        if _is_waived(annotation)
    ]
    if selection.left_out:
        notices.append({"level": "warning", "message": _message(style("report.left_out", count=selection.left_out))})
    invocation = {"executionSuccessful": not result.errors, "exitCode": result.exit_code}
    run = {
        "tool": {"driver": {"name": "hidrocheck", "version": VERSION, "language": style.language, "rules": rules}},
        "invocations": [invocation | ({"toolExecutionNotifications": notices} if notices else {})],
        "results": [{"ruleId": annotation.rule, **_result_fields(annotation)} for annotation in results],
        "properties": {"summary": result.summary, "leftOut": selection.left_out},
    }
    yield json.dumps({"$schema": _SCHEMA, "version": "2.1.0", "runs": [run]}, indent=1) + "\n"


def _is_waived(annotation: Annotation) -> bool:
    """Return whether an annotation is an accepted waiver.

    Under `--strict` a waiver fails the run, so it stays a result.
    """
    return annotation.level == "note" and annotation.finding is not None and annotation.finding.verdict == "waived"


def _rule_descriptor(annotation: Annotation, style: Style) -> dict[str, object]:
    """Return the SARIF description of the rule behind an annotation."""
    if annotation.is_likely_error:
        title, source, note, is_mandatory = style("typing_errors.title"), style("typing_errors.help"), "", False
    elif annotation.finding is None:
        title, source, note, is_mandatory = style("report.input"), style("report.input_help"), "", True
    else:
        rule = annotation.finding.outcome.rule
        title, source, note = (say(phrase or "", style.language) for phrase in (rule.title, rule.authority, rule.note))
        is_mandatory = rule.mandatory
    return {
        "id": annotation.rule,
        "shortDescription": _message(title[:_MAX_DESCRIPTION_LENGTH]),
        "fullDescription": _message(f"{title} · {source}"[:_MAX_DESCRIPTION_LENGTH]),
        "help": _message(" · ".join(filter(None, (source, note)))),
        "defaultConfiguration": {"level": "error" if is_mandatory else "warning"},
    }


def _result_fields(annotation: Annotation) -> dict[str, object]:
    """Return the level, message and location that results and notifications have in common."""
    path, position = annotation.path, annotation.position
    assert path is not None
    assert position is not None
    uri = path.as_uri() if path.is_absolute() else quote(path.as_posix(), errors="surrogateescape")
    place = {"artifactLocation": {"uri": uri}, "region": {"startLine": position.line or 1}}
    return {"level": annotation.level, "message": _message(annotation.text), "locations": [{"physicalLocation": place}]}


def _message(text: str) -> dict[str, str]:
    """Return a SARIF message, escaped because SARIF reads braces as placeholders and `[text](target)` as a link."""
    return {"text": text.replace("{", "{{").replace("}", "}}").replace("](", "] (")}
