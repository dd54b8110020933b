"""This module runs `hidrocheck suggest`: it finds changes for a design, and can write an amended copy of the file."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from hidrocheck.advice.sewer_design.options import DEFAULT_TIME_LIMIT
from hidrocheck.advice.suggestion.design_editor import DesignEditor
from hidrocheck.advice.suggestion.options import Advice, advise
from hidrocheck.advice.suggestion.typing_corrections import CorrectedDesign, with_errors_corrected
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.findings import Finding
from hidrocheck.judging.result import Result
from hidrocheck.judging.typing_errors.likely_error import LikelyError
from hidrocheck.judging.verdicts import Verdict
from hidrocheck.readers.designs import read_design
from hidrocheck.readers.discovery import looks_like_design
from hidrocheck.readers.interface import CommandOptions
from hidrocheck.text import limits
from hidrocheck.text.errors import InputError, Position
from hidrocheck.text.files import read_text
from hidrocheck.text.output import write_file
from hidrocheck.text.wording import Message


@dataclass
class AmendedDesign:
    """This is the result of checking the amended design as a whole, since changes that pass one by one may clash."""

    path: Path
    by_hand: list[Advice]  # The first option of each of these could not be written into the file.
    stale: list[Finding]  # The changes made these declared results wrong.
    failures: list[Finding]


@dataclass
class Suggestions:
    """This class holds a design's result, the advice for its failures, and the amended design if one was written."""

    result: Result
    advice: list[Advice] = field(default_factory=list)
    amended: AmendedDesign | None = None
    # Correcting these comes first, and `advice` is for the design with every correction that has a likely value.
    likely_errors: list[LikelyError] = field(default_factory=list)
    time_limit: float = DEFAULT_TIME_LIMIT

    @property
    def timed_out(self) -> bool:
        """Whether the time limit ended the search."""
        return any(advice.timed_out for advice in self.advice)

    @property
    def exit_code(self) -> int:
        """Return 0 if every failure has a fix, and 1 otherwise.

        If an amended design was written, return 0 only if that design has no failure left.
        """
        if self.amended:
            return int(bool(self.amended.failures or self.amended.stale))
        return int(any(not advice.options or advice.is_partial for advice in self.advice))


def suggest(
    path: Path,
    options: CommandOptions,
    diameters: Sequence[float] = (),
    output: Path | None = None,
    time_limit: float = DEFAULT_TIME_LIMIT,
) -> Suggestions:
    """Check a design and return the suggestions for its failures. With `output`, write an amended copy there."""
    review = DesignReview(read_design(path, options), datetime.date.today())
    result = Result([review], files=[path])
    errors = result.likely_errors if review.summary[Verdict.FAIL] else []
    corrected = with_errors_corrected(review, errors, options)
    advice = advise(corrected.review, diameters, time_limit)
    suggestions = Suggestions(result, advice, likely_errors=errors, time_limit=time_limit)
    if output is not None:
        suggestions.amended = _write_amended_design(suggestions, corrected, options, output)
    return suggestions


def _write_amended_design(
    suggestions: Suggestions, corrected: CorrectedDesign, options: CommandOptions, output: Path
) -> AmendedDesign:
    """Write the design to `output` with the first option for each element applied, and check the result."""
    path = corrected.review.design.path
    if path.suffix.lower() not in {".yaml", ".yml"}:
        raise InputError(Message("suggest.only_designs"), Position(str(path)))
    source = read_text(path, limits.YAML_BYTES)
    editor = DesignEditor(corrected.text or source.text, str(path))
    by_hand = [advice for advice in suggestions.advice if advice.options and not editor.apply(advice.options[0])]
    after = DesignReview(read_design(path, options, editor.text), datetime.date.today())
    content, inputs = editor.text.encode(source.encoding), suggestions.result.input_files
    write_file(output, content, inputs=inputs, may_overwrite=looks_like_design)
    before = {(finding.element, finding.rule) for finding in _failures(suggestions.result.reviews[0])}
    failures = _failures(after)
    stale = [
        finding
        for finding in failures
        if finding.rule.startswith("declared/") and (finding.element, finding.rule) not in before
    ]
    return AmendedDesign(output, by_hand, stale, [finding for finding in failures if finding not in stale])


def _failures(review: DesignReview) -> list[Finding]:
    """Return every failing finding of a review."""
    return [
        Finding(outcome, index)
        for outcome in review.outcomes
        for index in outcome.where(Verdict.FAIL).nonzero()[0].tolist()
    ]
