"""The command line: a thin layer over the API. Each command imports what it needs when it runs."""

import gc
import os
import sys


def main() -> None:
    # A run is short and makes few cycles: hunting for them, and starting threads for linear algebra that is never
    # done, would take a fifth of its time.
    gc.set_threshold(1_000_000)
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from hidrocheck.cli.app import app
    from hidrocheck.cli.console import prepare_streams
    from hidrocheck.cli.usage import run

    prepare_streams()
    try:
        sys.exit(run(app))
    finally:
        gc.freeze()
