"""This module gives the annex the changes that would make the failing elements of a design pass."""

from functools import lru_cache

from hidrocheck.advice.suggestion.options import advise
from hidrocheck.advice.suggestion.rendering import describe_advice
from hidrocheck.judging.design_review import DesignReview
from hidrocheck.text.wording import Joined, Phrase

_TIME_LIMIT = 15.0  # s. A report should not wait as long as `hidrocheck suggest` may.


@lru_cache(maxsize=1)  # An annex may be written in both formats by one command.
def suggested_changes(review: DesignReview) -> list[tuple[str, Phrase]]:
    """Return the id of each failing element for which a change was found, with that change in words."""
    return [
        (advice.element.id, Joined(tuple(describe_advice(advice)), "; "))
        for advice in advise(review, time_limit=_TIME_LIMIT)
        if any(advice.options)
    ]
