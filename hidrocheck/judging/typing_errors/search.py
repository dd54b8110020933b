"""Search a reviewed design for likely typing errors."""

from hidrocheck.judging.design_review import DesignReview
from hidrocheck.judging.typing_errors.likely_error import LikelyError


def find_likely_errors(review: DesignReview) -> list[LikelyError]:
    """Return the likely errors of a design, starting with the one that explains the most findings."""
    return []
