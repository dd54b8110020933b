"""This module holds everything that the user has chosen on the page.

The form sends the choices with every request, and a design file records them.
"""

import io
import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import reduce
from typing import Any, get_args, get_type_hints

from ruamel.yaml import YAML

from hidrocheck.readers.import_summary import ImportAnswer
from hidrocheck.readers.interface import ImportOptions
from hidrocheck.text.errors import InputError
from hidrocheck.text.wording import Message

_OPTIONS = get_args(get_type_hints(ImportAnswer)["option"])

# Typed values are keyed by the element type (or `facts`) and the input's key.
TypedInputs = Mapping[tuple[str, str], str]


@dataclass(frozen=True)
class Correction:
    """The user's instruction about how to read one file, such as what a column holds."""

    file: str
    answer: ImportAnswer

    @classmethod
    def decode(cls, encoded: str) -> "Correction":
        """Decode a correction from the value of a form control, or raise `InputError` if the value is malformed."""
        try:
            file, option, value, key = json.loads(encoded)
        except (ValueError, TypeError) as error:
            raise InputError(Message("web.bad_form")) from error
        if option not in _OPTIONS or (key is None) == (option in {"columns", "units", "where"}):
            raise InputError(Message("web.bad_form"))
        return cls(str(file), ImportAnswer(option, str(value), key and str(key)))

    def encoded(self) -> str:
        """Return the correction as the value of a form control."""
        return json.dumps([self.file, self.answer.option, self.answer.value, self.answer.key])

    def replaces(self, earlier: "Correction") -> bool:
        """Return whether this correction cancels an earlier one.

        A column has only one meaning, and a unit is dropped when its input is assigned to another column.
        """
        new, old = self.answer, earlier.answer
        if self.file != earlier.file:
            return False
        if {new.option, old.option} <= {"columns", "ignore"} and new.value == old.value != "":
            return True
        if (new.option, old.option) == ("columns", "units"):
            return new.key == old.key
        return new.option != "ignore" and (new.option, new.key) == (old.option, old.key)


@dataclass(frozen=True)
class PageChoices:
    """The uploaded files, and the standards, corrections and inputs that the user has chosen for them."""

    files: Sequence[str]
    rules: Sequence[str]
    corrections: Sequence[Correction]
    given: TypedInputs
    simulate: bool

    @classmethod
    def from_form(cls, files: Iterable[str], form: Sequence[tuple[str, str]]) -> "PageChoices":
        """Read the choices from the submitted form.

        The fields named `kept` are earlier corrections that are still ticked, and those named `answer` are new
        corrections.
        """
        corrections = [Correction.decode(value) for name, value in form if name == "kept"]
        for new in (Correction.decode(value) for name, value in form if name == "answer"):
            corrections = [*(earlier for earlier in corrections if not new.replaces(earlier)), new]
        fields = ((name.split(":", 2), value.strip()) for name, value in form)
        given = {(name[1], name[2]): value for name, value in fields if name[0] == "given" and name[2:] and value}
        rules = list(dict.fromkeys(value for name, value in form if name == "rules"))
        return cls(sorted(files), rules, corrections, given, any(name == "simulate" for name, _ in form))

    def import_options(self, file: str) -> ImportOptions:
        """Return the import options of a file, with the user's corrections applied."""
        return reduce(
            ImportOptions.with_answer,
            (correction.answer for correction in self.corrections if correction.file == file),
            ImportOptions(),
        )

    def design_text(self, imports: Sequence[str], simulated: Sequence[str]) -> str:
        """Return the YAML of a design that imports the given files.

        The design holds only what the user chose, so every guess is reported as a doubt again whenever the design is
        checked.
        """
        design: dict[str, Any] = {"hidrocheck": 1, "project": ", ".join(imports), "rules": list(self.rules)}
        design["import"] = [self._import_entry(file, simulate=self.simulate and file in simulated) for file in imports]
        yaml, stream = YAML(), io.StringIO()
        yaml.indent(mapping=2, sequence=4, offset=2)
        yaml.width = 10_000
        yaml.dump(design, stream)
        return stream.getvalue()

    def _import_entry(self, file: str, *, simulate: bool) -> dict[str, object]:
        """Return the entry for one file in a design's `import` list, leaving out options that are not set."""
        options = self.import_options(file)
        entry = {
            "file": file,
            "type": options.element_type,
            "sheet": options.sheet,
            "columns": {key: heading or None for key, heading in options.columns.items()},
            "units": dict(options.units),
            "where": {key: values[0] if len(values) == 1 else values for key, values in options.where.items()},
            "ignore": list(options.ignore),
            "decimal": options.decimal,
            "simulate": simulate,
        }
        return {key: value for key, value in entry.items() if value}
