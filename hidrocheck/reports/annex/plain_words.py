"""This module turns the messages of a check into sentences for a printed document.

A message for the terminal may name a key, a rule's id, an option or a path. The reader of an annex types nothing, so
the annex names each of them in words.
"""

import re
from functools import cached_property
from pathlib import Path

from hidrocheck.calculation.model import Model
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Language, Phrase, say

_QUOTES: dict[Language, str] = {"en": "“{}”", "es": "«{}»"}
_IN_BACKTICKS = re.compile(r"`([^`]+)`")
_KEY = re.compile(r"[a-z][a-z0-9_]*(?:\.[a-z][a-z0-9_]*)*")
_ID = re.compile(r"(?<![\w/-])[a-z0-9]+(?:[-/_.][a-z0-9]+)+(?![\w/-])")
# This matches a clause, or a remark in brackets, that tells the user what to type on the command line.
_COMMAND = r"(?:`hidrocheck |(?<![\w-])--[a-z]{2})"
_COMMAND_CLAUSE = re.compile(rf" \([^()]*{_COMMAND}[^()]*\)|; [^;]*{_COMMAND}[^;]*")


class PlainWords:
    """The names, in one language, of everything that the messages about one design may call by a key or an id."""

    def __init__(self, review: DesignReview, language: Language) -> None:
        self._review, self._language = review, language

    def __call__(self, phrase: object, model: Model | None = None) -> str:
        """Return a phrase as plain text. Where types share a key, the key is named as `model` names it.

        A string is the user's own text, and is left as it is.
        """
        if isinstance(phrase, str):
            return one_line(phrase)
        text = _COMMAND_CLAUSE.sub("", say(phrase, self._language))
        for path, name in self._file_names:
            text = text.replace(path, name)
        text = _IN_BACKTICKS.sub(lambda match: self._quoted(self._describe(match[1], model)), text)
        return one_line(_ID.sub(lambda match: self._name_id(match[0], model), text))

    def name(self, key_or_id: str) -> str:
        """Return the words for one key or id, in quotation marks."""
        return one_line(self._quoted(self._describe(key_or_id, None)))

    def _quoted(self, text: str) -> str:
        return _QUOTES[self._language].format(text)

    def _describe(self, code: str, model: Model | None) -> str:
        """Return the words for a key, an id, or a key with its value. Other text, such as a heading, is kept."""
        if code in self._element_ids:
            return code
        if title := self._title(code, model):
            return title
        key, colon, value = code.partition(": ")
        if colon and (title := self._title(key, model)):
            return title if value == "true" else f"{title}: {self._title(value, model) or value}"
        return code.replace("_", " ") if _KEY.fullmatch(code) else code

    def _name_id(self, name: str, model: Model | None) -> str:
        """Return the title of a rule, pack, table or key that a message names without backticks."""
        title = None if name in self._element_ids else self._title(name, model)
        return self._quoted(title) if title else name

    def _title(self, name: str, model: Model | None) -> str | None:
        variable = model.variables.get(name) if model else None
        title = variable.title if variable else self._titles.get(name)
        return title.say(self._language) if title else None

    @cached_property
    def _element_ids(self) -> set[str]:
        return {element_id for group in self._review.design.groups.values() for element_id in group.ids}

    @cached_property
    def _titles(self) -> dict[str, Phrase]:
        design = self._review.design
        types = list({id(group.element_type): group.element_type for group in design.groups_and_parts}.values())
        variables = [variable for element_type in reversed(types) for variable in element_type.variables.values()]
        titles: dict[str, Phrase] = {}
        titles |= {key: choice.title for variable in variables for key, choice in (variable.choices or {}).items()}
        titles |= {element_type.id: element_type.title for element_type in types}
        titles |= {key: variable.title for variable in variables for key in (variable.public_name, variable.key)}
        titles |= {entry: design.rulebook.library.entry(entry).content.title for entry in design.journal.entries}
        titles |= {pack_id: pack.content.title for pack_id, pack in design.rulebook.packs.items()}
        return titles | {outcome.rule.id: outcome.rule.title for outcome in self._review.outcomes}

    @cached_property
    def _file_names(self) -> list[tuple[str, str]]:
        """Return each path that a message may contain with the file's bare name, the longest path first."""
        design = self._review.design
        paths = {str(path) for path in (design.path, design.lock_path, *design.files)}
        paths |= {str(path) for path in design.rulebook.library.added_files}
        paths |= {str(batch.file) for group in design.groups_and_parts for batch in group.batches}
        return [(path, Path(path).name) for path in sorted(paths, key=len, reverse=True) if path]
