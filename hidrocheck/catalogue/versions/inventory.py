"""This module reads every versioned file under a folder, without loading the knowledge that the files refer to."""

from collections.abc import Callable
from functools import partial
from pathlib import Path

from hidrocheck.knowledge.documents import KnowledgeDocument, kind_of_file, read_yaml_inside, validate, yaml_files
from hidrocheck.knowledge.formats.base import SharedFormat, Versioned
from hidrocheck.knowledge.formats.elements import ElementTypeFormat
from hidrocheck.knowledge.formats.entries import FormulaFormat, TableFormat
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.type_files import owning_type_path, read_type_tree
from hidrocheck.text.errors import KnowledgeError, Position, Problems
from hidrocheck.text.nodes import Node
from hidrocheck.text.wording import Message
from hidrocheck.text.yaml import read_yaml

_FORMATS: dict[str, type[Versioned]] = {"table": TableFormat, "formula": FormulaFormat, "pack": PackFormat}


def is_full_knowledge_base(folder: Path) -> bool:
    """Return whether a folder is laid out like the built-in knowledge, with its own element types."""
    return (folder / "kb" / "elements").is_dir()


def read_inventory(path: Path) -> dict[str, KnowledgeDocument[Versioned]]:
    """Return the versioned items in a folder or a single file, by id."""
    documents: dict[str, KnowledgeDocument[Versioned]] = {}
    problems = Problems()
    read: Callable[[Path], Node] = partial(read_yaml_inside, folder=path) if path.is_dir() else read_yaml
    # The files in the folder of an element type are read together, as one item.
    for file in dict.fromkeys(owning_type_path(file) or file for file in _knowledge_files(path)):
        with problems.catching(Position(str(file))):
            if document := _read_item(file, read):
                first = documents.setdefault(document.content.id, document)
                if first is not document:
                    raise KnowledgeError(
                        Message("knowledge.id_clash", id=document.content.id, other=first.at().file), document.at("id")
                    )
    problems.raise_any(KnowledgeError)
    return documents


def _knowledge_files(path: Path) -> list[Path]:
    """Return the YAML files under `path` that may hold knowledge."""
    if not is_full_knowledge_base(path):
        return list(yaml_files(path)) if path.is_dir() else [path]
    folders = (path / "coefficients", path / "rules", path / "kb" / "elements")
    return [
        *(file for folder in folders if folder.is_dir() for file in yaml_files(folder)),
        path / "kb" / "materials.yaml",
        path / "kb" / "sources.yaml",
    ]


def _read_item(file: Path, read: Callable[[Path], Node]) -> KnowledgeDocument[Versioned] | None:
    """Return the item in a file or in the folder of an element type, or None if the file is not knowledge."""
    if owning_type_path(file):
        return validate(read_type_tree(file, read), ElementTypeFormat)
    tree = read(file)
    if (kind := kind_of_file(tree)) == "shared":
        built_in = is_full_knowledge_base(file.parent.parent) and file.parent.name == "kb"
        return KnowledgeDocument(validate(tree, SharedFormat).content.vocabulary(file, built_in=built_in), tree)
    return validate(tree, _FORMATS[kind]) if kind else None
