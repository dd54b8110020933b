"""This package has the commands. A command's module is imported only when the command is needed."""

from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple


class Command(NamedTuple):
    """The module and function that carry out a command, and the key of the command's help text."""

    module: str
    function: str
    help_key: str

    def load(self) -> Callable[..., None]:
        """Import the command's function and return it."""
        function: Callable[..., None] = getattr(import_module(f"{__name__}.{self.module}"), self.function)
        return function


# The help lists the commands in this order.
COMMANDS = {
    "check": Command("check", "check", "check"),
    "serve": Command("serve", "serve", "serve"),
    "explain": Command("explain", "explain", "explain.command"),
    "suggest": Command("suggest", "suggest", "suggest.command"),
    "design": Command("design", "design", "sewer_design.command"),
    "init": Command("editing", "init", "starting.init"),
    "schema": Command("editing", "schema", "starting.schema"),
    "lookup": Command("lookup", "lookup", "lookup.help"),
    "list": Command("list", "list_knowledge", "browsing.list_help"),
    "show": Command("show", "show", "browsing.show_help"),
    "lock": Command("lock", "lock", "versions.lock_command"),
}
KB_COMMANDS = {
    "check": Command("kb", "check", "audit.check_help"),
    "manifest": Command("kb", "manifest", "versions.manifest_command"),
    "diff": Command("kb", "diff", "versions.diff_command"),
}
