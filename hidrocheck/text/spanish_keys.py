"""Keys may be typed in Spanish. They are translated as they are read, so other code sees only English keys."""

from collections.abc import Iterable, Mapping
from functools import cache

from hidrocheck.text import nodes
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Language, Message, Phrase, fold_name
from hidrocheck.text.yaml import built_in_tree

_IGNORED_WORDS = {"de", "del", "la", "el"}


def english_key(typed: str, keys: Iterable[str], titles: Mapping[str, Phrase] | None = None) -> str:
    """Return the English key that `typed` names, either by a usual Spanish name or by its Spanish title.

    If no key matches, or several do, `typed` is returned unchanged.
    """
    if typed in (keys := list(keys)):
        return typed
    normalised = _normalise(typed)
    matches = [key for key in keys if normalised in _normalised_spanish_names().get(key, ())]
    matches = matches or [
        key
        for key, title in (titles or {}).items()
        if key in keys and normalised in map(_normalise, title_spellings(title, "es"))
    ]
    return matches[0] if len(matches) == 1 else typed


def translate_keys(node: nodes.Mapping, keys: Iterable[str], titles: Mapping[str, Phrase] | None = None) -> None:
    """Translate the Spanish keys of a mapping in place, refusing a key that is given in both languages."""
    keys = list(keys)
    for typed in [name for name in node.keys if name not in keys]:
        if (key := english_key(typed, keys, titles)) == typed:
            continue
        key_node, value = node.keys.pop(typed), node.values.pop(typed)
        if key in node.keys and typed in node.merged:
            continue
        if key in node.keys and key not in node.merged:
            raise InputError(
                Message("files.repeated_key", key=typed, line=node.keys[key].position.line), key_node.position
            )
        node.keys[key], node.values[key] = key_node, value
        node.merged = node.merged - {key, typed} | ({key} if typed in node.merged else set())


def in_both_languages(keys: Iterable[str], titles: Mapping[str, Phrase] | None = None) -> list[str]:
    """Return the English keys followed by their usual Spanish spellings."""
    keys = list(keys)
    usual = (name for key in keys for name in _spanish_names().get(key, ()))
    spanish = [*usual, *(name for title in (titles or {}).values() for name in title_spellings(title, "es"))]
    return list(dict.fromkeys([*keys, *spanish, *(fold_name(name).replace(" ", "_") for name in spanish)]))


def title_spellings(title: Phrase, language: Language) -> tuple[str, ...]:
    """Return a title followed by the wordings that it had in earlier releases, which users' files may still have."""
    current = title.say(language)
    return current, *_former_titles(language).get(current, ())


def _normalise(name: str) -> str:
    """Return a name without case, accents, punctuation, or words such as `de` and `la`."""
    return " ".join(word for word in fold_name(name).split() if word not in _IGNORED_WORDS)


@cache
def _normalised_spanish_names() -> dict[str, set[str]]:
    return {key: set(map(_normalise, names)) for key, names in _spanish_names().items()}


@cache
def _spanish_names() -> dict[str, list[str]]:
    """Return the usual Spanish names of each English key."""
    return _lists_by_key(built_in_tree("spanish"))


@cache
def _former_titles(language: Language) -> dict[str, list[str]]:
    return _lists_by_key(nodes.as_mapping(built_in_tree("former-titles")).require(language))


def _lists_by_key(node: nodes.Node) -> dict[str, list[str]]:
    listed = nodes.as_mapping(node).values
    return {key: [nodes.as_scalar(name).text for name in nodes.as_list(names)] for key, names in listed.items()}
