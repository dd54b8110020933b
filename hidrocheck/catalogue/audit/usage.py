"""These checks make sure that the entries used as fittings or friction formulas declare what a pipeline needs."""

from hidrocheck.calculation.dimensions import ExpressionChecker
from hidrocheck.calculation.expressions.parser import parse
from hidrocheck.catalogue.audit.scope import AuditScope
from hidrocheck.knowledge.table import Table
from hidrocheck.text.errors import Problems
from hidrocheck.text.wording import Message, suggest_name

_FITTING_KEYS = {"k", "count", "loss", "shared", "fitting", "pipe", "flow", "id", "type"}
_FRICTION_RESULTS = ("friction_factor", "friction_slope", "velocity")


def check_fittings(scope: AuditScope, problems: Problems) -> None:
    """Check that each loss coefficient names its velocity, and that a fitting can supply its arguments."""
    checker = ExpressionChecker(scope.library.model("fitting"))
    for entry in scope.entries:
        gives = entry.content.gives
        if gives.quantity == "loss_coefficient" and not gives.velocity:
            problems.add(Message("audit.which_velocity"), entry.document.at("gives"))
        for name, form in entry.argument_forms.items():
            path = ("axes" if isinstance(entry, Table) else "arguments", name)
            if gives.velocity and name in _FITTING_KEYS:
                problems.add(Message("knowledge.key_taken", key=name), entry.document.at(*path))
            if form.from_line:
                with problems.catching(entry.document.at(*path, "from_line")):
                    checker.expect(parse(form.from_line), entry.arguments[name].dimension)


def check_friction_formulas(scope: AuditScope, problems: Problems) -> None:
    """Check that each entry of the topic `friction` gives a result that a pipe can use."""
    for entry in scope.entries:
        if entry.content.topic == "friction" and entry.result.name not in _FRICTION_RESULTS:
            remedy = suggest_name(entry.result.name, _FRICTION_RESULTS)
            problems.add(
                Message("audit.not_friction", name=entry.result.name, remedy=remedy), entry.document.at("gives")
            )
