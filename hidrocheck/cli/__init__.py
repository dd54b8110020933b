"""The command line: a thin layer over the API. Each command imports what it needs when it runs."""

import sys

from hidrocheck.cli.console import prepare_streams


def main() -> None:
    prepare_streams()
    from hidrocheck.cli.app import app

    app(args=sys.argv[1:], prog_name="hidrocheck")
