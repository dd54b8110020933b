"""Write the messages of many findings at once, for large reports.

The text is the same as that of `RuleOutcome.message`, to which every unusual entry is left.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import reduce
from itertools import product

import numpy as np

from hidrocheck.calculation.model import Variable
from hidrocheck.hydraulics.arrays import Array, Mask, Rows
from hidrocheck.judging.misses import MEASURE_OF_FORM, classify_misses, wording_key
from hidrocheck.judging.rule_outcome import RuleOutcome
from hidrocheck.judging.verdicts import Verdict, has_verdict, misses_limit
from hidrocheck.knowledge.element_type import PLACEHOLDER
from hidrocheck.knowledge.rule import COMPARISON_FIELDS
from hidrocheck.text.measures import Measure, larger_unit_threshold
from hidrocheck.text.wording import Language, Message, Phrase

_FEW_ENTRIES = 20  # Up to this many entries are quicker to write one by one.
_MET = "met"  # stands for the form of a sentence about a limit that is met
_FIELD_MARK = "\0"  # surrounds the name of a field in a message that is used as a template


def messages_of(outcome: RuleOutcome, indexes: Rows, language: Language) -> list[str]:
    """Return the messages of these entries of an outcome."""
    if type(outcome) is RuleOutcome and not outcome.group.parts and len(indexes) > _FEW_ENTRIES:
        texts = _ordinary_messages(outcome, indexes, language).tolist()
    else:
        texts = [None] * len(indexes)
    return [
        outcome.message(index).say(language) if text is None else text
        for index, text in zip(indexes.tolist(), texts, strict=True)
    ]


def _ordinary_messages(outcome: RuleOutcome, indexes: Rows, language: Language) -> Array:
    """Return the messages that can be written in bulk, with None for the other entries."""
    columns, variable = outcome.columns, outcome.rule.shown_as
    texts = np.full(len(indexes), None, dtype=object)

    def flags(column: Array | None) -> Mask:
        return np.zeros(len(indexes), dtype=bool) if column is None else column[indexes]

    def shared_texts(
        selected: Mask, label: Callable[[Rows], Array], write: Callable[[int], Phrase] = outcome.message
    ) -> Array:
        """Return the texts of the selected entries, writing only one for all the entries that share a label."""
        if not selected.any():
            return np.array([], dtype=object)
        _, first, inverse = np.unique(label(indexes[selected]), return_index=True, return_inverse=True)
        distinct = [write(index).say(language) for index in indexes[selected][first].tolist()]
        return np.array(distinct, dtype=object)[inverse]

    codes = columns.codes[indexes]
    not_applicable, unknown = has_verdict(codes, Verdict.NOT_APPLICABLE), has_verdict(codes, Verdict.UNKNOWN)
    texts[not_applicable] = shared_texts(not_applicable, lambda _: flags(columns.out_of_scope)[not_applicable])
    if unknown.any():
        unknown &= np.array([index not in outcome.withheld for index in indexes.tolist()])
        texts[unknown] = shared_texts(unknown, outcome.missing_data.label_by_wording)
    compared = has_verdict(codes, Verdict.PASS, Verdict.FAIL, Verdict.WARN) & ~flags(columns.unmet)
    if variable is None:
        without_note = compared & ~flags(columns.at_bounds)
        texts[without_note] = shared_texts(without_note, np.zeros_like)
    elif not variable.timed_by and compared.any():
        texts[compared] = _comparison_messages(outcome, variable, indexes[compared], language)
        if (with_note := flags(columns.at_bounds) & np.not_equal(texts, np.array(None)) & compared).any():
            texts[with_note] += "; " + shared_texts(with_note, outcome.missing_data.label_by_wording, outcome.note)
    return texts


def _comparison_messages(outcome: RuleOutcome, variable: Variable, indexes: Rows, language: Language) -> Array:
    """Return the messages that compare values with limits, with None where a number needs special formatting."""
    columns, texts = outcome.columns, np.full(len(indexes), None, dtype=object)
    name = outcome.subject
    if _FIELD_MARK in name.say(language):
        return texts
    value, low, high = (column[indexes] for column in (columns.value, columns.minimum, columns.maximum))
    met = has_verdict(columns.codes[indexes], Verdict.PASS)
    below = (misses_limit(bound, value, limit[indexes]) for bound, limit in columns.limits if bound.is_minimum)
    against_minimum = np.where(met, np.isnan(high), reduce(np.logical_or, below, np.zeros(len(indexes), dtype=bool)))
    limit, within = np.where(against_minimum, low, high), met & ~np.isnan(low + high)
    ordinary = np.fmax(np.abs(value), np.fmax(np.abs(low), np.abs(high))) < larger_unit_threshold(variable.unit)
    ordinary &= ~np.isnan(value + limit)

    def formatted(column: Array, like: Measure | None = None) -> Array:
        return _formatted(column, like or variable.measure(0.0), language)

    for is_minimum, sentence in ((True, outcome.rule.too_low), (False, outcome.rule.too_high)):
        if sentence and (selected := ordinary & ~met & (against_minimum == is_minimum)).any():
            ordinary &= ~selected
            texts[selected] = _own_sentences(sentence, variable, value[selected], limit[selected], language)
    if (selected := ordinary & within).any():
        fields = {key: formatted(column[selected]) for key, column in (("value", value), ("low", low), ("high", high))}
        texts[selected] = _fill_template("verdicts.within", name, fields, language)
    forms, sizes = classify_misses(variable, value, limit)
    forms, remaining = np.where(met, _MET, forms), ordinary & ~within
    for form, is_minimum in product(np.unique(forms[remaining]).tolist(), (True, False)):
        if (selected := remaining & (forms == form) & (against_minimum == is_minimum)).any():
            fields = {"value": formatted(value[selected]), "limit": formatted(limit[selected])}
            if form in MEASURE_OF_FORM:
                fields["by"] = formatted(sizes[selected], MEASURE_OF_FORM[form])
            meets = "verdicts.meets_minimum" if is_minimum else "verdicts.meets_maximum"
            key = meets if form == _MET else wording_key(form, is_minimum=is_minimum)
            texts[selected] = _fill_template(key, name, fields, language)
            needs_more_digits = (fields["value"] == fields["limit"]) & (value != limit)[selected]
            texts[np.flatnonzero(selected)[needs_more_digits]] = None
    return texts


def _own_sentences(sentence: Phrase, variable: Variable, value: Array, limit: Array, language: Language) -> Array:
    """Return a rule's own sentence for each missed limit, with None where it needs more than the two numbers."""
    pieces, measure, gap = PLACEHOLDER.split(sentence.say(language)), variable.measure(0.0), np.abs(value - limit)
    if not pieces[1::2] or not COMPARISON_FIELDS.issuperset(pieces[1::2]):
        return np.full(len(value), None, dtype=object)
    fields = {
        "value": _formatted(value, measure, language),
        "limit": _formatted(limit, measure, language),
        "by": _formatted(gap, replace(measure, decimals=0), language),
    }
    is_special = (fields["value"] == fields["limit"]) | (gap >= larger_unit_threshold(variable.unit))
    return np.where(is_special, np.array(None), _join_pieces(pieces, fields))


def _formatted(column: Array, like: Measure, language: Language) -> Array:
    """Return the values of a column as text, formatting each distinct value once."""
    distinct, inverse = np.unique(column, return_inverse=True)
    return np.array(like.say_values(distinct.tolist(), language), dtype=object)[inverse]


def _fill_template(key: str, subject: Phrase, fields: dict[str, Array], language: Language) -> Array:
    """Return the message with that key once for each entry of the columns of text in `fields`."""
    marks = {name: f"{_FIELD_MARK}{name}{_FIELD_MARK}" for name in fields}
    return _join_pieces(Message(key, name=subject, **marks).say(language).split(_FIELD_MARK), fields)


def _join_pieces(pieces: list[str], fields: dict[str, Array]) -> Array:
    """Return one text for each entry of `fields`, from pieces that alternate between fixed text and a field's name."""
    return reduce(
        np.add, (fields[piece] if number % 2 else np.array(piece, dtype=object) for number, piece in enumerate(pieces))
    )
