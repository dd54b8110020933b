"""Give the annex, the workbook and the page the titles with which to name the keys of a result in words."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import chain

from hidrocheck.calculation.model import Model
from hidrocheck.design.design import Design
from hidrocheck.judging.result import Result
from hidrocheck.text.plain_words import PlainWords
from hidrocheck.text.wording import Language, Phrase


def plain_words_for(result: Result, language: Language) -> PlainWords:
    """Return the function through which a document about `result` passes every text that it shows."""
    designs = [review.design for review in result.reviews]
    ids = {name for design in designs for group in design.groups.values() for name in group.ids}
    titles_of = cache(_titles_by_key)

    @cache
    def title_of(key: str) -> Phrase | None:
        # Loading every type is slow, so it is done only for a word that looks like nothing but a key.
        models = chain(_types_in_use(designs), _other_types(designs) if "_" in key else ())
        return next(filter(None, (titles_of(model).get(key) for model in models)), None)

    return PlainWords(language, title_of, ids)


def _types_in_use(designs: Sequence[Design]) -> Iterator[Model]:
    return (group.element_type for design in designs for group in design.groups_and_parts)


def _other_types(designs: Sequence[Design]) -> Iterator[Model]:
    """Yield the types that a message may mention although the design has no element of them."""
    for library in dict.fromkeys(design.rulebook.library for design in designs):
        yield from map(library.model, library.type_files)


def _titles_by_key(model: Model) -> dict[str, Phrase]:
    """Return the title of each choice and variable of a type. A variable wins over a choice of the same name."""
    variables = model.variables.values()
    choices = {key: choice.title for variable in variables for key, choice in (variable.choices or {}).items()}
    return choices | {variable.public_name: variable.title for variable in variables}
