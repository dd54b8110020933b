"""This module lists the checks of `kb check`.

Each check is given the files to audit, and adds the problems it finds.
"""

from collections.abc import Callable

from hidrocheck.catalogue.audit import entry_examples, files, loading, tables, usage
from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.text.errors import KnowledgeError, Problems

AuditCheck = Callable[[AuditScope, Problems], None]

CHECKS: list[AuditCheck] = [
    loading.check_entries_load,
    loading.check_types_load,
    loading.check_packs,
    files.check_schemas_and_translations,
    files.check_file_names,
    files.check_wording,
    files.check_versions,
    tables.check_monotonicity,
    tables.check_outliers,
    usage.check_fittings,
    usage.check_friction_formulas,
    entry_examples.check_entry_examples,
]


def audit(scope: AuditScope) -> None:
    """Run every check, and raise one error with all the problems in the order of their files and lines."""
    problems = Problems()
    for check in CHECKS:
        with problems.catching():
            check(scope, problems)
    problems.raise_any(KnowledgeError)
