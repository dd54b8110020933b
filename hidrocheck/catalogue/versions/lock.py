"""A design's lock file records the knowledge that the design was checked with."""

from collections.abc import Iterator
from pathlib import Path

from hidrocheck.design.design import Design
from hidrocheck.knowledge.stamps import format_stamps, read_stamps
from hidrocheck.text.errors import InputError, Position, Problem
from hidrocheck.text.output import write_file
from hidrocheck.text.wording import Message

_MARKER = "hidrocheck_lock"


def write_lock(design: Design) -> Path:
    """Write the lock file of a design, and return its path."""
    path = design.lock_path
    write_file(path, format_stamps(_MARKER, "Written by `hidrocheck lock`.", design.knowledge))
    return path


def lock_differences(design: Design, *, required: bool) -> Iterator[Problem]:
    """Yield a problem for each difference between the knowledge in use and the knowledge in the lock file.

    A table or type that the design has stopped using is not a difference. A missing lock file is an error if it is
    `required`.
    """
    path = design.lock_path
    if not path.exists():
        if required:
            raise InputError(Message("versions.no_lock", file=design.path), Position(str(path)))
        return
    locked, used = read_stamps(path, _MARKER), {stamp.id: stamp for stamp in design.knowledge}
    # Common practice applies without being named and never fails a design, so a lock file need not record it.
    if (practice := design.rulebook.common_practice) and practice.content.id not in locked:
        del used[practice.content.id]
    for item_id, current in used.items():
        if item_id not in locked:
            yield Problem(Message("versions.not_locked", id=item_id, version=current.version), Position(str(path)))
        elif (recorded := locked[item_id][0]) != current:
            wording = "versions.drifted_quietly" if recorded.version == current.version else "versions.drifted"
            yield Problem(Message(wording, id=item_id, then=recorded.version, now=current.version), locked[item_id][1])
    library = design.rulebook.library
    for item_id in sorted(locked.keys() - used.keys() - library.entry_files.keys() - library.type_files.keys()):
        yield Problem(Message("versions.dropped", id=item_id), locked[item_id][1])
