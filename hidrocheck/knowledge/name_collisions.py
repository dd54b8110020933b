"""A user's pack keeps its own meaning for a name even if a later release uses the same name in a built-in type.

The pack is read as if it had written the name with a suffix, which designs and reports leave off. The renaming is done
for one element type at a time, because a name may belong to the pack in one type and be built in for another.
"""

import re
from collections.abc import Iterable
from functools import cache
from typing import Any

from hidrocheck.calculation.model import USER_SUFFIX
from hidrocheck.knowledge.documents import Content, KnowledgeDocument
from hidrocheck.knowledge.formats.declaration import as_data
from hidrocheck.knowledge.formats.packs import PackFormat
from hidrocheck.knowledge.library import Library
from hidrocheck.text.nodes import as_list, as_mapping, as_scalar
from hidrocheck.text.yaml import built_in_tree

Pack = KnowledgeDocument[PackFormat]
_EXPRESSION_KEYS = {
    "when",
    "recommended_when",
    "require",
    "value",
    "min",
    "max",
    "above",
    "below",
    "rank_by",
    "source_range",
    "timed_by",
}
# This pattern captures the names of variables. It skips quoted text and the names of functions and their arguments.
_TERM = re.compile(r""""[^"]*"|'[^']*'|\w+(?=\(|\s*=(?!=))|(?P<name>\w+)(?:\.(?P<member>\w+))?""")
_PLACEHOLDER = re.compile(r"(?<=\{)\w+(?=\})")


class NameCollisions:
    """The names that users' packs declare for one element type and that built-in knowledge also uses for that type."""

    def __init__(self, type_id: str, packs: Iterable[Pack], library: Library) -> None:
        self._type_id, self._library = type_id, library
        contents = [pack.content for pack in packs]
        user_packs = [pack for pack in contents if not library.is_built_in(pack.id)]
        self._colliding_names = {
            name for pack in user_packs for name in _declared_names(pack, type_id) - pack.facts.keys()
        }
        if self._colliding_names:
            built_in_names = (
                name for pack in contents if library.is_built_in(pack.id) for name in _declared_names(pack, type_id)
            )
            taken = {*library.model(type_id).variables, *built_in_names}
            self._colliding_names &= taken - format_1_names().get(type_id, taken)

    def rename_in_pack(self, pack: Pack) -> Pack:
        """Return the pack with its colliding names renamed. The result is valid for this element type only."""
        content = self.rename_in_part(pack.content, pack.content.id)
        return pack if content is pack.content else KnowledgeDocument(content, pack.tree)

    def rename_in_part(self, part: Content, pack_id: str) -> Content:
        """Return a pack or a piece of one, such as an example, with its colliding names renamed."""
        if not self._colliding_names or self._library.is_built_in(pack_id):
            return part
        from hidrocheck.knowledge.formats.validation import adapter  # Built-in packs are used without pydantic.

        renamed: Content = adapter(type(part)).validate_python(self._rename_in_data(as_data(part), ()))
        return renamed

    def _rename_in_data(self, data: Any, path: tuple[str, ...]) -> Any:
        """Return plain data with the colliding names renamed in its keys, expressions and placeholders."""
        if isinstance(data, dict):
            holds_names = path[-1:] == ("given",) or (len(path) == 2 and path[0] in {"inputs", "quantities"})
            return {
                self._with_suffix(key) if holds_names else key: self._rename_in_data(value, (*path, key))
                for key, value in data.items()
            }
        if isinstance(data, list):
            return [self._rename_in_data(item, path) for item in data]
        if not isinstance(data, str):
            return data
        if path[-1] in _EXPRESSION_KEYS:
            return _TERM.sub(self._rename_term, data)
        return _PLACEHOLDER.sub(lambda match: self._with_suffix(match[0]), data)

    def _rename_term(self, match: re.Match[str]) -> str:
        """Return one `name` or `name.member` of an expression with its colliding names renamed.

        A member of another element type is left alone, because only that type's built-in names are visible.
        """
        if not (name := match["name"]):
            return match[0]
        if not (member := match["member"]):
            return self._with_suffix(name)
        group = self._library.model(self._type_id).variables.get(name)
        return (
            f"{self._with_suffix(name)}.{self._with_suffix(member) if group and group.of == self._type_id else member}"
        )

    def _with_suffix(self, name: str) -> str:
        return name + USER_SUFFIX * (name in self._colliding_names)


def _declared_names(pack: PackFormat, type_id: str) -> set[str]:
    """Return the names of the facts, inputs and quantities that a pack declares for one type."""
    return {*pack.facts, *pack.inputs.get(type_id, ()), *pack.quantities.get(type_id, ())}


@cache
def format_1_names() -> dict[str, set[str]]:
    """Return the names that each element type had in format 1, which a user's pack may not declare."""
    listed = as_mapping(built_in_tree("reserved")).values
    return {type_id: {as_scalar(name).text for name in as_list(names)} for type_id, names in listed.items()}
