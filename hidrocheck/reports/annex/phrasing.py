"""This module turns the messages of a check into sentences for a printed document.

A message for the terminal may name a key, the id of a rule or a table, or a path. The annex names each in words.
"""

import re
from functools import cached_property
from pathlib import Path

from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.result import Result
from hidrocheck.reports.plain_words import plain_words_for
from hidrocheck.text.plain_words import with_quotation_marks
from hidrocheck.text.terminal import one_line
from hidrocheck.text.wording import Language, Phrase, say

_ID = re.compile(r"(?<![\w/-])(`?)([a-z0-9]+(?:[-/_.][a-z0-9]+)+)\1(?![\w/-])")


class AnnexPhrasing:
    """A function that returns any phrase about one design as the annex prints it."""

    def __init__(self, result: Result, review: DesignReview, language: Language) -> None:
        self._review, self._language = review, language
        self._keys_in_words = plain_words_for(result, language)

    def __call__(self, phrase: object) -> str:
        """Return a phrase as plain text. A string is the user's own text, and is left as it is."""
        if isinstance(phrase, str):
            return one_line(phrase)
        text = say(phrase, self._language)
        for path, name in self._file_names:
            text = text.replace(path, name)
        return one_line(self._keys_in_words(_ID.sub(self._title_for_id, text)))

    def _title_for_id(self, match: re.Match[str]) -> str:
        """Return the title of the rule, pack, table or formula that an id names, or else the text that was matched."""
        title = None if match[2] in self._keys_in_words.user_names else self._titles.get(match[2])
        return with_quotation_marks("`{}`", self._language).format(title.say(self._language)) if title else match[0]

    @cached_property
    def _titles(self) -> dict[str, Phrase]:
        design = self._review.design
        titles: dict[str, Phrase] = {outcome.rule.id: outcome.rule.title for outcome in self._review.outcomes}
        titles |= {entry: design.rulebook.library.entry(entry).content.title for entry in design.journal.entries}
        return titles | {pack_id: pack.content.title for pack_id, pack in design.rulebook.packs.items()}

    @cached_property
    def _file_names(self) -> list[tuple[str, str]]:
        """Return each path that a message may contain with the file's bare name, the longest path first."""
        design = self._review.design
        paths = {str(path) for path in (design.path, design.lock_path, *design.files)}
        paths |= {str(path) for path in design.rulebook.library.added_files}
        paths |= {str(batch.file) for group in design.groups_and_parts for batch in group.batches}
        return [(path, Path(path).name) for path in sorted(paths, key=len, reverse=True) if path]
