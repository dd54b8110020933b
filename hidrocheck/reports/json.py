"""This module writes the JSON report, one record a line, so that a large report is never in memory whole."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import asdict
from functools import partial
from json.encoder import encode_basestring_ascii as _quoted

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.hydraulics.arrays import Array
from hidrocheck.judging.findings import Element, to_builtin
from hidrocheck.judging.result import Result
from hidrocheck.judging.verdicts import VERDICTS
from hidrocheck.reports import Style
from hidrocheck.reports.blocks import BlockFindings, ElementBlock, blocks, format_numbers, write_every_finding
from hidrocheck.text.errors import Position
from hidrocheck.text.wording import Language

Record = dict[str, object]


def render(result: Result, style: Style) -> Iterator[str]:
    """Yield the JSON report in pieces."""
    language = style.language
    errata = (
        {"id": erratum.entry, "status": erratum.status, "message": erratum.say(language)} for erratum in result.errata
    )
    lists: dict[str, Iterable[list[str]]] = {
        "knowledge": _record_batches(map(asdict, result.knowledge)),
        "packs": _record_batches(_pack_records(result, language)),
        "elements": _element_batches(result, language, nodes=False),
        "nodes": _element_batches(result, language, nodes=True),
        "results": write_every_finding(
            result, partial(_finding_records, language=language), format_id=_quoted, format_position=_position_members
        ),
        "likely_errors": _record_batches(error.record(language) for error in result.likely_errors),
        "waivers": _record_batches(_waiver_records(result, language)),
        "overrides": _record_batches(_override_records(result, language)),
        "errata": _record_batches(errata),
        "remarks": _record_batches(remark.record(language) for remark in result.notes),
        "errors": _record_batches(error.record(language) for error in result.errors),
    }
    yield f'{{"hidrocheck": 1, "ok": {dumps(result.ok)},\n "summary": {dumps(result.summary)}'
    for key, batches in lists.items():
        yield f',\n "{key}": ['
        for number, records in enumerate(filter(None, batches)):
            yield ",\n  " if number else "\n  "
            yield ",\n  ".join(records)
        yield "]"
    yield "}\n"


def dumps(data: object) -> str:
    """Return `data` as JSON in ASCII only, so that the bytes are the same on every console."""
    return json.dumps(data, allow_nan=False)


def _record_batches(records: Iterable[object]) -> Iterator[list[str]]:
    """Return each record as JSON, in a batch of its own."""
    return ([dumps(record)] for record in records)


def _position_members(position: Position) -> str:
    """Return the `file`, `line` and `sheet` members of a JSON object, without braces."""
    sheet = f', "sheet": {_quoted(position.sheet)}' if position.sheet else ""
    return f'"file": {_quoted(position.file)}, "line": {"null" if position.line is None else position.line}{sheet}'


def _element_batches(result: Result, language: Language, *, nodes: bool) -> Iterator[list[str]]:
    """Yield the JSON records of the elements, or of the nodes, a block at a time."""
    for review in result.reviews:
        yield from (
            _element_records(block, language) for block in blocks(review, review.element_index.in_order(nodes=nodes))
        )


def _element_records(block: ElementBlock, language: Language) -> list[str]:
    """Return the JSON record of each element of a block, with its values, parts and assumptions."""
    shown = {variable.public_name: (variable, column) for variable, column in block.group.reported_columns}
    pairs = [_value_members(variable, column[block.rows]) for variable, column in shown.values()]
    assumption_texts: dict[
        int, str
    ] = {}  # Many elements share one assumption object, so its text is cached by identity.
    records = []
    for row, *values in zip(block.rows.tolist(), *filter(any, pairs), strict=True):
        element, optional_members = Element(block.review, block.group, row), ""
        if parts := element.parts:
            part_records = (
                _element_records(ElementBlock(part.review, part.group, np.array([part.row])), language)[0]
                for part in parts
            )
            optional_members += f', "parts": [{", ".join(part_records)}]'
        if assumptions := element.assumptions:
            assumption_texts |= {
                id(assumption): _quoted(assumption.say(language))
                for assumption in assumptions
                if id(assumption) not in assumption_texts
            }
            optional_members += (
                f', "assumptions": [{", ".join(assumption_texts[id(assumption)] for assumption in assumptions)}]'
            )
        head = f'"id": {_quoted(element.id)}, "type": {_quoted(element.type)}, {_position_members(element.position)}'
        records.append(f'{{{head}, "values": {{{", ".join(filter(None, values))}}}{optional_members}}}')
    return records


def _value_members(variable: Variable, values: Array) -> list[str]:
    """Return a `"key": value` member for each value, or an empty string where the value is unknown."""
    key = f"{_quoted(variable.public_name)}: "
    if values.dtype == object:
        return [
            ""
            if value is None
            else key + (_quoted(value) if isinstance(value, str) else dumps(to_builtin(variable, value)))
            for value in values
        ]
    if variable.kind in {"flag", "count"}:
        return format_numbers(values, lambda value: key + dumps(to_builtin(variable, value)), "")
    return format_numbers(values, lambda value: f"{key}{value!r}", "")


def _finding_records(checks: BlockFindings, language: Language) -> list[str]:
    """Return the JSON record of each finding of one rule on one block."""
    rule, flips = checks.outcome.rule, checks.outcome.sensitivity
    name, source = _quoted(rule.id), _quoted(rule.authority.say(language))
    unit = dumps(str(rule.shown_as.dimension) if rule.shown_as else None)
    verdicts = format_numbers(checks.column("codes"), lambda code: VERDICTS[code].value, "")
    levels = np.where(checks.mandatory, "mandatory", "recommended").tolist()
    numbers = (
        format_numbers(checks.column(field), repr, "null") for field in ("value", "minimum", "maximum", "margin")
    )
    records = [
        f'{{"rule": {name}, "element": {element}, "verdict": "{verdict}", "level": "{level}", "value": {value},'
        f' "min": {low}, "max": {high}, "unit": {unit}, "margin": {margin}, "message": {message},'
        f' "source": {source}, {place}}}'
        for element, verdict, level, value, low, high, margin, message, place in zip(
            checks.ids, verdicts, levels, *numbers, map(_quoted, checks.messages(language)), checks.places, strict=True
        )
    ]
    for offset, index in enumerate(checks.indexes.tolist() if flips else ()):
        if index in flips:
            sensitivity = dumps([alternative.say(language) for alternative in flips[index]])
            records[offset] = f'{records[offset][:-1]}, "sensitivity": {sensitivity}}}'
    return records


def _pack_records(result: Result, language: Language) -> Iterator[Record]:
    """Yield a record for each rule pack that was used."""
    for pack in result.packs:
        yield {
            "id": pack.id,
            "version": pack.version,
            "title": pack.title.say(language),
            "jurisdiction": pack.jurisdiction,
            "status": pack.status,
            "status_checked": pack.status_checked.isoformat(),
            "voluntary": pack.id in result.voluntary,
            "not_checked": [
                {"clause": omission.clause, "subject": omission.subject.say(language)} for omission in pack.not_checked
            ],
        }


def _waiver_records(result: Result, language: Language) -> Iterator[Record]:
    """Yield a record for each waiver, with its state and position."""
    for use in result.waivers:
        waiver = use.waiver
        yield {
            "rule": waiver.rule,
            "element": waiver.element,
            "reason": waiver.reason,
            "until": waiver.until and waiver.until.isoformat(),
            "state": use.state,
            "message": use.message.say(language),
        } | waiver.position.record()


def _override_records(result: Result, language: Language) -> Iterator[Record]:
    """Yield a record for each rule that a pack tightens or switches off."""
    for override in result.overrides:
        content = override.content
        yield {
            "pack": override.pack,
            "rule": override.rule,
            "disabled": content.disabled,
            "limits": content.limits,
            "level": content.level,
            "reason": content.reason.say(language),
        }
