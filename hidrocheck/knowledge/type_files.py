"""An element type is written either in one file, `kb/elements/TYPE.yaml`, or in a folder, `kb/elements/TYPE/`.

The files of a folder are read in the order of their names and merged into one tree. That order is also the order of
the inputs and quantities in reports. Every node keeps its position, so an error points at the file that holds it.
"""

from collections.abc import Callable
from pathlib import Path

from hidrocheck.knowledge.documents import yaml_files
from hidrocheck.text.errors import KnowledgeError, Problems
from hidrocheck.text.nodes import Mapping, Node, Scalar, Sequence, as_mapping
from hidrocheck.text.wording import Message
from hidrocheck.text.yaml import read_yaml

# Several files may add to these sections. Any other key is given in one file only.
_VARIABLE_SECTIONS = {"inputs", "quantities"}
_LIST_SECTIONS = {"refuse", "notes", "doubts"}


def type_paths(elements_folder: Path) -> list[Path]:
    """Return the file or folder of each element type in a `kb/elements` folder."""
    files = yaml_files(elements_folder) if elements_folder.is_dir() else ()
    return list(dict.fromkeys(elements_folder / file.relative_to(elements_folder).parts[0] for file in files))


def owning_type_path(file: Path) -> Path | None:
    """Return the file or folder of the element type that `file` belongs to, or None if it belongs to no type."""
    return next((path for path in (file, *file.parents) if path.parent.parts[-2:] == ("kb", "elements")), None)


def read_type_tree(path: Path, read: Callable[[Path], Node] = read_yaml) -> Node:
    """Return the YAML tree of the element type in a file, or the merged tree of the files in a folder."""
    if not path.is_dir():
        return read(path)
    problems = Problems()
    trees: list[Mapping] = []
    for file in yaml_files(path):
        with problems.catching():
            trees.append(as_mapping(read(file)))
    for tree in trees[1:]:
        _merge_file(trees[0], tree, problems)
    problems.raise_any(KnowledgeError)
    return trees[0]


def _merge_file(merged: Mapping, tree: Mapping, problems: Problems) -> None:
    """Add the sections of one file to the tree that was merged from the earlier files."""
    for key, section in tree.values.items():
        earlier = merged.values.get(key)
        if key in _VARIABLE_SECTIONS and isinstance(earlier, Mapping) and isinstance(section, Mapping):
            for name, variable in section.values.items():
                _add_once(earlier, name, section.keys[name], variable, problems)
        elif key in _LIST_SECTIONS and isinstance(earlier, Sequence) and isinstance(section, Sequence):
            earlier.items.extend(section.items)
        else:
            _add_once(merged, key, tree.keys[key], section, problems)


def _add_once(mapping: Mapping, name: str, key: Scalar, value: Node, problems: Problems) -> None:
    """Add a key to `mapping`, or report both positions if an earlier file already gave that key."""
    if first := mapping.keys.get(name):
        problems.add(Message("knowledge.repeated_in_type", key=name, other=first.position), key.position)
    else:
        mapping.keys[name], mapping.values[name] = key, value
