"""A user's table, pack or source keeps its id even if a later release gives the same id to a built-in one.

The built-in item is then read with a prefix on its id, both in its own file and in every built-in file that names it.
"""

import re
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, get_args

from hidrocheck.calculation.expressions.nodes import LookupMode
from hidrocheck.text.nodes import Mapping, Node, Scalar, Sequence, as_list, as_mapping, as_scalar, scalars
from hidrocheck.text.yaml import built_in_tree

PREFIX = "built-in-"
# An expression names a table or formula in the first argument of `lookup`, `lowest` and the like.
_LOOKUP_CALL = re.compile(rf"""(?P<opening>\b(?:{"|".join(get_args(LookupMode))})\(\s*["'])(?P<id>[^"']+)""")


@dataclass
class IdCollisions:
    """The ids that a user's files have taken, and that built-in files must therefore write with a prefix."""

    items: set[str] = field(default_factory=set)  # tables, formulas and packs
    sources: set[str] = field(default_factory=set)

    def __bool__(self) -> bool:
        return bool(self.items or self.sources)

    def add_prefixes(self, tree: Node) -> None:
        """Add the prefix to every colliding id in the parsed tree of a built-in file, changing the tree in place."""
        if not isinstance(tree, Mapping):
            return
        if self.items:
            for key in ("id", "extends"):
                _add_prefix(tree.get(key), self.items)
            for scalar in scalars(tree):
                scalar.text = _LOOKUP_CALL.sub(self._prefixed_call, scalar.text)
        if self.sources:
            self._prefix_citations(tree)
            if isinstance(listed := tree.get("sources"), Mapping):
                listed.keys = {_prefixed(name, self.sources): key for name, key in listed.keys.items()}
                listed.values = {_prefixed(name, self.sources): source for name, source in listed.values.items()}

    def _prefixed_call(self, call: re.Match[str]) -> str:
        return call["opening"] + _prefixed(call["id"], self.items)

    def _prefix_citations(self, node: Node) -> None:
        """Add the prefix to the colliding source of every citation under `node`."""
        if isinstance(node, Sequence):
            for item in node.items:
                self._prefix_citations(item)
        elif isinstance(node, Mapping):
            for citation in _citations_in(node):
                _add_prefix(citation.get("id"), self.sources)
            for child in node.values.values():
                self._prefix_citations(child)


@cache
def reserved(kind: Literal["items", "sources"]) -> set[str]:
    """Return the ids that were built in when format 1 was released, which a user's file may not take."""
    listed = as_mapping(built_in_tree("reserved-ids")).get(kind)
    return {as_scalar(name).text for name in as_list(listed)}


def _citations_in(mapping: Mapping) -> list[Mapping]:
    """Return the citations that a mapping gives under `source` and `row_sources`."""
    row_sources = mapping.get("row_sources")
    cited = [mapping.get("source"), *(row_sources.values.values() if isinstance(row_sources, Mapping) else ())]
    return [citation for citation in cited if isinstance(citation, Mapping)]


def _add_prefix(node: Node | None, colliding_ids: set[str]) -> None:
    if isinstance(node, Scalar):
        node.text = _prefixed(node.text, colliding_ids)


def _prefixed(name: str, colliding_ids: set[str]) -> str:
    return PREFIX + name if name in colliding_ids else name
