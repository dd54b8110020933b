"""This module puts the annex together, in the order in which a reviewer expects its sections."""

from collections.abc import Callable
from dataclasses import replace
from pathlib import Path

import numpy as np

from hidrocheck.design.group import Group
from hidrocheck.judging.findings import Element
from hidrocheck.judging.result import Result
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.knowledge.rulebook import PHYSICS_PACK
from hidrocheck.reports import Style, digest
from hidrocheck.reports.annex import checks, conclusions, figures, lines_and_curves, method, norms, quantities
from hidrocheck.reports.annex.document import Annex, Paragraph, SignatureBoxes, Span, VerdictBanner
from hidrocheck.reports.annex.drafting import DesignDraft, Outline
from hidrocheck.text.plain_words import with_quotation_marks
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import say
from hidrocheck.version import VERSION

_MAX_DETAILED = 50  # Of more elements of one type than this, those with the best verdicts get no tables of their own.
_MAX_CAUSES_UP_FRONT = 6


def compose(result: Result, style: Style) -> Annex:
    """Return the annex of a result. With several designs, each design is a section that holds the usual sections."""
    _ = result.knowledge, result.errata  # These are recorded before the annex's own trials can add to them.
    outline = Outline()
    drafts = [DesignDraft(number, result, review, style, outline) for number, review in enumerate(result.reviews, 1)]
    with outline.section(style("report.errors")):
        outline.bullets(
            [one_line(with_quotation_marks(say(error, style.language), style.language)) for error in result.errors]
        )
    for draft in drafts:
        if len(drafts) == 1:
            _write_design(draft)
        else:
            with outline.section(_name_of(draft)):
                _write_design(draft)
    authors = _title_field(result, "author")
    if drafts:
        with outline.section(style("annex_text.versions")):
            norms.write_versions(drafts[0])
        with outline.section(style("annex_text.signatures")):
            blank = style("annex_text.signature")
            signers = [(style("annex_text.prepared"), authors or blank), (style("annex_text.reviewed"), blank)]
            outline.add(SignatureBoxes(signers))
    return Annex(
        style.language,
        style("annex_text.title"),
        ", ".join(dict.fromkeys(map(_name_of, drafts))) or "hidrocheck",
        f"hidrocheck {VERSION}",
        _title_block(result, drafts, style),
        _banner(result, style),
        {key: style(f"annex_text.{key}") for key in ("contents", "table", "figure")},
        outline.blocks,
    )


def _name_of(draft: DesignDraft) -> str:
    return one_line(draft.review.design.title)


def _title_field(result: Result, name: str) -> str:
    values = (getattr(review.design.title_block, name) for review in result.reviews)
    return one_line(", ".join(dict.fromkeys(filter(None, values))))


def _title_block(result: Result, drafts: list[DesignDraft], style: Style) -> list[tuple[str, str]]:
    """Return the lines of the title block. A field that the design does not give is left blank, to be filled in."""
    packs = [pack for pack in result.packs if pack.id != PHYSICS_PACK] or result.packs
    designs = (draft.review.design for draft in drafts)
    files = dict.fromkeys(Path(path).name for design in designs for path in (design.path, *design.files))
    return [
        *((style(f"annex_text.{name}"), _title_field(result, name)) for name in ("author", "date", "revision")),
        (style("annex_text.norms"), one_line("; ".join(pack.title.say(style.language) for pack in packs))),
        (style("annex_text.files"), one_line(", ".join(files))),
    ]


def _banner(result: Result, style: Style) -> VerdictBanner:
    summary = result.summary
    if result.ok:
        verdict = Verdict.WARN if any(summary[problem] for problem in digest.PROBLEMS) else Verdict.PASS
    else:
        verdict = Verdict.FAIL if summary["fail"] or result.errors else Verdict.UNKNOWN
    return VerdictBanner(verdict, digest.headline(result).say(style.language), digest.tally(result).say(style.language))


def _write_design(draft: DesignDraft) -> None:
    sections: dict[str, Callable[[DesignDraft], None]] = {
        "purpose": _write_purpose,
        "norms": norms.write_norms,
        "data": _write_data,
        "method": method.write_method,
        "results": _write_results,
        "checks": checks.write_checks,
        "conclusions": conclusions.write_conclusions,
    }
    for key, write in sections.items():
        with draft.outline.section(draft.text(key)):
            write(draft)


def _write_purpose(draft: DesignDraft) -> None:
    """Add what the annex covers, its verdict, and the headings of the main problems."""
    sizes = [f"{draft.title_of(group).lower()} ({len(group)})" for group in draft.groups]
    draft.outline.add(Paragraph(draft.text("purpose_text", name=_name_of(draft), elements=sizes)))
    draft.outline.add(Paragraph(Span(conclusions.verdict_sentence(draft), "strong")))
    if draft.result.allow_unknown:
        draft.outline.add(Paragraph(draft.text("allow_unknown")))
    if draft.result.likely_errors_of(draft.review):
        draft.outline.add(Paragraph(draft.text("has_likely_errors")))
    leading = [cause for cause in draft.causes if not cause.follows]
    items = [
        (f"{draft.plain(cause.title)} ({draft.plain(cause.size)}): ", draft.verdict(cause.verdict))
        for cause in leading[:_MAX_CAUSES_UP_FRONT]
    ]
    draft.outline.bullets(items, draft.text("main_problems" if leading[_MAX_CAUSES_UP_FRONT:] else "all_problems"))


def _write_data(draft: DesignDraft) -> None:
    quantities.write_facts(draft)
    for group in draft.groups:
        with draft.outline.section(draft.title_of(group)):
            quantities.write_data(draft, group)
            for element in _with_distinct_curves(draft, group):
                lines_and_curves.write_curves(draft, element)
            for element in _detailed(draft, group) if group.parts else ():
                lines_and_curves.write_line_data(draft, element)
    with draft.outline.section(draft.text("remarks")):
        notes = [replace(note, position=None) for note in draft.review.notes]
        draft.outline.bullets(list(dict.fromkeys(map(draft.plain, notes))), is_small=True)


def _write_results(draft: DesignDraft) -> None:
    with draft.outline.section(draft.text("plan")):
        figures.write_plans(draft)
    for group in draft.groups:
        with draft.outline.section(draft.title_of(group)):
            quantities.write_results(draft, group)
            governing = Element(draft.review, group, draft.governing_row(group))
            has_own_tables = group.parts or draft.style.everything or not draft.is_tabulated(group)
            for element in _detailed(draft, group) if has_own_tables else [governing]:
                lines_and_curves.write_line_results(draft, element)
                figures.write_charts(draft, element)
            if group.parts and len(group) > _MAX_DETAILED and not draft.style.everything:
                draft.outline.add(Paragraph(draft.text("abridged", count=_MAX_DETAILED, total=len(group))))
            method.write_worked_examples(draft, group)
    with draft.outline.section(draft.text("profiles")):
        figures.write_profiles(draft)


def _detailed(draft: DesignDraft, group: Group) -> list[Element]:
    """Return the elements that get tables and charts of their own, preferring those with problems."""
    rows = np.argsort(draft.ranks[group], kind="stable")[: None if draft.style.everything else _MAX_DETAILED]
    return [Element(draft.review, group, row) for row in sorted(rows.tolist())]


def _with_distinct_curves(draft: DesignDraft, group: Group) -> list[Element]:
    """Return the first element that has each set of curves, so that a rain shared by a network is printed once."""
    variables = group.element_type.variables
    columns = [
        column
        for name, column in group.stated.items()
        if name in variables and variables[name].kind in {"curve", "rain"}
    ]
    first_rows: dict[tuple[int, ...], int] = {}
    for row, curves in enumerate(zip(*columns, strict=True)):
        first_rows.setdefault(tuple(map(id, curves)), row)
    return [Element(draft.review, group, row) for row in list(first_rows.values())[:_MAX_DETAILED]]
