"""This module finds the alternative sources for a coefficient, without loading the whole knowledge base."""

from hidrocheck.knowledge.entry import Entry
from hidrocheck.knowledge.library import KnowledgeFile, Library
from hidrocheck.text.nodes import Mapping, Scalar, as_mapping


def other_sources(entry: Entry, library: Library) -> dict[str, list[str]]:
    """Return the ids of the other entries that share an entry's topic, each with the names of its arguments."""
    topic = entry.content.topic
    return {
        entry_id: _argument_names(file)
        for entry_id, file in library.entry_files.items()
        if topic and entry_id != entry.id and _has_topic(file, topic)
    }


def _has_topic(file: KnowledgeFile, topic: str) -> bool:
    """Return whether the table or formula in a file declares the given topic."""
    # Looking for the word first spares a lookup from parsing every file.
    if file.built_in and file.parsed is None and f"topic: {topic}".encode() not in file.path.read_bytes():
        return False
    stated = as_mapping(file.tree).get("topic")
    return isinstance(stated, Scalar) and stated.text == topic


def _argument_names(file: KnowledgeFile) -> list[str]:
    """Return the names of a table's axes or of a formula's arguments."""
    tree = as_mapping(file.tree)
    declared = tree.get("axes") or tree.get("arguments")
    return list(declared.values) if isinstance(declared, Mapping) else []
