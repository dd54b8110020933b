"""The manifest of a knowledge folder records versions and hashes, so that a change without a new version is found."""

from collections.abc import Iterator
from pathlib import Path

from hidrocheck.catalogue.versions.inventory import is_full_knowledge_base, read_inventory
from hidrocheck.knowledge.documents import yaml_files
from hidrocheck.knowledge.stamps import VersionStamp, format_stamps, read_stamps
from hidrocheck.text import limits
from hidrocheck.text.errors import KnowledgeError, Position, Problem
from hidrocheck.text.files import read_text, real_path
from hidrocheck.text.output import write_file
from hidrocheck.text.wording import Message

_NAME, _MARKER = "manifest.yaml", "hidrocheck_manifest"


def manifest_path(folder: Path) -> Path:
    """Return the path of the manifest of a knowledge folder, whether or not that manifest exists."""
    return folder / "kb" / _NAME if is_full_knowledge_base(folder) else folder / _NAME


def check_manifest(path: Path) -> Iterator[Problem]:
    """Yield the differences from every manifest in `path`, in its subfolders, or in the folders above it.

    A user's folder need not have a manifest.
    """
    above, below = (parent / _NAME for parent in real_path(path).parents), yaml_files(path) if path.is_dir() else ()
    folders = (
        [path] if is_full_knowledge_base(path) else [file.parent for file in (*above, *below) if _is_manifest(file)]
    )
    yield from (problem for folder in folders for problem, _ in _compare_with_manifest(folder))


def _is_manifest(file: Path) -> bool:
    return file.name == _NAME and file.is_file() and _MARKER in read_text(file, limits.YAML_BYTES).text


def write_manifest(folder: Path) -> Path:
    """Write the manifest of a folder, and return its path.

    A change without a higher version is refused, since the manifest would otherwise prove nothing.
    """
    path = manifest_path(folder)
    if path.exists() and (refused := [problem for problem, is_fault in _compare_with_manifest(folder) if is_fault]):
        raise KnowledgeError(refused)
    if not (stamps := [VersionStamp.of(document.content) for document in read_inventory(folder).values()]):
        raise KnowledgeError(Message("versions.no_knowledge"), Position(str(folder)))
    write_file(path, format_stamps(_MARKER, "Written by `hidrocheck kb manifest`.", stamps))
    return path


def _compare_with_manifest(folder: Path) -> Iterator[tuple[Problem, bool]]:
    """Yield each difference between a folder and its manifest, and whether it is a fault in the data.

    The other differences only mean that the manifest must be written again.
    """
    recorded, documents = read_stamps(manifest_path(folder), _MARKER), read_inventory(folder)
    for item_id, document in documents.items():
        current, position = VersionStamp.of(document.content), document.at("version")
        previous = recorded[item_id][0] if item_id in recorded else None
        if previous and previous.sha256 != current.sha256 and previous.version == current.version:
            yield Problem(Message("versions.unversioned", id=item_id, version=current.version), position), True
        elif previous and _version_numbers(current.version) < _version_numbers(previous.version):
            yield Problem(Message("versions.went_back", id=item_id, version=previous.version), position), True
        elif previous != current:
            yield Problem(Message("versions.unrecorded", id=item_id, version=current.version), position), False
    for item_id in sorted(recorded.keys() - documents.keys()):
        yield Problem(Message("versions.gone", id=item_id), recorded[item_id][1]), False


def _version_numbers(version: str) -> list[int]:
    return [int(part) for part in version.split(".") if part.isdecimal()]
