"""This module finds tables, formulas, packs and element types by a few words in either language."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

from hidrocheck.catalogue import categories
from hidrocheck.catalogue.categories import Categories, keys_by_name
from hidrocheck.knowledge.axes import NameAxis
from hidrocheck.knowledge.entry import Entry
from hidrocheck.knowledge.formats.base import Text
from hidrocheck.knowledge.library import Library
from hidrocheck.knowledge.table import Table
from hidrocheck.text.errors import KnowledgeError
from hidrocheck.text.wording import Joined, Message, fold_name

_STOP_WORDS = {"de", "del", "la", "el", "en", "para", "y", "of", "the", "in", "for", "and", "a"}
_MAX_OFFERED = 12
# A shorter word must match whole, so that HA and PE find materials and not every word that starts with those letters.
_SHORTEST_PREFIX = 4


@dataclass(frozen=True)
class Listing:
    """A listing is one table, formula, pack or element type, as a search finds it and `hidrocheck list` shows it."""

    id: str
    kind: str
    title: Text
    details: tuple[str, ...]  # A search also matches these words.
    places: Categories = field(default_factory=dict)
    subjects: Categories = field(default_factory=dict)

    @property
    def category_names(self) -> list[str]:
        """Return every name of the places and subjects that this listing belongs to."""
        return [*keys_by_name(self.places), *keys_by_name(self.subjects)]


def search(library: Library, query: str, country: str = "", subject: str = "") -> list[Listing]:
    """Return the listings that contain every word of `query`. With a `country` or `subject`, only packs are searched.

    Packs whose place or subject has the words come first, and then the listings whose id or title has them.
    """
    words = [word for word in fold_name(query).split() if word not in _STOP_WORDS] or fold_name(query).split()

    def has_all(names: Iterable[str]) -> bool:
        """Return whether every word of the query occurs among `names`."""
        known = set(fold_name(" ".join(names)).split())
        return all(any(_matches(word, other) for other in known) for word in words)

    def is_match(listing: Listing, details: Iterable[str] = ()) -> bool:
        return has_all((listing.id, listing.title.en, listing.title.es, *listing.category_names, *details))

    listings = (
        _filter_by_category(list(_pack_listings(library)), country, subject)
        if country or subject
        else _listings(library)
    )
    matches = [listing for listing in listings if is_match(listing, listing.details)]
    return sorted(matches, key=lambda listing: (not (words and has_all(listing.category_names)), not is_match(listing)))


def offer_matches(library: Library, words: str) -> None:
    """Raise an error that lists the tables and formulas that match `words`, if there are any.

    This helps a user who typed a description where an id was expected.
    """
    matches = [listing for listing in search(library, words) if listing.id in library.entry_files][:_MAX_OFFERED]
    if entries := [Message("lookup.explained", name=listing.id, meaning=listing.title) for listing in matches]:
        raise KnowledgeError(Message("lookup.matching", id=words, entries=Joined(tuple(entries), "; ")))


def _matches(typed: str, known: str) -> bool:
    """Return whether a typed word is a known word, its plural, or a long enough prefix of it."""
    return typed in {known, f"{known}s", f"{known}es"} or (len(typed) >= _SHORTEST_PREFIX and known.startswith(typed))


def _listings(library: Library) -> Iterator[Listing]:
    """Yield a listing for every table, formula, pack and element type in the library."""
    for entry in map(library.entry, sorted(library.entry_files)):
        kind = "table" if isinstance(entry, Table) else "formula"
        yield Listing(entry.id, kind, entry.content.title, tuple(_search_words(entry)))
    yield from _pack_listings(library)
    for type_id in sorted(library.type_files):
        element = library.model(type_id).content
        inputs = (
            words
            for variable in element.inputs.values()
            if not variable.internal
            for words in (variable.title.en, variable.title.es)
        )
        yield Listing(type_id, "type", element.title, (*element.aliases, *inputs))


def _pack_listings(library: Library) -> Iterator[Listing]:
    """Yield a listing for every pack, which a search also finds by the titles of its rules."""
    for pack_id in sorted(library.pack_files):
        pack = library.pack(pack_id).content
        rules = tuple(words for rule in pack.rules for words in (rule.title.en, rule.title.es))
        places, subjects = categories.places_of(library, pack_id), categories.subjects_of(library, pack_id)
        yield Listing(pack_id, "pack", pack.title, rules, places, subjects)


def _filter_by_category(packs: list[Listing], country: str, subject: str) -> list[Listing]:
    """Return the packs that belong to the given country and subject. An empty name does not filter."""
    if country:
        places = categories.load_catalogue().places | {
            code: place for pack in packs for code, place in pack.places.items()
        }
        code = categories.find_category(country, places)
        packs = [pack for pack in packs if code in pack.places]
    if subject:
        key = categories.find_category(subject, categories.all_subjects())
        packs = [pack for pack in packs if key in pack.subjects]
    return packs


def _search_words(entry: Entry) -> Iterator[str]:
    """Yield the further words that find an entry: its topic, source, arguments and the names of its rows."""
    yield from (entry.content.topic or "", entry.result.name, entry.source.after or "")
    yield from (entry.source.work.say("en"), entry.source.work.say("es"))
    for name, form in entry.argument_forms.items():
        yield from (name, form.meaning.en, form.meaning.es)
    if isinstance(entry, Table):
        for axis, ruler in zip(entry.arguments.values(), entry.grid.printed_axes, strict=True):
            if axis.choices and isinstance(ruler.axis, NameAxis):
                yield from (spelling for spelling, key in axis.choices.spellings.items() if key in ruler.axis.index_of)
