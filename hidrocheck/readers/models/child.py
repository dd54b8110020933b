"""This module runs in the child process that drives an engine.

The child reads and writes its files in the current folder, and prints its progress for the parent to read.
"""

import json
from collections.abc import Callable
from pathlib import Path
from typing import Any

MODEL_FILE, REPORT_FILE, REQUEST_FILE, RESULT_FILE = "model.inp", "model.rpt", "request.json", "result.json"
LOADED_SIGNAL = "loaded"  # The child prints this line once the engine's library has been loaded.


class ProgressPrinter:
    """A printer of the percentage of the run that is done.

    Printing also ends a child whose parent has died, because the pipe to the parent is then broken.
    """

    def __init__(self) -> None:
        self.percent = 0

    def update(self, fraction_done: float) -> bool:
        """Print the whole percentage done if it has grown, and return whether it has."""
        percent = int(100 * fraction_done)
        if has_grown := percent > self.percent:
            self.percent = percent
            print(percent, flush=True)
        return has_grown


def answer_request(run: Callable[[Any], object], close: Callable[[], object]) -> None:
    """Call `run` with the parent's request, write its result as JSON, and always close the engine."""
    print(LOADED_SIGNAL, flush=True)
    try:
        result = run(json.loads(Path(REQUEST_FILE).read_text(encoding="utf-8")))
        Path(RESULT_FILE).write_text(json.dumps(result, default=lambda array: array.tolist()), encoding="utf-8")
    finally:
        close()  # Closing makes the engine write its report, which lists any errors.
