"""This module prepares a schedule for the page: how each column is read, its alternatives, and the open questions."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

from hidrocheck.calculation.model import Variable
from hidrocheck.knowledge.rulebook import Rulebook
from hidrocheck.readers.import_summary import ColumnSummary, ImportAnswer, Question, TableSummary
from hidrocheck.readers.interface import ImportedFile
from hidrocheck.readers.set_option import fits_a_cell
from hidrocheck.reports import Style
from hidrocheck.text import units
from hidrocheck.text.measures import symbol
from hidrocheck.text.wording import catalogue, fold_name, say
from hidrocheck.web.choices import ReadingChoice

_USUAL_KEYS = (
    "id upstream_node downstream_node length diameter nominal_diameter material manning_n slope flow "
    "upstream_invert downstream_invert upstream_ground downstream_ground ground invert x y"
)
_UNITS = "m cm mm km ft in l/s m3/s m3/h m3/day ft3/s m/s ft/s ha m2 km2 s min h"
_RATIOS = {"slope": ("%", "‰", "m/m", "1:n")}
_FLAG_ADVICE = re.compile(r"[;,] [^;]*`--.*", re.DOTALL)
_STORED_NUMBER = re.compile(r"-?\d+\.\d{9,}(e[-+]?\d+)?")  # Nobody types this many decimals.

Option = tuple[str, str]  # An option holds the encoded correction that choosing it makes, and its label.


@dataclass
class ScheduleView:
    """One schedule as the page shows it, with the options for correcting how it is read."""

    file: str
    imported: ImportedFile
    rulebook: Rulebook
    style: Style

    def questions(self) -> Iterator[tuple[Question, str, list[Option]]]:
        """Yield each question to show, with its text and a button for each answer.

        If a question has buttons, its text omits the command-line flags that do the same.
        """
        for question in (question for question in self.imported.questions if question.answers or question.rule is None):
            text = question.message.say(self.style.language)
            text = _FLAG_ADVICE.sub("", text) if question.answers else text
            yield question, text, [self._option(answer, self.answer_label(answer)) for answer in question.answers]

    def answer_label(self, answer: ImportAnswer) -> str:
        """Return the label that describes an answer."""
        key = answer.key if answer.option == "where" else self.title(answer.key or "")
        if answer.option == "decimal":
            return self.style("web.decimal_comma" if answer.value == "," else "web.decimal_point")
        if answer.option == "type" and answer.value in self.rulebook.library.type_files:
            return self.style("web.answer_type", value=self.rulebook.element_type(answer.value).title)
        name = "none" if answer.option == "columns" and not answer.value else answer.option
        return self.style(f"web.answer_{name}", key=key, value=self._headings.get(answer.value, answer.value))

    def column_label(self, column: ColumnSummary) -> str:
        """Return the title of the input that a column is read as, or else the column's status."""
        return self.title(column.key) if column.key else self.style(f"web.column_{column.status}")

    def input_options(self, table: TableSummary, column: ColumnSummary) -> tuple[list[Option], list[Option]]:
        """Return the inputs that a column could hold, as the usual options and the other options.

        The first of the usual options is not to read the column.
        """
        inputs = self.rulebook.element_type(table.element_type).inputs.values()
        keys = {"id", *(variable.key for variable in inputs if fits_a_cell(variable) and not variable.is_fact)}
        usual = [key for key in _USUAL_KEYS.split() if key in keys]
        others = sorted(keys - set(usual), key=lambda key: fold_name(self.title(key)))
        name = f"${column.letter}" if column.name.isdigit() else column.name  # A bare number would mean a row.
        ignore = self._option(ImportAnswer("ignore", name), self.style("web.do_not_read"))

        def read_as(key: str) -> Option:
            return self._option(ImportAnswer("columns", name, key), self.title(key))

        return [ignore, *map(read_as, usual)], list(map(read_as, others))

    def unit_options(self, column: ColumnSummary) -> list[Option]:
        """Return the units that a column could be in. The list is empty for a column that has no unit."""
        if (variable := self._variables.get(column.key or "")) is None or not variable.is_number or not variable.unit:
            return []
        fitting = (name for name in _UNITS.split() if units.unit(name).dimension == variable.dimension)
        names = _RATIOS.get(variable.kind) or dict.fromkeys((variable.unit, *fitting))
        return [
            self._option(ImportAnswer("units", name, column.key), symbol(name, self.style.language)) for name in names
        ]

    def cell(self, column: ColumnSummary, row: int) -> str:
        """Return a cell as a spreadsheet shows it, without the round-off that a formula leaves in the last digits."""
        text = column.first_cells[row]
        return f"{float(text):.10g}" if _STORED_NUMBER.fullmatch(text) else text

    def unit_of(self, column: ColumnSummary) -> str:
        """Return the symbol of the unit that a column is read in, or a dash if it has none."""
        return symbol(column.unit, self.style.language) if column.unit else "—"

    def title(self, key: str) -> str:
        """Return the title of an input in the page's language, or the key itself if it has no title."""
        if key in self._variables:
            return say(self._variables[key].title, self.style.language)
        return self.style(f"web.key_{key}") if f"key_{key}" in catalogue("web") else key

    def _option(self, answer: ImportAnswer, label: str) -> Option:
        """Return the option that gives this answer for this file."""
        return ReadingChoice(self.file, answer).encoded(), label

    @cached_property
    def _variables(self) -> dict[str, Variable]:
        """Return the variables of the schedule's types by key.

        If a manhole and a conduit share a key, the conduit wins.
        """
        types = sorted({table.element_type for table in self.imported.tables}, key=lambda type_id: type_id != "node")
        return {
            variable.key: variable
            for type_id in types
            for variable in self.rulebook.element_type(type_id).variables.values()
        }

    @cached_property
    def _headings(self) -> dict[str, str]:
        """Return the column headings by letter. The dict is empty unless there is exactly one table."""
        tables = self.imported.tables
        return (
            {column.letter: column.heading or column.letter for column in tables[0].columns} if len(tables) == 1 else {}
        )
