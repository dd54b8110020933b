"""A long job reports its progress here, and the command line or the web page listens."""

from collections.abc import Callable

from hidrocheck.text.wording import Phrase

listeners: list[Callable[[Phrase, int | None], None]] = []


def announce(stage: Phrase, percent: int | None = None) -> None:
    """Tell every listener which stage a job has reached and, if it is known, the percentage done."""
    for listener in listeners:
        listener(stage, percent)
