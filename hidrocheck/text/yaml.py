"""This module parses YAML into nodes that remember their positions.

The tree is built from parser events, so that the limits on size and depth apply before any recursion or expansion.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from ruamel.yaml import YAML, events
from ruamel.yaml.error import MarkedYAMLError, YAMLError

from hidrocheck.text import limits
from hidrocheck.text.compiled import compiled
from hidrocheck.text.data import DATA
from hidrocheck.text.errors import InputError, Position, Problems
from hidrocheck.text.files import read_text
from hidrocheck.text.nodes import Mapping, Node, Scalar, Sequence, as_list, as_mapping, as_scalar
from hidrocheck.text.wording import Message

_BEFORE_COMMA = re.compile(r"[-+]?\d[\d.,]*|1[/:]\d+")
_CONTROL = re.compile(r"[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x84\x86-\x9f]")
_TRAILING_TABS = re.compile(r"(?<![ \t]) *+\t[ \t]*+(?=[#\r\n]|$)")  # tabs before a comment or the end of a line
_LONGEST_NUMBER = 40  # characters; stops a long list of digits from being joined into one number


def read_yaml(path: Path, problems: Problems | None = None, *, decimal_commas: bool = False) -> Node:
    """Return the one YAML document in a file.

    If `problems` is given, repeated keys are added to it instead of being raised, so that reading can go on.
    """
    return parse_yaml(read_text(path, limits.YAML_BYTES).text, str(path), problems, decimal_commas=decimal_commas)


def built_in_tree(name: str) -> Node:
    """Return the YAML document in `kb/NAME.yaml`."""
    return compiled(read_yaml, DATA / "kb" / f"{name}.yaml")


def parse_yaml(text: str, file: str, problems: Problems | None = None, *, decimal_commas: bool = False) -> Node:
    """Return the one YAML document in `text`, with positions in `file`.

    With `decimal_commas`, `{slope: 0,5 %}` is read as one value, although YAML splits it at the comma.
    """
    collected = Problems() if problems is None else problems
    # YAML does not accept non-breaking spaces as indentation. Replacing them one for one keeps every position.
    text = text.replace("\u00a0", " ").replace("\u202f", " ")
    text = _TRAILING_TABS.sub(lambda blanks: " " * len(blanks[0]), text) if "\t" in text else text
    if control := _CONTROL.search(text):
        raise InputError(Message("files.control_character"), Position(file, text.count("\n", 0, control.start()) + 1))
    try:
        try:
            root = _TreeBuilder(file, collected, decimal_commas).build(YAML(typ="safe").parse(text))
        except YAMLError:
            # The C parser knows YAML 1.1 only, and stops at `{slope: 1:200}`. The slower parser then decides.
            root = _TreeBuilder(file, collected, decimal_commas).build(YAML(typ="safe", pure=True).parse(text))
    except (YAMLError, AssertionError, ValueError) as error:  # ruamel asserts the version of a %YAML directive
        raise _syntax_error(error, text, file) from error
    if problems is None:
        collected.raise_any()
    return root


def _syntax_error(error: Exception, text: str, file: str) -> InputError:
    """Return an InputError for a parser's error, on the line where the user most likely has to fix it."""
    if not isinstance(error, MarkedYAMLError) or error.problem_mark is None:
        return InputError(Message("files.syntax", detail=error), Position(file, 1))
    mark = error.problem_mark
    line = "".join(text.splitlines()[mark.line : mark.line + 1])
    if "\t" in line or line.startswith("```"):
        return InputError(Message("files.tab" if "\t" in line else "files.fence"), Position(file, mark.line + 1))
    # An unclosed bracket or quote is noticed far from where it opened.
    if error.context_mark and re.search("flow (mapping|sequence)|quoted|simple key", error.context or ""):
        mark = error.context_mark
    return InputError(Message("files.syntax", detail=error.problem), Position(file, mark.line + 1))


@dataclass
class _OpenCollection:
    """A list or mapping whose end the parser has not reached yet."""

    start: Any
    position: Position
    nodes_before: int
    children: list[Node] = field(default_factory=list)


class _TreeBuilder:
    """A builder of nodes from parser events, which enforces the limits on depth and on aliases."""

    def __init__(self, file: str, problems: Problems, decimal_commas: bool) -> None:
        self.file = file
        self.problems = problems
        self.decimal_commas = decimal_commas
        self.anchors: dict[str, tuple[Node, int, int]] = {}  # each anchored node, its node count and its depth
        self.nodes = 0
        self.aliased = 0
        self.depths: dict[int, int] = {}

    def build(self, stream: Iterable[Any]) -> Node:
        """Return the root node of the only document in a stream of events."""
        stack = [_OpenCollection(None, position := Position(self.file, 1), 0)]
        for event in stream:
            if (line := event.start_mark.line + 1) != position.line:
                position = Position(self.file, line)
            if isinstance(event, events.ScalarEvent):
                node = Scalar(event.value, position, bool(event.style), event.start_mark.index, event.end_mark.index)
                stack[-1].children.append(self._register(event, node, self.nodes))
            elif isinstance(event, events.CollectionStartEvent):
                self._check_depth(len(stack), position)
                stack.append(_OpenCollection(event, position, self.nodes))
            elif isinstance(event, events.CollectionEndEvent):
                collection = stack.pop()
                stack[-1].children.append(
                    self._register(collection.start, self._close(collection), collection.nodes_before)
                )
            elif isinstance(event, events.AliasEvent):
                stack[-1].children.append(self._resolve_alias(event.anchor, len(stack), position))
        documents = [node for node in stack[0].children if not (isinstance(node, Scalar) and node.is_null)]
        if len(documents) > 1:
            raise InputError(Message("files.several_documents"), documents[1].position)
        if not documents:
            raise InputError(Message("files.empty"), Position(self.file, 1))
        return documents[0]

    def _register(self, event: Any, node: Node, nodes_before: int) -> Node:
        """Count a finished node, remember it if it has an anchor, and return it.

        Tags other than `!!str` are refused.
        """
        if (tag := event.tag) is not None and str(tag) != "tag:yaml.org,2002:str":
            raise InputError(Message("files.tag", tag=tag), node.position)
        self.nodes += 1
        if event.anchor:
            self.anchors[event.anchor] = (node, self.nodes - nodes_before, self.depths.get(id(node), 0))
        return node

    def _resolve_alias(self, anchor: str, depth: int, position: Position) -> Node:
        """Return the node that an alias refers to, counting its size and depth against the limits."""
        if anchor not in self.anchors:
            raise InputError(Message("files.unknown_alias", alias=anchor), position)
        node, size, anchored_depth = self.anchors[anchor]
        self._check_depth(depth + anchored_depth, position)
        self.nodes += size
        self.aliased += size
        if self.aliased > limits.YAML_ALIAS_NODES:
            raise InputError(Message("files.too_many_aliases", limit=limits.YAML_ALIAS_NODES), position)
        return node

    def _check_depth(self, depth: int, position: Position) -> None:
        if depth > limits.YAML_DEPTH:
            raise InputError(Message("files.too_deep", limit=limits.YAML_DEPTH), position)

    def _close(self, collection: _OpenCollection) -> Node:
        """Return the node of a list or mapping that has just ended, and record its depth."""
        inline = bool(collection.start.flow_style)
        is_mapping = isinstance(collection.start, events.MappingStartEvent)
        children = (
            _rejoin_decimal_commas(collection.children, is_mapping)
            if inline and self.decimal_commas
            else collection.children
        )
        node = (
            self._build_mapping(children, collection.position, inline)
            if is_mapping
            else Sequence(collection.position, children)
        )
        child_depths = (self.depths.get(id(child), 0) for child in children if not isinstance(child, Scalar))
        self.depths[id(node)] = 1 + max(child_depths, default=0)
        return node

    def _build_mapping(self, children: list[Node], position: Position, inline: bool) -> Mapping:
        """Return a mapping from alternating keys and values, applying `<<` merges and reporting repeated keys."""
        mapping = Mapping(position, inline=inline)
        merged: list[Node] = []
        for key, value in zip(map(as_scalar, children[::2]), children[1::2], strict=True):
            if key.text == "<<":
                merged += as_list(value)
            elif first := mapping.keys.get(key.text):
                self.problems.add(Message("files.repeated_key", key=key.text, line=first.position.line), key.position)
            else:
                mapping.keys[key.text], mapping.values[key.text] = key, value
        for other in map(as_mapping, merged):
            mapping.merged |= other.keys.keys() - mapping.keys.keys()
            mapping.keys, mapping.values = other.keys | mapping.keys, other.values | mapping.values
        return mapping


def _rejoin_decimal_commas(children: list[Node], is_mapping: bool) -> list[Node]:
    """Return the children of an inline collection, joining the numbers that YAML split at a decimal comma.

    In a mapping, YAML reads the digits after the comma as a key with no value.
    """
    rejoined: list[Node] = []
    index = 0
    while index < len(children):
        node = children[index]
        last = rejoined[-1] if rejoined else None
        following = children[index + 1] if index + 1 < len(children) else None
        can_be_rest = not is_mapping or (
            len(rejoined) % 2 == 0 and isinstance(following, Scalar) and not following.text
        )
        if can_be_rest and isinstance(last, Scalar) and isinstance(node, Scalar) and _is_split_number(last, node):
            rejoined[-1] = replace(last, text=f"{last.text},{node.text}", end=node.end)
            index += 2 if is_mapping else 1
        else:
            rejoined.append(node)
            index += 1
    return rejoined


def _is_split_number(first: Scalar, rest: Scalar) -> bool:
    """Return whether two values are the halves of one number, separated by a comma with no space."""
    touching = rest.start == first.end + 1 and not (first.quoted or rest.quoted)
    return (
        touching
        and rest.text[:1].isdigit()
        and len(first.text) < _LONGEST_NUMBER
        and bool(_BEFORE_COMMA.fullmatch(first.text))
    )
