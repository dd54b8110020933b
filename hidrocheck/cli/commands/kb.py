"""The `kb` commands maintain a folder of knowledge: they check it, write its manifest and compare versions."""

import json
from dataclasses import asdict
from pathlib import Path
from typing import Annotated

from hidrocheck.cli.console import emit, emit_lines, exiting_on_error
from hidrocheck.cli.options import Lang, TextOrJson, TextOrJsonFormat, chosen_language, help_text
from hidrocheck.cli.parameters import Argument
from hidrocheck.text.data import DATA
from hidrocheck.text.wording import Message


def check(
    folder: Annotated[Path | None, Argument(metavar="[DIR]", help=help_text("audit.folder_help"))] = None,
    format_name: TextOrJsonFormat = TextOrJson.TEXT,
    lang: Lang = None,
) -> None:
    """Check a folder of knowledge, or the built-in knowledge, and print how many files were checked."""
    from hidrocheck.catalogue.audit.checks import audit
    from hidrocheck.catalogue.audit.scope import open_audit_scope

    language = chosen_language(lang)
    with exiting_on_error(language, as_json=format_name is TextOrJson.JSON):
        subject = open_audit_scope(folder)
        audit(subject)
        counts = {
            "entries": len(subject.entry_files),
            "packs": len(subject.pack_files),
            "types": len(subject.type_files),
        }
        if format_name is TextOrJson.JSON:
            emit([json.dumps({"ok": True, "errors": [], **counts}) + "\n"])
        else:
            emit_lines([Message("audit.sound", **counts).say(language)])


def manifest(
    folder: Annotated[Path | None, Argument(metavar="[DIR]", help=help_text("versions.manifest_folder"))] = None,
    lang: Lang = None,
) -> None:
    """Write the manifest of a folder of knowledge, or of the built-in knowledge."""
    from hidrocheck.catalogue.versions.manifest import write_manifest

    language = chosen_language(lang)
    with exiting_on_error(language):
        emit_lines([Message("versions.wrote", file=write_manifest(folder or DATA)).say(language)])


def diff(
    old: Annotated[Path, Argument(metavar="OLD", help=help_text("versions.diff_old"))],
    new: Annotated[Path | None, Argument(metavar="[NEW]", help=help_text("versions.diff_new"))] = None,
    format_name: TextOrJsonFormat = TextOrJson.TEXT,
    lang: Lang = None,
) -> None:
    """Print the differences between two versions of the knowledge. By default, the new one is the built-in one."""
    from hidrocheck.catalogue.versions.diff import compare_versions

    language = chosen_language(lang)
    with exiting_on_error(language, as_json=format_name is TextOrJson.JSON):
        changes = list(compare_versions(old, new or DATA))
        if format_name is TextOrJson.JSON:
            emit([json.dumps({"differences": list(map(asdict, changes))}) + "\n"])
        else:
            lines = [line for change in changes for line in change.lines(language)]
            emit_lines(lines or [Message("versions.identical").say(language)])
