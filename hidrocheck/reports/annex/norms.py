"""This module writes which norms were applied, what they leave unchecked, and which versions were used."""

from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.rulebook import PHYSICS_PACK
from hidrocheck.reports import digest
from hidrocheck.reports.annex.document import AnnexColumn, Content, Paragraph, Span
from hidrocheck.reports.annex.drafting import DesignDraft
from hidrocheck.text.wording import Capitalised, Joined, Message, Phrase

_HASH_DIGITS = 8


def packs_of(draft: DesignDraft) -> list[PackFormat]:
    """Return the packs that were applied to a design, with the pack of physics last."""
    packs = (pack.content for pack in draft.review.design.rulebook.packs.values())
    return sorted(packs, key=lambda pack: pack.id == PHYSICS_PACK)


def write_norms(draft: DesignDraft) -> None:
    """Add the norms with their legal status, the clauses that are not checked, and the changes that packs make."""
    rulebook, outline = draft.review.design.rulebook, draft.outline
    norms: list[Content] = []
    for pack in packs_of(draft):
        status: list[Phrase] = [
            Message(f"verdicts.{pack.status}"),
            Message("report.status_checked", date=pack.status_checked),
        ]
        status += [Message("design.voluntary")] if pack.id in rulebook.voluntary else []
        status += digest.provenance(pack, draft.result)
        norms.append((Span(draft.plain(pack.title), "strong"), f" ({draft.plain(Joined(tuple(status)))})."))
    outline.bullets(norms, draft.text("norms_applied"))
    outline.bullets(
        [draft.plain(digest.override_line(override)) for override in rulebook.overrides], draft.text("overrides")
    )
    rows = [
        ["" if number else draft.plain(pack.title), draft.plain(gap.clause), draft.plain(Capitalised(gap.subject))]
        for pack in packs_of(draft)
        for number, gap in enumerate(pack.not_checked)
    ]
    outline.table(
        draft.text("unchecked"), [AnnexColumn(draft.text(key)) for key in ("norm", "clause", "subject")], rows
    )


def write_versions(draft: DesignDraft) -> None:
    """Add the misprints that were corrected in the sources, and the version of each item of knowledge used."""
    result = draft.result
    draft.outline.bullets([draft.plain(erratum) for erratum in result.errata], draft.text("errata"), is_small=True)
    stamps = (f"{stamp.id} {stamp.version} ({stamp.sha256[:_HASH_DIGITS]})" for stamp in result.knowledge)
    draft.outline.add(Paragraph(draft.text("versions_about")), Paragraph(draft.plain("; ".join(stamps)), "note"))
