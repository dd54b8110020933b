"""hidrocheck is a linter for hydraulic designs.

The names that this module exports are the public API. Every other module is internal and may change.
"""

from importlib import import_module

from hidrocheck.version import VERSION as __version__  # noqa: N811

TYPE_CHECKING = False  # Importing `typing` is slow, and Ctrl-C has no handler yet at this point.
if TYPE_CHECKING:
    from hidrocheck.advice.sewer_design.outcome import SewerDesign
    from hidrocheck.api import check, design_sewers, lookup
    from hidrocheck.judging.findings import Element, Finding
    from hidrocheck.judging.result import Result
    from hidrocheck.judging.verdicts import Verdict
    from hidrocheck.knowledge.lookup import Answer
    from hidrocheck.text.errors import HidrocheckError, InputError, KnowledgeError, OutOfRangeError

__all__ = [
    "Answer",
    "Element",
    "Finding",
    "HidrocheckError",
    "InputError",
    "KnowledgeError",
    "OutOfRangeError",
    "Result",
    "SewerDesign",
    "Verdict",
    "__version__",
    "check",
    "design_sewers",
    "lookup",
]

# These names are imported on first use, so that each command loads only the modules that it needs.
_EXPORTS_BY_MODULE = {
    "api": ("check", "design_sewers", "lookup"),
    "advice.sewer_design.outcome": ("SewerDesign",),
    "text.errors": ("HidrocheckError", "InputError", "KnowledgeError", "OutOfRangeError"),
    "judging.findings": ("Element", "Finding"),
    "judging.verdicts": ("Verdict",),
    "knowledge.lookup": ("Answer",),
    "judging.result": ("Result",),
}


def __getattr__(name: str) -> object:
    """Return a public name, importing the module that defines it on first use."""
    for module, names in _EXPORTS_BY_MODULE.items():
        if name in names:
            return getattr(import_module(f"hidrocheck.{module}"), name)
    raise AttributeError(f"module 'hidrocheck' has no attribute {name!r}")


def __dir__() -> list[str]:
    return __all__
