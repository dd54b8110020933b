"""Give the annex, the workbook and the page the titles with which to name the keys of a result in words."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache

from hidrocheck.calculation.model import Model
from hidrocheck.judging.result import Result
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.text.plain_words import PlainWords
from hidrocheck.text.wording import Language, Phrase


def plain_words_for(result: Result, language: Language) -> PlainWords:
    """Return the function through which a document about `result` passes every text that it shows."""
    designs = [review.design for review in result.reviews]
    ids = {name for design in designs for group in design.groups.values() for name in group.ids}
    types = [group.element_type for design in designs for group in design.groups_and_parts]
    return PlainWords(language, title_finder(types, [design.rulebook for design in designs]), ids)


def title_finder(types_in_use: Sequence[Model], rulebooks: Sequence[Rulebook]) -> Callable[[str], Phrase | None]:
    """Return a function that gives the title of a key, preferring the title that it has in the types in use.

    A message may also mention an input of a type that the design does not have, as in a clause that is not checked.
    """
    titles_of = cache(_titles_by_key)

    def candidates(key: str) -> Iterator[Phrase | None]:
        yield from (titles_of(model).get(key) for model in types_in_use)
        for pack in (pack.content for rulebook in rulebooks for pack in rulebook.packs.values()):
            yield from (forms[key].title for forms in (pack.facts, *pack.inputs.values()) if key in forms)
        # Loading every type is slow, so it is done only for a word that looks like nothing but a key.
        for library in dict.fromkeys(rulebook.library for rulebook in rulebooks if "_" in key):
            yield from (titles_of(library.model(type_id)).get(key) for type_id in library.type_files)

    return cache(lambda key: next(filter(None, candidates(key)), None))


def _titles_by_key(model: Model) -> dict[str, Phrase]:
    """Return the title of each choice and variable of a type. A variable wins over a choice of the same name."""
    variables = model.variables.values()
    choices = {key: choice.title for variable in variables for key, choice in (variable.choices or {}).items()}
    return choices | {variable.public_name: variable.title for variable in variables}
