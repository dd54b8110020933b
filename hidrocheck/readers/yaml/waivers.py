"""This module reads the `waivers` of a design file."""

import datetime

from hidrocheck.design.waivers import Waiver
from hidrocheck.text.errors import InputError, Problems
from hidrocheck.text.nodes import Node, as_list, as_mapping, as_scalar
from hidrocheck.text.spanish_keys import translate_keys
from hidrocheck.text.wording import Message

WAIVER_KEYS = ("rule", "element", "reason", "until")


def read_waivers(node: Node | None, problems: Problems) -> list[Waiver]:
    """Return one waiver for each element that an entry names. Every entry must give a reason."""
    waivers = []
    for entry in as_list(node):
        with problems.catching(entry.position):
            mapping = as_mapping(entry)
            translate_keys(mapping, WAIVER_KEYS)
            mapping.refuse_other_keys(WAIVER_KEYS, problems)
            reason = mapping.get("reason")
            if reason is None or not as_scalar(reason).text.strip():
                raise InputError(Message("design.waiver_reason"))
            if "until" in mapping.values:
                mapping.require("until")  # A blank date is refused, because the waiver would never expire.
            rule, until = as_scalar(mapping.require("rule")).text.strip(), _read_date(mapping.get("until"))
            waivers += [
                Waiver(rule, as_scalar(element).text.strip(), as_scalar(reason).text.strip(), until, entry.position)
                for element in as_list(mapping.values.get("element") or mapping.require("element"))
            ]
    return waivers


def _read_date(node: Node | None) -> datetime.date | None:
    """Return a date that is written as YYYY-MM-DD, or None if the node is missing."""
    if node is None:
        return None
    try:
        return datetime.datetime.strptime(as_scalar(node).text, "%Y-%m-%d").date()
    except ValueError as error:
        raise InputError(Message("design.bad_date", text=as_scalar(node).text), node.position) from error
