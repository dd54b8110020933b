"""Tables and formulas are both entries of the knowledge base, and share the interface defined here."""

import math
from abc import ABC, abstractmethod
from collections.abc import Iterator, Mapping

from hidrocheck.calculation.expressions.nodes import LookupMode
from hidrocheck.calculation.model import Journal, Variable
from hidrocheck.hydraulics.arrays import Array, Mask
from hidrocheck.knowledge.documents import KnowledgeDocument
from hidrocheck.knowledge.formats.entries import ArgumentFormat, EntryFormat
from hidrocheck.knowledge.shared_definitions import SharedDefinitions
from hidrocheck.text import units
from hidrocheck.text.errors import located
from hidrocheck.text.wording import Message, Phrase


class Entry(ABC):
    """A table or a formula. Arguments and results are columns in SI units, with NaN where the source gives no value."""

    # The cost of one evaluation is counted so that a user's formula cannot hang the checker.
    operations = 1
    depth = 1

    def __init__(
        self,
        document: KnowledgeDocument[EntryFormat],
        declared: Mapping[str, ArgumentFormat],
        shared: SharedDefinitions,
    ) -> None:
        self.document = document
        self.content = document.content
        self.id: str = self.content.id
        self.argument_forms = declared
        with located(document.at("source")):
            self.source = shared.cite(self.content.source)
        gives = self.content.gives
        self.result: Variable = Variable(gives.quantity, gives.meaning or self.content.title, unit=gives.unit)
        with located(document.at("gives")):
            units.unit(gives.unit)
        self.arguments: Mapping[str, Variable] = {
            name: self._read_argument(name, form, shared) for name, form in declared.items()
        }

    def trusted(self) -> "Entry":
        """Return the entry as calculations read it, in which a suspect cell is interpolated across or left blank."""
        return self

    @abstractmethod
    def compute(self, arguments: Mapping[str, Array], journal: Journal, end: LookupMode = "lookup") -> Array:
        """Return the result for each row of `arguments`, and record the entry and its errata in `journal`.

        `end` selects the normal value or one end of a printed range.
        """

    @abstractmethod
    def gaps(self, arguments: Mapping[str, Array]) -> Iterator[tuple[Phrase, Mask]]:
        """Yield each reason why the entry has no value for these arguments, with the rows that it applies to."""

    @abstractmethod
    def as_printed(self) -> "Entry":
        """Return the entry as its source printed it, without the corrections of its errata."""

    def out_of_range_message(self, argument: Variable) -> Phrase:
        """Return the message that an argument is outside the range that this entry covers."""
        return Message(
            "lookup.outside", entry=self.id, title=argument.title, name=argument.name, range=describe_range(argument)
        )

    def _read_argument(self, name: str, form: ArgumentFormat, shared: SharedDefinitions) -> Variable:
        with located(self.document.at("axes" if hasattr(self.content, "axes") else "arguments", name)):
            units.unit(form.unit)
        choices = shared.choices(form.vocabulary, form.choices)
        return Variable(
            name, form.meaning, "choice" if choices else "number", form.unit, is_input=True, choices=choices
        )


def describe_range(argument: Variable) -> Phrase:
    """Return the valid range of an argument in words."""
    if math.isinf(argument.low) and math.isinf(argument.high):
        return Message("lookup.any_value")
    if math.isinf(argument.high):
        return Message("lookup.from", low=argument.measure(argument.low, 6))
    if math.isinf(argument.low):
        return Message("lookup.up_to", high=argument.measure(argument.high, 6))
    return Message("lookup.between", low=argument.measure(argument.low, 6), high=argument.measure(argument.high, 6))
