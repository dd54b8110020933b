"""Which knowledge gave a verdict."""

from dataclasses import dataclass

from hidrocheck.design.reader import Design
from hidrocheck.knowledge.formats.base import Versioned


@dataclass(frozen=True)
class Used:
    id: str
    version: str
    sha256: str


def knowledge_used(design: Design) -> list[Used]:
    """Its packs, the tables and formulas that were looked up, and the element types that did the looking."""
    library = design.rulebook.library
    types = {each.element_type.id for group in design.groups.values() for each in (group, *group.parts)}
    contents: list[Versioned] = [pack.content for pack in design.rulebook.packs.values()]
    contents += [library.versioned("entry", entry_id) for entry_id in sorted(design.journal.entries)]
    contents += [library.versioned("type", type_id) for type_id in sorted(types)]
    return [Used(content.id, content.version, content.sha256()) for content in contents]
