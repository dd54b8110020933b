"""This module prepares the copy of an EPANET file that the engine runs, and finds the lines that it would misread."""

import re
from collections.abc import Iterator

from hidrocheck.design.doubts import Doubt, DoubtRule
from hidrocheck.readers.models.engines import Engine, engine_error
from hidrocheck.readers.models.inp import InpFile, InpRecord
from hidrocheck.text.errors import InputError, Position, Problem
from hidrocheck.text.wording import Message

OMITTED_INPUT_RULE = DoubtRule("omitted", Message("epanet.omitted_title"), problem=Message("epanet.omitted_problem"))
_PRESENTATION_SECTIONS = ("[TITLE]", "[REPORT]", "[LABELS]", "[BACKDROP]", "[VERTICES]", "[TAGS]")
_OPTIONS_NAMING_FILES = ("HYDR", "MAP")
_MAX_LINE_LENGTH = 1000  # The engine reads the rest of a longer line as a separate line.
_MAX_VALUES = 40  # The engine drops any further values on a line.
# If a line has fewer values than this, the engine makes up a level, a length or a diameter, or skips the line.
_MIN_VALUES = {"[JUNCTIONS]": 2, "[RESERVOIRS]": 2, "[PIPES]": 6, "[PUMPS]": 4, "[VALVES]": 6, "[DEMANDS]": 2}
# An engine error that quotes no line uses these nouns for the objects of each section.
_NOUN_BY_SECTION = {"[PUMPS]": "pump", "[CURVES]": "curve", "[PATTERNS]": "pattern"}
_NOUN_BY_SECTION |= dict.fromkeys(("[JUNCTIONS]", "[RESERVOIRS]", "[TANKS]"), "node")
_SUMMARY_ERROR_CODES = {"200", "233"}  # These errors only sum up others, so they are shown only if they stand alone.
# The codes are those of EPANET's own list of errors, which `EN_geterror` returns.
_HINT_BY_ERROR_CODE = {
    201: Message("models.hint_syntax"),
    202: Message("models.hint_number"),
    **dict.fromkeys((203, 204, 205, 206), Message("models.hint_undefined")),
    **dict.fromkeys((209, 211, 213), Message("models.hint_range")),
    215: Message("models.hint_duplicate"),
    **dict.fromkeys((219, 220), Message("epanet.hint_valve")),
    222: Message("epanet.hint_same_ends"),
    **dict.fromkeys((223, 224), Message("epanet.hint_source")),
    225: Message("epanet.hint_tank_levels"),
    **dict.fromkeys((226, 227), Message("models.hint_pump_curve")),
    230: Message("models.hint_order"),
    **dict.fromkeys((233, 234), Message("epanet.hint_unconnected")),
    252: Message("epanet.hint_name"),
    299: Message("models.hint_syntax"),
}


class EpanetFile:
    """An EPANET input file, with the engine that runs it and the copy of its lines that the engine is given."""

    def __init__(self, file: InpFile) -> None:
        self.path, self.position = file.path, file.position
        end_line = next((line for name, line in file.headings if name.startswith("[END]")), len(file.lines) + 1)
        self._headings = [(name, line) for name, line in file.headings if line < end_line]
        all_records = list(file.records(""))
        self._records = [record for record in all_records if record.line < end_line]
        self._records_after_end = all_records[len(self._records) :]
        # A bracket before the first heading is probably a heading that the engine does not recognise.
        self._unread_headings = [
            Position(file.position.file, number)
            for number, line in enumerate(file.lines[: file.headings[0][1] - 1], 1)
            if "[" in line.partition(";")[0]
        ]
        # An alias is a number between two runs of tildes longer than any in the file, so it matches no real name.
        self._alias_mark = "~" * (1 + max(map(len, re.findall("~+", "".join(file.lines))), default=0))
        self._alias_by_name: dict[str, str] = {}
        self.engine_lines = self._lines_for_engine(end_line)
        self._name_by_alias = {alias: name for name, alias in self._alias_by_name.items()}
        self.engine = Engine("EPANET", "epanet-plus", "epanet", "hidrocheck.readers.epanet.engine", self._parse_errors)

    def records(self, *sections: str) -> Iterator[InpRecord]:
        """Return the records before [END] in the given sections, whose names are written with their brackets."""
        return (record for record in self._records if record.section.startswith(sections))

    def option_position(self, section: str, *keywords: str) -> Position:
        """Return the position of the last line that sets the option named by `keywords`, or else of the whole file."""
        position = self.position
        for record in self.records(section):
            if all(record.has_keyword(index, keyword) for index, keyword in enumerate(keywords)):
                position = record.position
        return position

    def original_name(self, engine_name: str) -> str:
        """Return the name in the user's file of an object that the engine may know by an alias."""
        return self._name_by_alias.get(engine_name, engine_name)

    def doubts(self) -> Iterator[Doubt]:
        """Yield a doubt for each line that the engine would complete, cut short or skip, and for missing units."""
        yield from self._value_count_doubts()
        if not any(record.has_keyword(0, "UNIT") and len(record.tokens) > 1 for record in self.records("[OPTIONS]")):
            yield Doubt(OMITTED_INPUT_RULE, Message("epanet.no_units"), self.position)
        if unread := [*self._unread_headings, *(record.position for record in self._records_after_end)]:
            # A file saved over a longer one keeps the old file's last lines, which belong to no section.
            is_leftover = all(record.section.startswith("[END]") for record in self._records_after_end)
            is_harmless = is_leftover and not self._unread_headings
            message = Message("epanet.unread", count=len(unread))
            yield Doubt(OMITTED_INPUT_RULE, message, unread[0], "note" if is_harmless else "reservation")

    def _value_count_doubts(self) -> Iterator[Doubt]:
        """Yield a doubt for each line that has fewer values than the engine needs, or more than it reads."""
        for record in self._records:
            if len(record.tokens) < (needed := _MIN_VALUES.get(record.section.partition("]")[0] + "]", 0)):
                message = Message("epanet.made_up", id=record.name, section=record.section, count=needed)
                yield Doubt(OMITTED_INPUT_RULE, message, record.position, subject=f"{record.section} {record.name}")
            elif len(record.tokens) > _MAX_VALUES and record.section.startswith("[PATTERNS]"):
                yield Doubt(OMITTED_INPUT_RULE, Message("epanet.too_many", count=_MAX_VALUES), record.position)

    def _lines_for_engine(self, line_count: int) -> list[str]:
        """Return a copy of the model that names no other file and uses only plain ASCII names.

        Each line ends with its number as a comment, which the engine repeats when it quotes the line in an error.
        """
        lines = [""] * line_count
        for name, line in self._headings:
            lines[line - 1] = f"{re.sub(r'[^!-~]', '?', name[:40])} ;{line}"
        for record in self._records:
            names_a_file = record.section.startswith("[OPTIONS]") and record.has_keyword(0, *_OPTIONS_NAMING_FILES)
            if names_a_file or record.section.startswith(_PRESENTATION_SECTIONS):
                continue
            lines[record.line - 1] = line_text = f"{' '.join(map(self._safe_token, record.tokens))} ;{record.line}"
            if len(line_text) > _MAX_LINE_LENGTH:
                raise InputError(Message("models.long_line"), record.position)
        return lines

    def _safe_token(self, token: str) -> str:
        """Return the token if it is one word of printable ASCII, and otherwise an alias for it.

        The Python binding crashes on some accented names, and the engine limits the length of a name in bytes.
        """
        if not token:
            return '""'  # The engine reads an empty name as no pattern or no curve.
        if token.isascii() and token.isprintable() and " " not in token:
            return token
        return self._alias_by_name.setdefault(token, f"{self._alias_mark}{len(self._alias_by_name)}{self._alias_mark}")

    def _parse_errors(self, report: str) -> Iterator[Problem]:
        """Yield the errors in the engine's report, with the names and line numbers of the user's file."""
        errors = re.findall(r"^ *((?:Input )?Error (\d+):.*?):? *\n(?=(.*))", report + "\n", re.MULTILINE)
        specific_errors = [error for error in errors if error[1] not in _SUMMARY_ERROR_CODES]
        alias_pattern = rf"{self._alias_mark}\d+{self._alias_mark}"
        for text, code, quoted_line in specific_errors or errors:
            error = re.sub(alias_pattern, lambda alias: self.original_name(alias[0]), " ".join(text.split()))
            position = Position(self.position.file, self._line_of_error(error, quoted_line))
            yield Problem(engine_error("EPANET", error, _HINT_BY_ERROR_CODE.get(int(code))), position)

    def _line_of_error(self, error: str, quoted_line: str) -> int | None:
        """Return the number of the line that an error is about, from the line it quotes or the object it names."""
        if numbered := re.search(r";(\d+)\s*$", quoted_line):
            return int(numbered[1])
        if "Rule" in error:
            tokens = list(map(self.original_name, quoted_line.split()))
            return next((record.line for record in self.records("[RULES]") if record.tokens == tokens), None)
        records = self.records(*(section for section, noun in _NOUN_BY_SECTION.items() if noun in error.lower()))
        return next((record.line for record in records if error.endswith(f" {record.name}")), None)
