"""A pack may name a kind of node, such as `manhole`, wherever it can name an element type."""

from typing import Any

from hidrocheck.knowledge.documents import KnowledgeDocument
from hidrocheck.knowledge.element_type import KIND, ElementType
from hidrocheck.knowledge.formats.packs import PackFormat


def named_types(pack: PackFormat) -> set[str]:
    """Return every element type or kind of node that a pack names."""
    return {*pack.scope, *pack.inputs, *pack.quantities, *(name for rule in pack.rules for name in rule.applies_to)}


def rewrite_kinds_as_conditions(
    pack: KnowledgeDocument[PackFormat], node: ElementType
) -> KnowledgeDocument[PackFormat]:
    """Return the pack with each kind of node replaced by the type `node` and a condition on the kind."""
    data, kinds = pack.content.model_dump(exclude_defaults=True), node.kinds
    for section in (data.get(key, {}) for key in ("inputs", "quantities")):
        for kind in filter(section.__contains__, kinds):
            section[node.id] = section.get(node.id, {}) | section.pop(kind)
    if scoped := {kind: data["scope"].pop(kind) for kind in kinds if kind in data.get("scope", {})}:
        tests = [f'({KIND} != "{kind}" or ({scope["when"]}))' for kind, scope in scoped.items()]
        tests += [f"({data['scope'][node.id]['when']})"] if node.id in data["scope"] else []
        data["scope"][node.id] = next(iter(scoped.values())) | {"when": " and ".join(tests)}
    for rule in data.get("rules", ()):
        if named := [name for name in rule["applies_to"] if name in kinds]:
            _restrict_to_kinds(rule, named, node)
    return KnowledgeDocument(PackFormat.model_validate(data), pack.tree)


def _restrict_to_kinds(rule: dict[str, Any], kinds: list[str], node: ElementType) -> None:
    """Rewrite a rule and its examples in place, so that the rule applies to the nodes of the given kinds."""
    types = rule["applies_to"]
    rule["kinds"] = [] if node.id in types else kinds
    rule["applies_to"] = list(dict.fromkeys(node.id if name in kinds else name for name in types))
    for example in rule.get("examples", ()):
        if (kind := example.get("type", types[0])) in node.kinds:
            example |= {"type": node.id, "given": {KIND: kind} | example["given"]}
