"""This module tabulates the main limits of the packs, by applying each pack's own rules to an ordinary element."""

import math

from hidrocheck.calculation.frame import Frame
from hidrocheck.catalogue.audit.rule_examples import example_frame
from hidrocheck.catalogue.categories import ComparisonCaseFormat, ComparisonRowFormat, load_catalogue
from hidrocheck.catalogue.pages.layout import PageTable
from hidrocheck.judging.missing_data_bounds import judge_at_bounds
from hidrocheck.judging.verdicts import CODE, Verdict, is_mandatory_for
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.rule import Rule
from hidrocheck.knowledge.rulebook import PHYSICS_PACK, Rulebook
from hidrocheck.text import units
from hidrocheck.text.measures import Measure
from hidrocheck.text.wording import Joined, Message, Phrase

_NO_LIMIT = "–"


def comparison_table(library: Library) -> PageTable:
    """Return a table with a row for each limit and a column for each pack that has any of the limits."""
    cases = load_catalogue().comparison.cases
    packs = {pack_id: Rulebook(library, [pack_id]) for pack_id in sorted(library.pack_files) if pack_id != PHYSICS_PACK}
    columns = {
        pack: [limit for case in cases for limit in _pack_limits(book, pack, case)] for pack, book in packs.items()
    }
    columns = {pack: cells for pack, cells in columns.items() if any(cells)}
    titles = [
        Message("packs.row", case=case.title, limit=row.title, unit=row.unit) for case in cases for row in case.rows
    ]
    rows = ([title, *(cells[number] or _NO_LIMIT for cells in columns.values())] for number, title in enumerate(titles))
    return PageTable([["", *columns], *rows])


def _pack_limits(rulebook: Rulebook, pack_id: str, case: ComparisonCaseFormat) -> list[Phrase | None]:
    """Return one pack's limit for each row of a comparison case, or None where the pack has no such limit."""
    model, rules = rulebook.element_type(case.type), {rule.id: rule for rule in rulebook.rules(case.type)}
    given = load_catalogue().comparison.given | case.given
    frame = example_frame(model, {name: text for name, text in given.items() if name in model.variables})

    def first_limit(row: ComparisonRowFormat) -> Phrase | None:
        pack_rules = filter(None, (rules.get(f"{pack_id}/{name}") for name in row.rules))
        return next(filter(None, (_rule_limit(rule, frame, row.unit) for rule in pack_rules)), None)

    return list(map(first_limit, case.rows))


def _rule_limit(rule: Rule, frame: Frame, unit: str) -> Phrase | None:
    """Return the limit that a rule sets for the element in `frame`, or None if the rule does not apply.

    A limit that is only recommended is put in brackets.
    """
    judgement = judge_at_bounds(rule, frame)
    if judgement.codes[0] == CODE[Verdict.NOT_APPLICABLE] or rule.shown_as is None:
        return None
    limit = float((judgement.minimum if rule.bounds[0].is_minimum else judgement.maximum)[0])
    if math.isnan(limit):
        return Message("packs.depends")
    is_head = rule.shown_as.dimension != units.unit(unit).dimension
    measure = Measure(limit * (units.unit("mca").factor if is_head else 1) / units.unit(unit).factor)
    return measure if is_mandatory_for(rule, frame, 0) else Joined(("(", measure, ")"), "")
