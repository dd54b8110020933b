"""This module sorts packs into categories by place and by subject, with the names in `kb/catalogue.yaml`."""

from collections.abc import Callable, Iterable, Mapping
from functools import cache
from typing import TypeVar

from hidrocheck.knowledge.documents import validate
from hidrocheck.knowledge.formats.base import ChoiceFormat, ScalarText, Text
from hidrocheck.knowledge.formats.declaration import Format
from hidrocheck.knowledge.library import Library
from hidrocheck.text.data import DATA
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Language, Message, fold_name, suggest_name
from hidrocheck.text.yaml import read_yaml


class SubjectFormat(Format):
    """A subject is a category of packs, made up of those with rules for any of the element `types`."""

    name: ChoiceFormat
    types: tuple[str, ...]


class ComparisonRowFormat(Format):
    """A row of the comparison page shows the limit of the first of `rules` that a pack has and that applies."""

    title: Text
    rules: tuple[str, ...]
    unit: str


class ComparisonCaseFormat(Format):
    """A comparison case is an ordinary element, for which the limits of the packs are compared."""

    title: Text
    type: str
    given: dict[str, ScalarText]
    rows: tuple[ComparisonRowFormat, ...]


class ComparisonFormat(Format):
    """This is the content of the comparison page. The inputs in `given` are shared by all of its cases."""

    note: Text
    given: dict[str, ScalarText]
    cases: tuple[ComparisonCaseFormat, ...]


class CatalogueFormat(Format):
    """This is the format of `kb/catalogue.yaml`."""

    places: dict[str, ChoiceFormat]
    subjects: dict[str, SubjectFormat]
    comparison: ComparisonFormat


Categories = Mapping[str, ChoiceFormat]
_Pack = TypeVar("_Pack")


@cache
def load_catalogue() -> CatalogueFormat:
    """Return the contents of `kb/catalogue.yaml`."""
    return validate(read_yaml(DATA / "kb" / "catalogue.yaml"), CatalogueFormat).content


def all_subjects() -> Categories:
    """Return the names of every subject, by key."""
    return {key: subject.name for key, subject in load_catalogue().subjects.items()}


def places_of(library: Library, pack_id: str) -> Categories:
    """Return the country in which a pack applies, and then the region if the pack names one."""
    jurisdictions = (library.pack(member).content.jurisdiction.strip() for member in _lineage(library, pack_id))
    jurisdiction = next(filter(None, jurisdictions), "").upper()
    codes = filter(None, (jurisdiction.partition("-")[0], jurisdiction))
    return {code: load_catalogue().places.get(code) or ChoiceFormat(en=code) for code in codes}


def group_by_country(
    packs: Iterable[_Pack], jurisdiction_of: Callable[[_Pack], str], language: Language
) -> dict[str, list[_Pack]]:
    """Return packs under the names of their countries, in alphabetical order. Packs without a country come last."""
    groups: dict[str, list[_Pack]] = {}
    for pack in packs:
        code = jurisdiction_of(pack).strip().upper().partition("-")[0]
        place = load_catalogue().places.get(code)
        groups.setdefault(place.say(language) if place else code, []).append(pack)
    names = sorted(groups, key=lambda name: (not name, fold_name(name)))
    return {name or Message("packs.no_country").say(language): groups[name] for name in names}


def subjects_of(library: Library, pack_id: str) -> Categories:
    """Return the subjects that a pack has rules for, counting the rules of the packs that it extends."""
    rules = (rule for lineage_id in _lineage(library, pack_id) for rule in library.pack(lineage_id).content.rules)
    types = {name for rule in rules for name in rule.applies_to}
    return {
        key: subject.name for key, subject in load_catalogue().subjects.items() if types.intersection(subject.types)
    }


def keys_by_name(categories: Categories) -> dict[str, str]:
    """Return a mapping from every name and alias of the categories to the key of its category."""
    return {
        name: key
        for key, category in categories.items()
        for name in (key, category.en, category.es, *category.aliases)
        if name
    }


def find_category(typed: str, categories: Categories) -> str:
    """Return the key of the category that the user named, or raise an error that offers the nearest name."""
    names = keys_by_name(categories)
    if key := {fold_name(name): key for name, key in names.items()}.get(fold_name(typed)):
        return key
    raise InputError(Message("values.unknown_choice", text=typed, remedy=suggest_name(typed, names)))


def _lineage(library: Library, pack_id: str) -> Iterable[str]:
    """Return the id of a pack, and then the ids of the packs that it extends."""
    lineage = [pack_id]
    while (parent := library.pack(lineage[-1]).content.extends) in library.pack_files and parent not in lineage:
        lineage.append(str(parent))
    return lineage
