"""This module finds the page for any id in the knowledge base."""

from collections.abc import Iterator

from hidrocheck.catalogue.pages.entries import entry_page
from hidrocheck.catalogue.pages.layout import Block
from hidrocheck.catalogue.pages.rules import pack_page, type_page
from hidrocheck.knowledge.library import Library
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message, suggest_name


def page_of(item_id: str, library: Library) -> Iterator[Block]:
    """Return the page of the table, formula, pack or element type with this id, or raise an error if none has it."""
    if item_id in library.entry_files:
        return entry_page(library.entry(item_id), library)
    if item_id in library.pack_files:
        return pack_page(library.pack(item_id).content, library.shared)
    if item_id in library.type_files:
        return type_page(library.model(item_id).content)
    remedy = suggest_name(item_id, [*library.entry_files, *library.pack_files, *library.type_files])
    raise InputError(Message("browsing.unknown_id", id=item_id, remedy=remedy))
