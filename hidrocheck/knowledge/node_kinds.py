"""A pack may name a kind of node, such as `manhole`, wherever it can name an element type."""

from dataclasses import replace

from hidrocheck.knowledge.documents import KnowledgeDocument
from hidrocheck.knowledge.element_type import KIND, ElementType
from hidrocheck.knowledge.formats.elements import VariableFormat
from hidrocheck.knowledge.formats.packs import PackFormat, RuleExampleFormat, RuleFormat, ScopeFormat

VariablesByType = dict[str, dict[str, VariableFormat]]


def named_types(pack: PackFormat) -> set[str]:
    """Return every element type or kind of node that a pack names."""
    return {*pack.scope, *pack.inputs, *pack.quantities, *(name for rule in pack.rules for name in rule.applies_to)}


def rewrite_kinds_as_conditions(
    pack: KnowledgeDocument[PackFormat], node: ElementType
) -> KnowledgeDocument[PackFormat]:
    """Return the pack with each kind of node replaced by the type `node` and a condition on the kind."""
    content = replace(
        pack.content,
        inputs=_merge_variables(pack.content.inputs, node),
        quantities=_merge_variables(pack.content.quantities, node),
        scope=_merge_scopes(pack.content.scope, node),
        rules=tuple(_restrict_to_kinds(rule, node) for rule in pack.content.rules),
    )
    return KnowledgeDocument(content, pack.tree)


def _merge_variables(section: VariablesByType, node: ElementType) -> VariablesByType:
    """Return a pack's inputs or quantities, with those of each kind of node moved to the type `node`."""
    merged = dict(section)
    for kind in filter(section.__contains__, node.kinds):
        merged[node.id] = merged.get(node.id, {}) | merged.pop(kind)
    return merged


def _merge_scopes(scopes: dict[str, ScopeFormat], node: ElementType) -> dict[str, ScopeFormat]:
    """Return a pack's scopes, with those of the kinds of node joined into one scope of the type `node`."""
    merged = dict(scopes)
    if scoped := {kind: merged.pop(kind) for kind in node.kinds if kind in scopes}:
        tests = [f'({KIND} != "{kind}" or ({scope.when}))' for kind, scope in scoped.items()]
        tests += [f"({merged[node.id].when})"] if node.id in merged else []
        merged[node.id] = replace(next(iter(scoped.values())), when=" and ".join(tests))
    return merged


def _restrict_to_kinds(rule: RuleFormat, node: ElementType) -> RuleFormat:
    """Return a rule that applies to the type `node`, limited to the kinds that the given rule names."""
    if not (kinds := tuple(name for name in rule.applies_to if name in node.kinds)):
        return rule

    def rewrite(example: RuleExampleFormat) -> RuleExampleFormat:
        kind = example.type or rule.applies_to[0]
        return replace(example, type=node.id, given={KIND: kind} | example.given) if kind in node.kinds else example

    return replace(
        rule,
        kinds=() if node.id in rule.applies_to else kinds,
        applies_to=tuple(dict.fromkeys(node.id if name in kinds else name for name in rule.applies_to)),
        examples=tuple(map(rewrite, rule.examples)),
    )
