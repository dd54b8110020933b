"""This module shows a line on the terminal that says what a long job is doing, and erases it afterwards."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager

from hidrocheck.text import progress
from hidrocheck.text.terminal import printable
from hidrocheck.text.wording import Language, Message, Phrase

_FIRST_DELAY = 1.0  # s; a job that ends sooner shows no line
_REDRAW_INTERVAL = 0.2  # s


_active_lines: list["_ProgressLine"] = []


@contextmanager
def showing_progress(language: Language) -> Iterator[None]:
    """Show the progress line while the block runs, if standard error is a terminal."""
    if sys.stderr.isatty():
        _active_lines.append(line := _ProgressLine(language))
        progress.listeners.append(line.update)
        line.start()
    try:
        yield
    finally:
        stop_showing_progress()


def stop_showing_progress() -> None:
    """Erase the progress line. Call this before writing anything else to the terminal."""
    while _active_lines:
        line = _active_lines.pop()
        line.ended.set()
        line.join()
        progress.listeners.remove(line.update)


class _ProgressLine(threading.Thread):
    """A thread that redraws the progress line until its `ended` event is set."""

    def __init__(self, language: Language) -> None:
        super().__init__(daemon=True)
        self._language = language
        self._stage: tuple[Phrase, int | None] = (Message("report.working"), None)
        self.ended = threading.Event()

    def update(self, stage: Phrase, percent: int | None) -> None:
        """Record the stage that the job has reached, to be shown at the next redraw."""
        self._stage = (stage, percent)

    def run(self) -> None:
        """Redraw the line at intervals, and erase it when the job ends."""
        import shutil  # Most runs show no line, and this module is slow to import.

        start, width = time.monotonic(), 0
        while not self.ended.wait(_REDRAW_INTERVAL if width else _FIRST_DELAY):
            stage, percent = self._stage
            percent_done = "" if percent is None else f"{percent} % · "
            text = printable(f"{percent_done}{time.monotonic() - start:.0f} s · {stage.say(self._language)}")
            text = text[: shutil.get_terminal_size().columns - 1]
            print(f"\r{text:{width}}", end="", file=sys.stderr, flush=True)
            width = len(text)
        if width:
            print(f"\r{' ' * width}\r", end="", file=sys.stderr, flush=True)
