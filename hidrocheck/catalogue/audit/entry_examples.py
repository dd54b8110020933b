"""This module runs the examples that each table and formula carries."""

import math
from collections.abc import Mapping

from hidrocheck.calculation.model import Variable
from hidrocheck.calculation.value_parsing import read_measure
from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.knowledge.entry import Entry
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.lookup import look_up
from hidrocheck.text.errors import KnowledgeError, OutOfRangeError, Problems
from hidrocheck.text.wording import Message

_DEFAULT_TOLERANCE = "0.001"
_TOLERANCE = Variable("tolerance", Message("audit.tolerance"))


def check_entry_examples(scope: AuditScope, problems: Problems) -> None:
    """Run the examples of every entry. A built-in entry must have an example, but a user's entry need not."""
    for entry in scope.entries:
        if scope.root and not entry.content.examples:
            problems.add(Message("audit.no_example"), entry.document.at("id"))
        for number, example in enumerate(entry.content.examples):
            with problems.catching(entry.document.at("examples", number)):
                _run_example(entry, example, scope.library)


def _run_example(entry: Entry, example: Mapping[str, str | None], library: Library) -> None:
    """Look up the arguments of an example, and raise an error unless the result is the expected one."""
    if "expect" not in example:
        raise KnowledgeError(Message("files.missing_key", key="expect"))
    arguments = {name: text for name, text in example.items() if name not in {"expect", "tolerance"} and text}
    try:
        actual = look_up(library, entry.id, arguments)
    except OutOfRangeError:
        if example["expect"] is None:
            return
        raise
    result = entry.arguments.get(actual.quantity, entry.result)
    if (text := example["expect"]) is None:
        raise KnowledgeError(Message("audit.unexpected_value", found=result.measure(actual.value, 6)))
    expected = read_measure(result, text, ".", bare_unit=actual.unit).value
    tolerance = read_measure(_TOLERANCE, example.get("tolerance") or _DEFAULT_TOLERANCE, ".").value
    if not math.isclose(actual.value, expected, rel_tol=abs(tolerance), abs_tol=1e-15):
        raise KnowledgeError(
            Message("audit.wrong_value", found=result.measure(actual.value, 6), expected=result.measure(expected, 6))
        )
