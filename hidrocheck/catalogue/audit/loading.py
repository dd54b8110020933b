"""These checks load everything, to find bad formats, misplaced headings, unknown references and wrong dimensions."""

from hidrocheck.catalogue.audit.rule_examples import check_rule_examples
from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.text.errors import Position, Problems


def check_entries_load(scope: AuditScope, problems: Problems) -> None:
    """Check that the sources, the materials and every table and formula load."""
    library = scope.library
    with problems.catching():
        library.problems.raise_any()
    with problems.catching():
        _ = library.shared
    for entry_id, file in scope.entry_files.items():
        with problems.catching(Position(str(file.path))):
            if extended := getattr(library.entry(entry_id).content, "adds_to", None):
                library.entry(extended)


def check_types_load(scope: AuditScope, problems: Problems) -> None:
    """Check that every element type loads, and that its equations have known names and consistent dimensions."""
    for type_id, file in scope.type_files.items():
        with problems.catching(Position(str(file.path))):
            scope.library.model(type_id).check()


def check_packs(scope: AuditScope, problems: Problems) -> None:
    """Check that every pack compiles, and that its examples give the verdicts they expect."""
    for pack_id, file in scope.pack_files.items():
        with problems.catching(Position(str(file.path))):
            for problem in check_rule_examples(scope.library, pack_id):
                problems.add(problem.message, problem.position)
